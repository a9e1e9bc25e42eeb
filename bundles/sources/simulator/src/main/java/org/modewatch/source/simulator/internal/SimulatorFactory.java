package org.modewatch.source.simulator.internal;

import java.util.Locale;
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
                description = "What to simulate, and its labels. "
                        + "pump: 0 idle, 1 normal load, 2 high load, 3 cavitation. "
                        + "compressor: 0 off, 1 unloaded, 2 loaded, over three days. "
                        + "markov: symbols from random Markov chains 0 to 4. "
                        + "mackey-glass: 0 to 3 are the delays 17, 23, 30 and 35. "
                        + "duffing: 0 and 1 are the dampings 0.1 and 0.4; duffing-vdp adds 2, a Van der Pol oscillator. "
                        + "The metachange series alternate between 0 and 1, until the interval changes (time), "
                        + "2 comes as a ramp (state), or 2 comes as a smaller step after another interval (both).")
        Kind signal() default Kind.PUMP;

        @AttributeDefinition(
                description =
                        "How many samples to make; 0 for the signal's natural length, about 20,000 for the pump. Past that length it goes through its modes again.",
                min = "0")
        long samples() default 0;

        @AttributeDefinition(description = "The same seed gives the same samples.")
        long seed() default 1;

        @AttributeDefinition(description = "Whether to add a last column, label, with the true mode, counted from 0.")
        boolean label() default false;

        @AttributeDefinition(
                description =
                        "For mackey-glass, duffing and duffing-vdp: the signal's variance over that of the added noise (not in dB). "
                                + "0 gives mackey-glass its published 11.1, and the others no noise.",
                min = "0")
        double snr() default 0;

        @AttributeDefinition(
                description = "For the metachange series: samples per segment before the pattern changes.",
                min = "1",
                max = "100000000")
        int length() default 500;

        @AttributeDefinition(
                description = "For metachange-time and metachange-both: samples per segment once the pattern changes.",
                min = "1",
                max = "100000000")
        int laterLength() default 1000;

        @AttributeDefinition(
                description =
                        "Samples per second of real time; 0 for as fast as possible. The time column does not depend on it.",
                min = "0")
        double rate() default 0;
    }

    /** The signals. */
    public enum Kind {
        PUMP,
        COMPRESSOR,
        MARKOV,
        MACKEY_GLASS,
        DUFFING,
        DUFFING_VDP,
        METACHANGE_TIME,
        METACHANGE_STATE,
        METACHANGE_BOTH
    }

    @Override
    public Source create(Settings settings, Surroundings surroundings) {
        Config config = settings.as(Config.class);
        return intake -> {
            Signal signal = signal(config);
            long samples = config.samples() == 0 ? signal.naturalLength() : config.samples();
            Pace pace = new Pace(config.rate(), intake.bookmark(bookmark(config)));
            Rows rows = new SignalRows(signal, samples, config.label(), pace, intake::progress);
            intake.read(config.signal().name().toLowerCase(Locale.ROOT).replace('_', '-'), rows);
        };
    }

    /** Holds the settings that decide the values, so that a change of rate or of the number of samples carries on. */
    private static String bookmark(Config config) {
        return "simulator1:" + config.signal() + ":" + config.seed() + ":" + config.snr() + ":" + config.length() + ":"
                + config.laterLength();
    }

    private static Signal signal(Config config) {
        long seed = config.seed();
        double snr = config.snr();
        return switch (config.signal()) {
            case PUMP -> new Pump(seed);
            case COMPRESSOR -> new Compressor(seed);
            case MARKOV -> new SwitchingChains(seed);
            case MACKEY_GLASS ->
                new Noisy(() -> new MackeyGlass(seed), snr == 0 ? MackeyGlass.PUBLISHED_SNR : snr, seed);
            case DUFFING -> oscillators(2, snr, seed);
            case DUFFING_VDP -> oscillators(3, snr, seed);
            case METACHANGE_TIME -> MetachangeSeries.alongTime(config.length(), config.laterLength(), seed);
            case METACHANGE_STATE -> MetachangeSeries.alongState(config.length(), seed);
            case METACHANGE_BOTH -> MetachangeSeries.alongBoth(config.length(), config.laterLength(), seed);
        };
    }

    private static Signal oscillators(int modes, double snr, long seed) {
        return snr == 0 ? new Oscillators(modes, seed) : new Noisy(() -> new Oscillators(modes, seed), snr, seed);
    }
}
