package org.modewatch.engine.book;

import java.util.Arrays;
import java.util.List;
import org.modewatch.api.output.Event.Difference.Aspect;

/**
 * How one channel behaves in some stretches, and how surely they tell.
 *
 * @param count the number of samples with values
 * @param level the mean
 * @param spread the standard deviation; its scatter is relative
 * @param period that of a sine with the same ratio of steps to spread, or NaN; its scatter is relative
 */
record Profile(int count, Estimate level, Estimate spread, Estimate period) {
    private static final int FEWEST_BATCHES = 8;

    // The relative scatters of white noise. Few samples often seem to have less.
    private static final double SPREAD_SCATTER = Math.sqrt(0.5);
    private static final double PERIOD_SCATTER = 0.5;

    private static final Estimate NO_PERIOD = new Estimate(Double.NaN, PERIOD_SCATTER, 1);

    /**
     * A value whose standard error over n samples is {@code scatter * sqrt(memory / n)}.
     *
     * @param scatter the standard deviation of the samples' contributions
     * @param memory how many successive samples tell as much as one independent sample
     */
    record Estimate(double value, double scatter, double memory) {}

    Estimate get(Aspect aspect) {
        return switch (aspect) {
            case LEVEL -> level;
            case SPREAD -> spread;
            case RHYTHM -> period;
        };
    }

    /** Describes a column of stretches, to be compared over {@code horizon} samples. Without values, its level is NaN. */
    static Profile of(List<Stretch> stretches, int column, int horizon) {
        double[] values =
                new double[stretches.stream().mapToInt(Stretch::length).sum()];
        boolean[] follows = new boolean[values.length];
        int count = 0;
        double largest = 0;
        boolean moves = false;
        for (Stretch stretch : stretches) {
            double[] raw = stretch.values();
            int width = stretch.width();
            for (int at = column; at < raw.length; at += width) {
                if (!Double.isNaN(raw[at])) {
                    follows[count] = at >= width && !Double.isNaN(raw[at - width]);
                    values[count++] = raw[at];
                    largest = Math.max(largest, Math.abs(raw[at]));
                    moves |= raw[at] != values[0];
                }
            }
        }
        double level = count == 0 ? Double.NaN : values[0];
        return moves
                ? ofMoving(Arrays.copyOf(values, count), follows, largest, horizon)
                : new Profile(count, new Estimate(level, 0, 1), new Estimate(0, SPREAD_SCATTER, 1), NO_PERIOD);
    }

    /** Works in units of the {@code largest} value, so that no square overflows or vanishes. */
    private static Profile ofMoving(double[] values, boolean[] follows, double largest, int horizon) {
        int count = values.length;
        int batch = Math.max(1, Math.min(horizon, count / FEWEST_BATCHES));
        double unit = Math.scalb(1.0, Math.getExponent(largest));
        double origin = values[0] / unit;
        double[] scores = new double[count];
        Arrays.setAll(scores, i -> values[i] / unit - origin);
        double mean = mean(scores);
        double deviation = Math.sqrt(batchVariance(scores, mean, 1));
        Arrays.setAll(scores, i -> (scores[i] - mean) / deviation);
        double[] squares = new double[count];
        Arrays.setAll(squares, i -> scores[i] * scores[i] / 2);
        return new Profile(
                count,
                estimate((origin + mean) * unit, scores, batch, 0, deviation * unit),
                estimate(deviation * unit, squares, batch, SPREAD_SCATTER, 1),
                period(scores, follows, batch));
    }

    private static Estimate period(double[] scores, boolean[] follows, int batch) {
        double[] steps = new double[scores.length];
        double[] swings = new double[scores.length];
        for (int i = 1; i < scores.length; i++) {
            if (follows[i]) {
                steps[i] = (scores[i] - scores[i - 1]) * (scores[i] - scores[i - 1]);
                swings[i] = 2 * (scores[i] * scores[i] + scores[i - 1] * scores[i - 1]);
            }
        }
        double step = mean(steps);
        double swing = mean(swings);
        if (step == 0) {
            return NO_PERIOD;
        }
        double[] contributions = new double[scores.length];
        Arrays.setAll(contributions, i -> (swings[i] / swing - steps[i] / step) / 2);
        double period = Math.PI / StrictMath.asin(Math.sqrt(Math.min(1, step / swing)));
        return estimate(period, contributions, batch, PERIOD_SCATTER, 1);
    }

    /** Finds the memory by the method of batch means. */
    private static Estimate estimate(
            double value, double[] contributions, int batch, double leastScatter, double unit) {
        double mean = mean(contributions);
        double variance = Math.max(leastScatter * leastScatter, batchVariance(contributions, mean, 1));
        double memory = batch * batchVariance(contributions, mean, batch) / variance;
        return new Estimate(value, unit * Math.sqrt(variance), Math.max(1, memory));
    }

    private static double batchVariance(double[] values, double mean, int batch) {
        int batches = values.length / batch;
        double squares = 0;
        for (int first = 0; first < batches * batch; first += batch) {
            double sum = 0;
            for (int i = first; i < first + batch; i++) {
                sum += values[i] - mean;
            }
            squares += sum * sum;
        }
        return squares / batch / batch / (batches - 1);
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }
}
