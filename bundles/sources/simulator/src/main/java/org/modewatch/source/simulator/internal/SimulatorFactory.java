package org.modewatch.source.simulator.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Rows;
import org.modewatch.api.input.Source;
import org.modewatch.api.input.SourceFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the source {@code simulator}. */
@Component(property = "modewatch.name=simulator")
public final class SimulatorFactory implements SourceFactory {
    @ObjectClassDefinition(name = "Simulator", description = "Makes up a signal whose true modes are known.")
    @interface Config {
        @AttributeDefinition(
                description =
                        "What to simulate. The pump idles, runs at normal and high load, and cavitates late in the run.")
        Kind signal() default Kind.pump;

        @AttributeDefinition(
                description =
                        "How many samples to make; 0 for the signal's natural length, about 20,000 for the pump. Past that length it goes through its modes again.",
                min = "0")
        long samples() default 0;

        @AttributeDefinition(description = "The same seed gives the same samples.")
        long seed() default 1;

        @AttributeDefinition(description = "Whether to add a last column, label, with the true mode.")
        boolean label() default false;

        @AttributeDefinition(
                description =
                        "Samples per second of real time; 0 for as fast as possible. The time column does not depend on it.",
                min = "0")
        double rate() default 0;
    }

    /** The signals, spelt as users write them. */
    public enum Kind {
        pump
    }

    @Override
    public Source create(Settings settings, Surroundings surroundings) {
        Config config = settings.as(Config.class);
        return intake -> {
            Signal signal = switch (config.signal()) {
                case pump -> new Pump(config.seed());
            };
            long samples = config.samples() == 0 ? signal.naturalLength() : config.samples();
            Rows rows = new SignalRows(signal, samples, config.label(), new Pace(config.rate()), intake::progress);
            intake.read(config.signal().name(), rows);
        };
    }
}
