package org.modewatch.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.modewatch.engine.book.Segment;

/** How well the changes of a labelling match the true ones. The step from 0, "not known yet", is no change. */
public final class Boundaries {
    private final int[] truth;
    private final int[] found;
    private final int length;

    /** Compares true labels, which may be any numbers, with a detector's. */
    public Boundaries(int[] trueLabels, int[] labels) {
        length = trueLabels.length;
        truth = IntStream.range(1, length)
                .filter(i -> trueLabels[i] != trueLabels[i - 1])
                .toArray();
        found = IntStream.range(1, length)
                .filter(i -> labels[i] != labels[i - 1] && labels[i - 1] != 0)
                .toArray();
    }

    static List<Segment> segments(int[] labels) {
        List<Segment> segments = new ArrayList<>();
        for (int from = 0, to = 1; from < labels.length; to++) {
            if (to == labels.length || labels[to] != labels[from]) {
                segments.add(new Segment(from, to, labels[from]));
                from = to;
            }
        }
        return segments;
    }

    /** Returns each true segment's best intersection over union with a found one, weighted by its length. */
    public double covering() {
        double sum = 0;
        int first = 0;
        for (int t = 0; t <= truth.length; t++) {
            int from = edge(truth, t);
            int to = edge(truth, t + 1);
            while (edge(found, first + 1) <= from) {
                first++;
            }
            double best = 0;
            for (int f = first; edge(found, f) < to; f++) {
                int start = edge(found, f);
                int end = edge(found, f + 1);
                best = Math.max(
                        best,
                        (double) (Math.min(to, end) - Math.max(from, start))
                                / (Math.max(to, end) - Math.min(from, start)));
            }
            sum += best * (to - from);
        }
        return sum / length;
    }

    /** Returns the F1 score of changes that are matched one to one, at most {@code margin} samples apart. */
    public double f1(int margin) {
        int matched = 0;
        for (int t = 0, f = 0; t < truth.length && f < found.length; ) {
            if (found[f] < truth[t] - margin) {
                f++;
            } else if (found[f] > truth[t] + margin) {
                t++;
            } else {
                matched++;
                f++;
                t++;
            }
        }
        return truth.length + found.length == 0 ? 1 : 2.0 * matched / (truth.length + found.length);
    }

    /**
     * Returns the delay of each true change that was answered. The answer is the first unused change found from
     * {@code margin} samples before it up to the next true change; an early one has delay 0.
     */
    public int[] delays(int margin) {
        IntStream.Builder delays = IntStream.builder();
        int f = 0;
        for (int t = 0; t < truth.length; t++) {
            while (f < found.length && found[f] < truth[t] - margin) {
                f++;
            }
            if (f < found.length && found[f] < edge(truth, t + 2)) {
                delays.add(Math.max(0, found[f++] - truth[t]));
            }
        }
        return delays.build().toArray();
    }

    /** Returns the number of changes found that answer no true change. */
    public int falseAlarms(int margin) {
        return found.length - delays(margin).length;
    }

    /** Returns where the segment with that number starts, or the length if there is none. */
    private int edge(int[] changes, int segment) {
        return segment == 0 ? 0 : segment > changes.length ? length : changes[segment - 1];
    }
}
