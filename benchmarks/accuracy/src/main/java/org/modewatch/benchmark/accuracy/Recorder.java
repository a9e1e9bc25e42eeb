package org.modewatch.benchmark.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.modewatch.engine.sample.Samples;
import org.modewatch.evaluation.Labelled;

/** Takes down the samples and true states of a simulated machine, and gives it its seeded chance. */
final class Recorder {
    private final Random random;
    private final List<double[]> rows = new ArrayList<>();
    private final List<Integer> states = new ArrayList<>();

    Recorder(long seed) {
        random = new Random(seed);
    }

    int size() {
        return rows.size();
    }

    double noise(double deviation) {
        return deviation * random.nextGaussian();
    }

    double between(double least, double most) {
        return random.nextDouble(least, most);
    }

    int samples(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Returns a cycle between -1 and 1 of so many samples, at the present sample. */
    double cycle(int period) {
        return Math.sin(2 * Math.PI * size() / period);
    }

    /** Adds a sample, rounded to two decimals as a logger would. */
    void add(int state, double... values) {
        for (int channel = 0; channel < values.length; channel++) {
            values[channel] = Math.rint(100 * values[channel]) / 100;
        }
        rows.add(values);
        states.add(state);
    }

    Labelled recording(int periodSeconds, String... channels) {
        Samples samples = new Samples("simulation", List.of(channels), size());
        for (int row = 0; row < size(); row++) {
            samples.add("", TimeUnit.SECONDS.toNanos((long) row * periodSeconds), row, rows.get(row));
        }
        return new Labelled(samples, states.stream().mapToInt(Integer::intValue).toArray());
    }
}
