package org.modewatch.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How one labelling compares with the truth, or the means of several. A score that is not defined is NaN.
 *
 * @param delay the mean number of samples from a true change to its answer
 * @param exactCount 1 if the number of modes is the true one, else 0
 */
public record Scores(
        double ari,
        double ami,
        double covering,
        double f1,
        double delay,
        double falseAlarms,
        double modes,
        double trueModes,
        double exactCount) {

    /** Scores a detector's labels, with changes counted as right within {@code margin} samples. */
    public static Scores of(int[] truth, int[] labels, int margin) {
        Agreement agreement = Agreement.of(truth, labels);
        Boundaries boundaries = new Boundaries(truth, labels);
        long modes =
                Arrays.stream(labels).filter(label -> label != 0).distinct().count();
        long trueModes = Arrays.stream(truth).distinct().count();
        return new Scores(
                agreement.ari(),
                agreement.ami(),
                boundaries.covering(),
                boundaries.f1(margin),
                Arrays.stream(boundaries.delays(margin)).average().orElse(Double.NaN),
                boundaries.falseAlarms(margin),
                (double) modes,
                (double) trueModes,
                modes == trueModes ? 1 : 0);
    }

    /** Returns the mean of each score, over those in which it is defined. */
    public static Scores mean(List<Scores> all) {
        return new Scores(
                mean(all, Scores::ari),
                mean(all, Scores::ami),
                mean(all, Scores::covering),
                mean(all, Scores::f1),
                mean(all, Scores::delay),
                mean(all, Scores::falseAlarms),
                mean(all, Scores::modes),
                mean(all, Scores::trueModes),
                mean(all, Scores::exactCount));
    }

    private static double mean(List<Scores> all, ToDoubleFunction<Scores> score) {
        return all.stream()
                .mapToDouble(score)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(Double.NaN);
    }
}
