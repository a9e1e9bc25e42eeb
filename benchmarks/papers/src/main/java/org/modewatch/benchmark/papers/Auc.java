package org.modewatch.benchmark.papers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modewatch.changes.Statistic.Score;

/**
 * The area under the curve of benefit against false alarms, for one metachange, as the metachange paper's code has it.
 *
 * @param metachange the position of the true metachange
 * @param tolerance the delay at which an alarm is no longer of benefit
 * @param punctualIsFalse whether an alarm at exactly {@code metachange} also counts as false, as in experiment 2
 */
record Auc(long metachange, long tolerance, boolean punctualIsFalse) {
    private static final int THRESHOLDS = 100;
    private static final double MARGIN = 0.001;

    private record Point(long falseAlarms, double benefit) {}

    /** Returns the area over evenly spaced thresholds. */
    double of(List<Score> scores) {
        DoubleSummaryStatistics range = values(scores).summaryStatistics();
        double step = (range.getMax() - range.getMin()) / (THRESHOLDS - 1);
        return area(scores, IntStream.range(0, THRESHOLDS).mapToDouble(i -> range.getMin() - MARGIN + i * step));
    }

    /** Returns the area with the scores themselves as thresholds, which suits a score that can be infinite. */
    double atOwnValues(List<Score> scores) {
        return area(scores, values(scores));
    }

    private static DoubleStream values(List<Score> scores) {
        return scores.stream().mapToDouble(Score::value).filter(value -> !Double.isNaN(value));
    }

    private double area(List<Score> scores, DoubleStream thresholds) {
        List<Point> curve = thresholds
                .mapToObj(threshold -> point(scores, threshold))
                .sorted(Comparator.comparingDouble(Point::benefit).thenComparingLong(Point::falseAlarms))
                .toList();
        long most = curve.stream().mapToLong(Point::falseAlarms).max().orElse(0);
        if (most == 0) {
            return curve.stream().mapToDouble(Point::benefit).max().orElse(0);
        }
        double area = 0;
        Point previous = new Point(0, curve.get(0).benefit());
        for (Point point : curve) {
            area += (point.falseAlarms() - previous.falseAlarms()) * (point.benefit() + previous.benefit()) / 2;
            previous = point;
        }
        return area / most;
    }

    private Point point(List<Score> scores, double threshold) {
        long[] delays = scores.stream()
                .filter(score -> score.value() >= threshold)
                .mapToLong(score -> score.position() - metachange)
                .toArray();
        long first = Arrays.stream(delays).filter(delay -> delay >= 0).min().orElse(tolerance);
        long falseAlarms = Arrays.stream(delays)
                .filter(delay -> delay < 0 || delay >= tolerance || (delay == 0 && punctualIsFalse))
                .count();
        return new Point(falseAlarms, Math.max(0, 1 - (double) first / tolerance));
    }
}
