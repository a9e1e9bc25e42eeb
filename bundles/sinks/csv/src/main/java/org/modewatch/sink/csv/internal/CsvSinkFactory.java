package org.modewatch.sink.csv.internal;

import java.io.IOException;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Sink;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.output.EventCsv;
import org.modewatch.output.Rotation;
import org.modewatch.output.TextOutput;
import org.modewatch.output.TextSink;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the sink {@code csv}. */
@Component(property = "modewatch.name=csv")
public final class CsvSinkFactory implements SinkFactory {
    @ObjectClassDefinition(
            name = "CSV events",
            description = "Writes each event as one row of a table for spreadsheets.")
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
        TextOutput table = TextOutput.to(config.path(), EventCsv.HEADER, rotation, surroundings);
        table.setHeader(EventCsv.HEADER);
        return new TextSink(table) {
            @Override
            public void event(Event event) throws IOException {
                output.append(EventCsv.line(event));
            }
        };
    }
}
