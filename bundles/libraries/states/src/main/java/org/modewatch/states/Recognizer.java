package org.modewatch.states;

import java.util.Arrays;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.states.StateTree.Condition;

/**
 * Follows a stream from leaf to leaf. For each condition of the present leaf it sums the evidence against it, as in
 * Page's CUSUM. One sample is enough at a clean threshold, and two at any other. Unknown values must outlast a glitch.
 */
final class Recognizer {
    static final int LONGEST_GLITCH = 2;

    private final double[] evidence = new double[StateOptions.MOST_STATES];

    /** For each condition, the position at which its evidence began to grow. */
    private final long[] began = new long[StateOptions.MOST_STATES];

    private int leaf;
    private long since;

    int leaf() {
        return leaf;
    }

    /** Returns the position at which the stream entered its leaf. */
    long since() {
        return since;
    }

    void enter(int newLeaf, long start) {
        leaf = newLeaf;
        since = start;
        Arrays.fill(evidence, 0);
    }

    /** Takes the features of a sample, and returns whether the stream has entered another leaf. */
    boolean advance(long position, float[] features, StateModel model, long minDuration) {
        List<Condition> path = model.tree().path(leaf);
        for (int at = 0; at < path.size(); at++) {
            Split split = path.get(at).split();
            float value = split.valueOf(features);
            if (!path.get(at).isBrokenBy(value)) {
                evidence[at] = evidence[at] == 0 || Float.isNaN(value)
                        ? 0
                        : Math.max(0, evidence[at] - split.certainty(value));
                continue;
            }
            began[at] = evidence[at] == 0 ? position : began[at];
            evidence[at] += split.certainty(value);
            int next = model.tree().likeliestLeafOf(features);
            int needed = !model.known().covers(next, features) ? LONGEST_GLITCH + 1 : split.clean() ? 1 : 2;
            if (evidence[at] >= Math.max(minDuration, needed)) {
                long start = began[at] - split.feature().delay;
                // A visit that was over before its slowest feature could show it never took place.
                enter(next, start - since <= split.feature().lag() ? since : start);
                return true;
            }
        }
        return false;
    }

    void save(StateWriter out) {
        out.writeInt(leaf);
        out.writeLong(since);
        out.writeDoubles(evidence);
        out.writeLongs(began);
    }

    void restore(StateReader in) {
        leaf = in.readInt();
        since = in.readLong();
        System.arraycopy(in.readDoubles(), 0, evidence, 0, evidence.length);
        System.arraycopy(in.readLongs(), 0, began, 0, began.length);
    }
}
