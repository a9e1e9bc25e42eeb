package org.modewatch.source.simulator.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.modewatch.source.simulator.internal.Schedule.Visit;

/** One trajectory of x' = 0.2 x(t-d) / (1 + x(t-d)^10) - 0.1 x, whose delay d switches (Kohlmorgen and Lemm). */
final class MackeyGlass implements Signal {
    /** The paper's noise has 30 % of the signal's standard deviation. */
    static final double PUBLISHED_SNR = 1 / (0.3 * 0.3);

    private static final double STEP = 0.1;
    private static final int STEPS_PER_SAMPLE = 60;
    private static final int[] DELAY_STEPS = {170, 230, 300, 350};
    private static final int SEGMENTS = 15;
    private static final int SHORTEST_SEGMENT = 200;
    private static final int LONGEST_SEGMENT = 300;
    private static final int TRANSIENT = 200;

    private final Schedule schedule;
    private final double[] ring = new double[DELAY_STEPS[DELAY_STEPS.length - 1] + 1];
    private int newest;

    MackeyGlass(long seed) {
        Random random = Seeds.random(seed);
        Arrays.fill(ring, 0.5 + 0.8 * random.nextDouble());
        int mode = random.nextInt(DELAY_STEPS.length);
        integrate(DELAY_STEPS[mode], TRANSIENT * STEPS_PER_SAMPLE);
        List<Visit> visits = new ArrayList<>();
        while (visits.size() < SEGMENTS) {
            visits.add(new Visit(mode, SHORTEST_SEGMENT + random.nextInt(LONGEST_SEGMENT - SHORTEST_SEGMENT + 1)));
            mode = Schedule.anotherMode(mode, DELAY_STEPS.length, random);
        }
        schedule = new Schedule(visits);
    }

    @Override
    public List<String> channels() {
        return List.of("x");
    }

    @Override
    public long naturalLength() {
        return schedule.length();
    }

    @Override
    public int next(double[] values) {
        int mode = schedule.advance();
        integrate(DELAY_STEPS[mode], STEPS_PER_SAMPLE);
        values[0] = ago(0);
        return mode;
    }

    /** Heun's method. */
    private void integrate(int delay, int steps) {
        for (int step = 0; step < steps; step++) {
            double x = ago(0);
            double before = slope(x, ago(delay));
            double after = slope(x + STEP * before, ago(delay - 1));
            newest = (newest + 1) % ring.length;
            ring[newest] = x + STEP * (before + after) / 2;
        }
    }

    private double ago(int steps) {
        return ring[Math.floorMod(newest - steps, ring.length)];
    }

    private static double slope(double x, double delayed) {
        double fifthPower = delayed * delayed * delayed * delayed * delayed;
        return 0.2 * delayed / (1 + fifthPower * fifthPower) - 0.1 * x;
    }
}
