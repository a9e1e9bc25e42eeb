package org.modewatch.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.modewatch.api.detect.Metachange;

/** Seeded noise with a deviation of 1 whose level goes up and down, for playing to a metachange stage. */
public final class Steps {
    /**
     * One call for alarm.
     *
     * @param position the last sample that the stage had been given
     */
    public record Alarm(int position, double score) {}

    private final Random random;
    private final int channels;
    private final List<double[]> samples = new ArrayList<>();
    private final Set<Integer> changes = new HashSet<>();
    private double level;

    public Steps(long seed, int channels) {
        random = new Random(seed);
        this.channels = channels;
    }

    /** Appends {@code count} visits. Each begins with a step of {@code size}, the opposite way from the one before. */
    public Steps visits(int count, int length, double size) {
        for (int visit = 0; visit < count; visit++) {
            if (!samples.isEmpty()) {
                level += changes.size() % 2 == 0 ? size : -size;
                changes.add(samples.size());
            }
            for (int i = 0; i < length; i++) {
                double[] sample = new double[channels];
                Arrays.setAll(sample, channel -> level + random.nextGaussian());
                samples.add(sample);
            }
        }
        return this;
    }

    /** Applies {@code change} to each value so far. */
    public Steps map(DoubleUnaryOperator change) {
        samples.replaceAll(sample -> Arrays.stream(sample).map(change).toArray());
        return this;
    }

    /** Returns the samples, as {@code [sample][channel]}. */
    public double[][] signal() {
        return samples.toArray(double[][]::new);
    }

    /** Gives a {@code stage} all samples, and each change when it is {@code delay} samples old. */
    public List<Alarm> play(Metachange stage, int delay) {
        Playback playback = playback(delay);
        samples.forEach(sample -> playback.feed(stage, sample));
        return playback.alarms();
    }

    Playback playback(int delay) {
        return new Playback(delay);
    }

    /** Plays one sample at a time. */
    final class Playback {
        private final List<Alarm> alarms = new ArrayList<>();
        private final int delay;
        private int count;

        private Playback(int delay) {
            this.delay = delay;
        }

        void feed(Metachange stage, double[] sample) {
            int position = count++;
            DoubleConsumer recorder = score -> alarms.add(new Alarm(position, score));
            stage.update(sample, recorder);
            if (changes.contains(count - delay)) {
                stage.change(delay, recorder);
            }
        }

        List<Alarm> alarms() {
            return List.copyOf(alarms);
        }
    }
}
