package org.modewatch.benchmark.probe;

import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.output.Sink;
import org.modewatch.api.output.SinkFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the sink {@code meter}. */
@Component(property = "modewatch.name=meter")
public final class MeterFactory implements SinkFactory {
    @ObjectClassDefinition(name = "Meter", description = "Measures the service from within, for benchmarks.")
    @interface Config {
        @AttributeDefinition(description = "The number of samples after which it starts.")
        long from();

        @AttributeDefinition(description = "The number of samples after which it writes meter.properties.")
        long to();
    }

    @Override
    public Sink create(Settings settings, Surroundings surroundings) {
        Config config = settings.as(Config.class);
        return new Meter(config.from(), config.to(), surroundings.resolve("meter.properties"));
    }
}
