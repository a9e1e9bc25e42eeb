package org.modewatch.engine.service;

import org.modewatch.api.BadInputException;
import org.modewatch.engine.config.ServiceConfig;
import org.osgi.annotation.versioning.ProviderType;

/** Shares pipelines among processes. Its bundle is in the feature {@code cluster}, which is loaded only on demand. */
@ProviderType
public interface Cluster {
    /**
     * Checks a configuration that has the section {@code cluster} without connecting, and returns the cluster's name.
     *
     * @throws BadInputException if the section is wrong, or a pipeline cannot run in a cluster
     */
    String check(ServiceConfig config);

    /** Registers a {@link Pipeline} for each of the configuration's, in place of earlier ones that differ. */
    void join(ServiceConfig config, Home home);
}
