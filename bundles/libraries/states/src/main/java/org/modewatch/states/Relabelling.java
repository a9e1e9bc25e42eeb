package org.modewatch.states;

import static org.modewatch.states.StateTree.UNDECIDED;

import java.util.ArrayList;
import java.util.List;

/**
 * Labels the past anew with a new tree. Only observations that are sure of their leaf overrule their neighbours, so
 * noise near a threshold makes no visits.
 */
final class Relabelling {
    /**
     * Successive positions in one leaf.
     *
     * @param changed whether some of them were in another state before
     */
    record Run(long from, long to, int leaf, boolean changed) {}

    private static final int NONE = -1;

    private final List<Observation> observations;

    // For each observation: the leaf of its old state, the leaf of its features, and the leaf that it gets.
    private final int[] before;
    private final int[] own;
    private final int[] leaves;

    /** Labels the observations, without changing them. */
    Relabelling(List<Observation> observations, StateTree tree, Succession succession) {
        this.observations = observations;
        before = observations.stream()
                .mapToInt(observation -> succession.leafOf(observation.state))
                .toArray();
        own = observations.stream()
                .mapToInt(observation -> tree.leafOf(observation.features()))
                .toArray();
        leaves = before.clone();
        int lastSure = NONE;
        for (int i = 0; i < own.length; i++) {
            if (own[i] != UNDECIDED && tree.isSure(observations.get(i), own[i])) {
                labelBetween(lastSure, i);
                leaves[i] = own[i];
                lastSure = i;
            }
        }
        labelBetween(lastSure, NONE);
    }

    /** The recognizer saw every sample, so its labels stand unless a sure neighbour has changed sides. */
    private void labelBetween(int left, int right) {
        if (!hasChanged(left) && !hasChanged(right)) {
            return;
        }
        int leaf = own[left == NONE ? right : left];
        for (int i = left + 1; i < (right == NONE ? own.length : right); i++) {
            leaf = right != NONE && own[i] == own[right] ? own[right] : leaf;
            leaves[i] = leaf;
        }
    }

    private boolean hasChanged(int sure) {
        return sure != NONE && own[sure] != before[sure];
    }

    /** Returns the leaf of each observation. */
    int[] leaves() {
        return leaves;
    }

    /** Returns the runs in time order. A new one that is a glitch, or shorter than {@code minDuration}, joins the one before it. */
    List<Run> runs(long minDuration) {
        List<Run> runs = new ArrayList<>();
        for (int first = 0, end; first < leaves.length; first = end) {
            end = first + 1;
            while (end < leaves.length && leaves[end] == leaves[first] && adjoinsPrevious(end)) {
                end++;
            }
            long to = observations.get(end - 1).to;
            boolean brief = leaves[first] != before[first]
                    && first > 0
                    && adjoinsPrevious(first)
                    && to - observations.get(first).from < Math.max(minDuration, Recognizer.LONGEST_GLITCH + 1);
            int leaf = brief ? leaves[first - 1] : leaves[first];
            boolean changed = false;
            for (int i = first; i < end; i++) {
                leaves[i] = leaf;
                changed |= leaf != before[i];
            }
            runs.add(new Run(observations.get(first).from, to, leaf, changed));
        }
        return runs;
    }

    private boolean adjoinsPrevious(int i) {
        return observations.get(i).from == observations.get(i - 1).to;
    }
}
