package org.modewatch.engine.stream;

import java.util.List;
import java.util.Optional;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;

/** Makes recipes of detectors that are in no bundle. */
final class Recipes {
    private Recipes() {}

    static Recipe of(String detector, DetectorFactory factory) {
        Catalog catalog = new Catalog() {
            @Override
            public List<String> names(Kind<?> kind) {
                return List.of();
            }

            @Override
            public <F> Optional<Plugin<F>> find(Kind<F> kind, String name) {
                return Optional.of(new Plugin<>(kind, name, "1", kind.service().cast(factory)));
            }
        };
        return Recipe.resolve(PipelineConfig.empty("test").with("detector.type", detector), catalog, Training.NONE);
    }
}
