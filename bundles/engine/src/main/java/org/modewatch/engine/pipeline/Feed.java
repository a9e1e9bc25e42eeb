package org.modewatch.engine.pipeline;

import java.io.IOException;
import java.io.InterruptedIOException;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Source;
import org.modewatch.api.input.SourceFactory;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.input.BlockIntake;
import org.modewatch.engine.input.InputOptions;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.engine.sample.Receiver;

/** A source, and how its rows become samples. */
public record Feed(Stage<SourceFactory> source, InputOptions options) {
    /** Finds the source that {@code config} names, and checks its settings, the column options and the format's. */
    public static Feed resolve(Catalog catalog, StageConfig config) {
        Plugin<SourceFactory> plugin = config.plugin(catalog, Kind.SOURCE, null);
        InputOptions options = InputOptions.of(catalog, config);
        options.check(plugin);
        return new Feed(new Stage<>(plugin, config.valuesFor(plugin.schema()), config), options);
    }

    /** Creates the source, which opens nothing yet. */
    public Source create(Surroundings surroundings) {
        return source.create((factory, settings) -> factory.create(settings, surroundings));
    }

    /** Passes all samples to {@code receiver}, on this thread. */
    public void read(Surroundings surroundings, Receiver receiver) throws IOException {
        try {
            create(surroundings).run(new BlockIntake(options, receiver));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("reading was interrupted");
        }
    }
}
