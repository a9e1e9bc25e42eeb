package org.modewatch.states;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Thresholds that divide a stream into leaves. The first leaf is 0, and split n makes its upper side leaf n + 1. */
final class StateTree {
    static final StateTree UNDIVIDED = new StateTree(List.of());

    /** The leaf of features that are not all known. */
    static final int UNDECIDED = -1;

    /** One side of a split. */
    record Condition(Split split, boolean above) {
        /** Returns whether an observation is on this side, clear of the threshold, and has not just arrived. */
        boolean isSurelyMetBy(Observation observation) {
            float value = split.valueOf(observation.features());
            return isMetBy(value)
                    && split.certainty(value) == 1
                    && isMetBy(split.measure().earlierOf(observation));
        }

        // A value that is not known neither meets nor breaks it.

        boolean isMetBy(float value) {
            return above ? value > split.threshold() : value <= split.threshold();
        }

        boolean isBrokenBy(float value) {
            return above ? value <= split.threshold() : value > split.threshold();
        }
    }

    private final List<Split> splits;
    private final List<List<Condition>> paths = new ArrayList<>(List.of(List.of()));

    StateTree(List<Split> splits) {
        this.splits = List.copyOf(splits);
        for (Split split : splits) {
            List<Condition> path = paths.get(split.leaf());
            paths.set(split.leaf(), extended(path, new Condition(split, false)));
            paths.add(extended(path, new Condition(split, true)));
        }
    }

    private static List<Condition> extended(List<Condition> path, Condition last) {
        return Stream.concat(path.stream(), Stream.of(last)).toList();
    }

    List<Split> splits() {
        return splits;
    }

    int leaves() {
        return paths.size();
    }

    /** Returns the conditions of a leaf, from the root down. */
    List<Condition> path(int leaf) {
        return paths.get(leaf);
    }

    /** Returns the leaf that held {@code leaf} when only the first {@code made} splits were made. */
    int ancestor(int leaf, int made) {
        return leaf <= made ? leaf : ancestor(splits.get(leaf - 1).leaf(), made);
    }

    /** Returns the leaf of some features, or {@link #UNDECIDED}. */
    int leafOf(float[] features) {
        int leaf = likeliestLeafOf(features);
        for (Condition condition : path(leaf)) {
            if (Float.isNaN(condition.split.valueOf(features))) {
                return UNDECIDED;
            }
        }
        return leaf;
    }

    /** Returns the leaf of some features, taking the lower side wherever one is not known. */
    int likeliestLeafOf(float[] features) {
        int leaf = 0;
        for (int at = 0; at < splits.size(); at++) {
            Split split = splits.get(at);
            leaf = split.leaf() == leaf && split.valueOf(features) > split.threshold() ? at + 1 : leaf;
        }
        return leaf;
    }

    /** Returns whether an observation is in its {@code leaf} beyond doubt. */
    boolean isSure(Observation observation, int leaf) {
        for (Condition condition : path(leaf)) {
            if (!condition.isSurelyMetBy(observation)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the channels that have a split, the most important first. */
    IntStream channels() {
        return splits.stream()
                .flatMapToInt(split -> IntStream.of(
                        split.measure().channel(),
                        Feature.channelOf(split.measure().partner())))
                .distinct();
    }

    void save(StateWriter out) {
        out.writeEach(splits, split -> split.save(out));
    }

    static StateTree read(StateReader in) {
        return new StateTree(in.readEach(() -> Split.read(in)));
    }
}
