package org.modewatch.source.simulator.internal;

import java.util.List;
import java.util.Random;

/** A centrifugal pump: flow in m³/h, discharge pressure in bar, motor current in A and vibration in mm/s. */
final class Pump implements Signal {
    private record Reading(double level, double noise) {}

    private record State(List<Reading> readings) {
        State(Reading flow, Reading pressure, Reading current, Reading vibration) {
            this(List.of(flow, pressure, current, vibration));
        }
    }

    // Along the pump's curve, pressure falls as flow rises. Cavitation lowers both and makes everything unsteady.
    private static final State IDLE =
            new State(new Reading(6, 0.8), new Reading(1.4, 0.06), new Reading(9, 0.4), new Reading(0.7, 0.1));
    private static final State NORMAL =
            new State(new Reading(62, 2.5), new Reading(5.2, 0.12), new Reading(27, 0.8), new Reading(2.1, 0.25));
    private static final State HIGH =
            new State(new Reading(88, 3.2), new Reading(4.4, 0.15), new Reading(35, 1.0), new Reading(3.0, 0.35));
    private static final State CAVITATION =
            new State(new Reading(71, 7), new Reading(3.3, 0.4), new Reading(30, 2.2), new Reading(6.8, 1.1));

    private static final List<State> STATES = List.of(IDLE, NORMAL, HIGH, CAVITATION);
    private static final List<State> VISITED =
            List.of(IDLE, NORMAL, HIGH, NORMAL, IDLE, NORMAL, HIGH, CAVITATION, NORMAL);
    private static final List<String> CHANNELS = List.of("flow", "pressure", "current", "vibration");
    private static final int SHORTEST_VISIT = 1500;
    private static final int LONGEST_VISIT = 3000;

    /** The correlation of a channel's noise from one sample to the next. */
    private static final double MEMORY = 0.3;

    private static final double INNOVATION = Math.sqrt(1 - MEMORY * MEMORY);

    private final Random random;
    private final Schedule schedule;
    private final double[] noise = new double[CHANNELS.size()];

    Pump(long seed) {
        random = new Random(seed); // unlike newer generators, its numbers are the same in every Java version
        schedule = new Schedule(VISITED.stream()
                .map(state -> new Schedule.Visit(
                        STATES.indexOf(state), SHORTEST_VISIT + random.nextInt(LONGEST_VISIT - SHORTEST_VISIT + 1)))
                .toList());
    }

    @Override
    public List<String> channels() {
        return CHANNELS;
    }

    @Override
    public long naturalLength() {
        return schedule.length();
    }

    @Override
    public int next(double[] values) {
        int mode = schedule.advance();
        State state = STATES.get(mode);
        for (int channel = 0; channel < noise.length; channel++) {
            Reading reading = state.readings().get(channel);
            noise[channel] = MEMORY * noise[channel] + INNOVATION * random.nextGaussian();
            double value = Math.max(0, reading.level() + reading.noise() * noise[channel]);
            values[channel] = Math.rint(value * 1000) / 1000;
        }
        return mode;
    }
}
