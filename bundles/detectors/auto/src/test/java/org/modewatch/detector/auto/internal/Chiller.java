package org.modewatch.detector.auto.internal;

import java.util.List;
import java.util.Random;

/** A seeded machine with short visits to off, part load and full load, a thermal tail, a counter and the weather. */
record Chiller(double[][] signal, int[] truth) {
    static final List<String> CHANNELS = List.of("power_kw", "oil_c", "meter_kwh", "outside_c");

    static Chiller run(long seed, int length) {
        Random random = new Random(seed);
        double[][] signal = new double[length][];
        int[] truth = new int[length];
        int state = 1;
        int left = 20;
        double oil = 45;
        double meter = 8000;
        for (int i = 0; i < length; i++) {
            if (--left == 0) {
                state = random.nextInt(25) == 0 && state != 0 ? 0 : state == 1 ? 2 : 1;
                left = state == 0 ? random.nextInt(200, 600) : random.nextInt(10, 60);
            }
            double power = 35 * state * (1 + 0.015 * random.nextGaussian());
            oil += (20 + 18 * state - oil) / 90;
            meter += power / 360;
            double outside = 12 + 5 * Math.sin(i * Math.PI / 4320) + 0.05 * random.nextGaussian();
            signal[i] = new double[] {power, oil + 0.1 * random.nextGaussian(), meter, outside};
            truth[i] = state;
        }
        return new Chiller(signal, truth);
    }
}
