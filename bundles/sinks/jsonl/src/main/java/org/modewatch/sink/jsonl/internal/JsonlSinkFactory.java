package org.modewatch.sink.jsonl.internal;

import java.io.IOException;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Sink;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.output.EventJson;
import org.modewatch.output.Rotation;
import org.modewatch.output.TextOutput;
import org.modewatch.output.TextSink;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the sink {@code jsonl}. */
@Component(property = "modewatch.name=jsonl")
public final class JsonlSinkFactory implements SinkFactory {
    @ObjectClassDefinition(name = "JSON Lines", description = "Writes each event as one line of JSON.")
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
        String opening = "{\"id\":\"" + surroundings.pipeline() + "/";
        return new TextSink(TextOutput.to(config.path(), opening, rotation, surroundings)) {
            @Override
            public void event(Event event) throws IOException {
                output.append(EventJson.of(event) + "\n");
            }
        };
    }
}
