package org.modewatch.engine.service;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A running pipeline. The engine registers one such service for each Configuration Admin configuration of the factory
 * {@link #FACTORY_PID}. Thread-safe.
 */
@ProviderType
public interface Pipeline {
    /** The name of a configuration, as in {@code org.modewatch.pipeline~pump}, is the name of its pipeline. */
    String FACTORY_PID = "org.modewatch.pipeline";

    /** The required property that names the folder under which state is kept. All others are the flat YAML keys. */
    String HOME = "home";

    /** The property that names the folder from which relative paths start; by default the home. */
    String BASE = "base";

    String name();

    /** Returns at once, whatever the pipeline is doing. */
    PipelineStatus status();

    /** Returns the means to change the pipeline, noting each change in the audit log under {@code user}. */
    Controls controls(String user);

    /** Tells an observer what happens from now on, until the result is run. */
    Runnable observe(Observer observer);

    /** Stops the source, processes what it had delivered, takes a checkpoint and releases everything. */
    void stop();
}
