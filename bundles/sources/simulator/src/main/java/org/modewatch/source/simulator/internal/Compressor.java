package org.modewatch.source.simulator.internal;

import java.time.Duration;
import java.util.List;
import java.util.Random;

/**
 * A screw compressor under load/unload control. It fills a receiver up to one pressure, idles until the plant has drawn
 * it down to another, and stops if that takes long. So visits are short, the outlet's temperature lags far behind them,
 * and the energy counter only rises.
 */
final class Compressor implements Signal {
    private enum State {
        OFF(0, 0.2, 0.02, 0),
        UNLOADED(1, 17, 0.5, 35),
        LOADED(2, 55, 1.0, 65);

        final int label;
        final double kilowatts;
        final double noise;

        /** The degrees above the room at which the outlet would level off. */
        final double warming;

        State(int label, double kilowatts, double noise, double warming) {
            this.label = label;
            this.kilowatts = kilowatts;
            this.noise = noise;
            this.warming = warming;
        }
    }

    private static final List<String> CHANNELS = List.of("power_kw", "pressure_bar", "outlet_c", "energy_kwh");
    private static final Duration PERIOD = Duration.ofSeconds(10);
    private static final int SAMPLES_PER_HOUR = 360;
    private static final int DAYS = 3;

    /** The signal starts with the first of two shifts. */
    private static final int WORKING_HOURS = 16;

    // In the third period of two hours, the compressor runs flat out.
    private static final int PEAK_HOURS = 2;
    private static final int PEAK = 2;

    private static final double LOAD_BAR = 6.5;
    private static final double UNLOAD_BAR = 7.5;
    private static final int LONGEST_IDLING = 30;

    // In bar per sample: what the compressor gives, and what the plant takes on average.
    private static final double DELIVERY = 0.11;
    private static final double DEMAND = 0.055;
    private static final double LEAKS = 0.006;

    private static final double ROOM_C = 20;

    /** In samples, so ten minutes. */
    private static final double THERMAL_LAG = 60;

    private final Random random;
    private State state = State.OFF;
    private long samples;
    private int stay;
    private double demand;
    private double pressure = UNLOAD_BAR;
    private double outlet = ROOM_C;
    private double energy = 48_000;

    Compressor(long seed) {
        random = Seeds.random(seed);
    }

    @Override
    public List<String> channels() {
        return CHANNELS;
    }

    @Override
    public Duration period() {
        return PERIOD;
    }

    @Override
    public long naturalLength() {
        return DAYS * 24L * SAMPLES_PER_HOUR;
    }

    @Override
    public int next(double[] values) {
        if (samples % SAMPLES_PER_HOUR == 0) {
            boolean working = samples / SAMPLES_PER_HOUR % 24 < WORKING_HOURS;
            demand = (working ? DEMAND : LEAKS) * (0.5 + random.nextDouble());
        }
        // At its peak the plant takes all that it can get, which holds the pressure down.
        boolean peak = Math.floorDiv(samples, SAMPLES_PER_HOUR) % 24 / PEAK_HOURS == PEAK;
        double drawn = peak ? DELIVERY * (1 + pressure - LOAD_BAR) : demand;
        samples++;
        State next = control();
        stay = next == state ? stay + 1 : 1;
        state = next;

        double power = state.kilowatts + state.noise * random.nextGaussian();
        pressure += (state == State.LOADED ? DELIVERY : 0) - drawn * (1 + 0.2 * random.nextGaussian());
        outlet += (ROOM_C + state.warming - outlet) / THERMAL_LAG;
        energy += power / SAMPLES_PER_HOUR;

        values[0] = hundredths(power);
        values[1] = hundredths(pressure + 0.01 * random.nextGaussian());
        values[2] = hundredths(outlet + 0.1 * random.nextGaussian());
        values[3] = hundredths(energy);
        return state.label;
    }

    private State control() {
        if (state == State.LOADED) {
            return pressure < UNLOAD_BAR ? State.LOADED : State.UNLOADED;
        }
        if (pressure <= LOAD_BAR) {
            return State.LOADED;
        }
        return stay >= LONGEST_IDLING ? State.OFF : state;
    }

    private static double hundredths(double value) {
        return Math.rint(value * 100) / 100;
    }
}
