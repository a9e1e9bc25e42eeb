package org.modewatch.sink.console.internal;

import java.io.IOException;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Sink;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.output.TextOutput;
import org.modewatch.output.TextSink;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the sink {@code console}. */
@Component(property = "modewatch.name=console")
public final class ConsoleSinkFactory implements SinkFactory {
    @ObjectClassDefinition(name = "Console", description = "Prints one sentence for each event on standard output.")
    @interface Config {}

    @Override
    public Sink create(Settings settings, Surroundings surroundings) {
        return new TextSink(TextOutput.standard()) {
            @Override
            public void event(Event event) throws IOException {
                output.append(Sentences.of(event) + "\n");
            }
        };
    }
}
