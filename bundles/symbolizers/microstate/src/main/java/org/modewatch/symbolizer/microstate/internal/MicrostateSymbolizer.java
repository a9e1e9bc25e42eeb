package org.modewatch.symbolizer.microstate.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.math.SeededRandom;
import org.modewatch.math.Standardizer;
import org.modewatch.math.StridedWindow;

/** Cuts the stream into disjoint windows, and gives each the number of the nearest of its {@link Maps}. */
final class MicrostateSymbolizer implements Symbolizer, Stateful {
    private static final int VERSION = 1;

    /** About how many multiplications one pass over the windows may take. It bounds the time to learn. */
    private static final int WORK_PER_PASS = 500_000;

    private static final int MIN_WINDOWS_PER_MAP = 4;

    /** Unscaled values are clamped to this, so that sums of their squares stay finite. */
    private static final double LIMIT = 1e100;

    private final Parameters parameters;
    private final StridedWindow window;
    private final Majority majority;
    private final double[] point;

    /** Absent if the channels have the same unit. */
    private @Nullable Standardizer standardizer;

    private @Nullable Maps maps;

    MicrostateSymbolizer(Parameters parameters) {
        this.parameters = parameters;
        window = new StridedWindow(parameters.dimension(), parameters.dimension());
        majority = new Majority(parameters.smoothing(), parameters.alphabet());
        point = new double[parameters.dimension()];
    }

    @Override
    public int warmUp() {
        return parameters.warmUp();
    }

    /** Learns from overlapping windows, spread evenly over the samples. */
    @Override
    public void learn(double[][] samples) {
        standardizer = parameters.sameUnit() ? null : Standardizer.fit(samples);
        int alphabet = parameters.alphabet();
        int count = Math.max(MIN_WINDOWS_PER_MAP * alphabet, WORK_PER_PASS / (alphabet * parameters.dimension()));
        int starts = Math.max(1, samples.length - parameters.window() + 1);
        SeededRandom random = new SeededRandom(parameters.seed());
        double[][] directions = Arrays.stream(random.spread(count, starts))
                .mapToObj(start -> direction(samples, start))
                .toArray(double[][]::new);
        maps = Maps.fit(directions, alphabet, random);
    }

    @Override
    public int alphabet() {
        return parameters.alphabet();
    }

    @Override
    public int stride() {
        return parameters.window();
    }

    @Override
    public int next(double[] sample) {
        Maps known = requireNonNull(maps, "learn must be called first");
        return completesPoint(sample) ? majority.vote(known.nearest(point)) : NONE;
    }

    @Override
    public void interrupt() {
        window.clear();
        majority.clear();
    }

    @Override
    public void save(StateWriter out) {
        out.version(VERSION);
        out.writeBoolean(standardizer != null);
        if (standardizer != null) {
            standardizer.save(out);
        }
        out.writeBoolean(maps != null);
        if (maps != null) {
            maps.save(out);
        }
        window.save(out);
        majority.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(VERSION);
        standardizer = in.readBoolean() ? Standardizer.read(in, parameters.channels()) : null;
        maps = in.readBoolean() ? Maps.read(in, parameters) : null;
        window.restore(in);
        majority.restore(in);
    }

    /** A recording shorter than one window is filled up with its last sample. */
    private double[] direction(double[][] samples, int start) {
        int next = start;
        while (!completesPoint(samples[next])) {
            next = Math.min(next + 1, samples.length - 1);
        }
        double[] direction = point.clone();
        Maps.normalise(direction);
        return direction;
    }

    /** Adds a sample to the window. If that is then full, it becomes the {@link #point}. */
    private boolean completesPoint(double[] sample) {
        boolean full = false;
        for (int channel = 0; channel < sample.length; channel++) {
            double value = sample[channel];
            full = window.add(
                    standardizer == null
                            ? Math.max(-LIMIT, Math.min(LIMIT, value))
                            : standardizer.score(channel, value));
        }
        if (full) {
            double[] values = window.values();
            double reference = parameters.sameUnit() ? mean(values) : 0;
            for (int i = 0; i < point.length; i++) {
                point[i] = values[i] - reference;
            }
        }
        return full;
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }
}
