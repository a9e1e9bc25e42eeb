package org.modewatch.source.simulator.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A centrifugal pump: flow in m³/h, discharge pressure in bar, motor current in A and vibration in mm/s. */
final class Pump implements Signal {
    private record Reading(double level, double noise) {}

    private record State(String name, List<Reading> readings) {
        State(String name, Reading flow, Reading pressure, Reading current, Reading vibration) {
            this(name, List.of(flow, pressure, current, vibration));
        }
    }

    // Along the pump's curve, pressure falls as flow rises. Cavitation lowers both and makes everything unsteady.
    private static final State IDLE =
            new State("idle", new Reading(6, 0.8), new Reading(1.4, 0.06), new Reading(9, 0.4), new Reading(0.7, 0.1));
    private static final State NORMAL = new State(
            "normal load", new Reading(62, 2.5), new Reading(5.2, 0.12), new Reading(27, 0.8), new Reading(2.1, 0.25));
    private static final State HIGH = new State(
            "high load", new Reading(88, 3.2), new Reading(4.4, 0.15), new Reading(35, 1.0), new Reading(3.0, 0.35));
    private static final State CAVITATION = new State(
            "cavitation", new Reading(71, 7), new Reading(3.3, 0.4), new Reading(30, 2.2), new Reading(6.8, 1.1));

    private static final List<State> SCHEDULE =
            List.of(IDLE, NORMAL, HIGH, NORMAL, IDLE, NORMAL, HIGH, CAVITATION, NORMAL);
    private static final List<String> CHANNELS = List.of("flow", "pressure", "current", "vibration");
    private static final int SHORTEST_VISIT = 1500;
    private static final int LONGEST_VISIT = 3000;

    /** The correlation of a channel's noise from one sample to the next. */
    private static final double MEMORY = 0.3;

    private static final double INNOVATION = Math.sqrt(1 - MEMORY * MEMORY);

    private final Random random;
    private final int[] visitLengths = new int[SCHEDULE.size()];
    private final double[] noise = new double[CHANNELS.size()];
    private int visit;
    private int samplesInVisit;

    Pump(long seed) {
        random = new Random(seed); // unlike newer generators, its numbers are the same in every Java version
        Arrays.setAll(visitLengths, i -> SHORTEST_VISIT + random.nextInt(LONGEST_VISIT - SHORTEST_VISIT + 1));
    }

    @Override
    public List<String> channels() {
        return CHANNELS;
    }

    @Override
    public long naturalLength() {
        return Arrays.stream(visitLengths).sum();
    }

    @Override
    public String next(double[] values) {
        State state = SCHEDULE.get(visit);
        for (int channel = 0; channel < noise.length; channel++) {
            Reading reading = state.readings().get(channel);
            noise[channel] = MEMORY * noise[channel] + INNOVATION * random.nextGaussian();
            double value = Math.max(0, reading.level() + reading.noise() * noise[channel]);
            values[channel] = Math.rint(value * 1000) / 1000;
        }
        if (++samplesInVisit == visitLengths[visit]) {
            samplesInVisit = 0;
            visit = (visit + 1) % SCHEDULE.size();
        }
        return state.name();
    }
}
