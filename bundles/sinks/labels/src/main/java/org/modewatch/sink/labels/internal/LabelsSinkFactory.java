package org.modewatch.sink.labels.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.output.Sink;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.output.Rotation;
import org.modewatch.output.TextOutput;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the sink {@code labels}. */
@Component(property = "modewatch.name=labels")
public final class LabelsSinkFactory implements SinkFactory {
    @ObjectClassDefinition(
            name = "Labels",
            description = "Writes the mode of every sample as CSV: index, live, steady, and key if the input has keys.")
    @interface Config {
        @AttributeDefinition(description = "The file to add to, or - for standard output.")
        String path();

        @AttributeDefinition(description = Rotation.SIZE_HELP, min = "0")
        double rotateMegabytes() default 0;

        @AttributeDefinition(description = Rotation.KEEP_HELP, min = "1")
        int keep() default 10;
    }

    @Override
    public Sink create(Settings settings, Surroundings surroundings) {
        Config config = settings.as(Config.class);
        Rotation rotation = Rotation.ofMegabytes(config.rotateMegabytes(), config.keep());
        return new LabelsSink(TextOutput.to(config.path(), LabelsSink.COLUMNS, rotation, surroundings), surroundings);
    }
}
