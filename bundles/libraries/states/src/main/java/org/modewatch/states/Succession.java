package org.modewatch.states;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;

/**
 * Carries the states of an old tree over to a new one. Each goes to the leaf that has most of its samples. Of several
 * that go to one leaf, the largest lives on and absorbs the others.
 */
final class Succession {
    private static final int NO_STATE = 0;

    private final Map<Integer, Integer> leafByState = new TreeMap<>();
    private final int[] heirs;

    /** Matches the states of the old leaves with a tree whose first {@code kept} splits are those of the old one. */
    Succession(int[] oldStates, StateTree tree, int kept, List<Observation> observations) {
        Map<Integer, long[]> overlaps = new TreeMap<>();
        Arrays.stream(oldStates).forEach(state -> overlaps.put(state, new long[tree.leaves()]));
        for (Observation observation : observations) {
            int leaf = tree.leafOf(observation.features());
            if (leaf != StateTree.UNDECIDED) {
                requireNonNull(overlaps.get(observation.state))[leaf] += observation.weight;
            }
        }
        heirs = new int[tree.leaves()];
        long[] largest = new long[tree.leaves()];
        for (int oldLeaf = 0; oldLeaf < oldStates.length; oldLeaf++) {
            int state = oldStates[oldLeaf];
            long[] byLeaf = requireNonNull(overlaps.get(state));
            int origin = kept == 0 ? 0 : oldLeaf;
            int leaf = origin;
            for (int other = 0; other < byLeaf.length; other++) {
                leaf = byLeaf[other] > byLeaf[leaf] && tree.ancestor(other, kept) == origin ? other : leaf;
            }
            leafByState.put(state, leaf);
            if (heirs[leaf] == NO_STATE || byLeaf[leaf] > largest[leaf]) {
                heirs[leaf] = state;
                largest[leaf] = byLeaf[leaf];
            }
        }
    }

    /** Returns the leaf to which an old state goes. */
    int leafOf(int state) {
        return requireNonNull(leafByState.get(state));
    }

    boolean hasMergedInto(int leaf) {
        return absorbsAny(state -> leafOf(state) == leaf);
    }

    boolean absorbsAny(IntPredicate states) {
        return leafByState.keySet().stream().anyMatch(state -> isAbsorbed(state) && states.test(state));
    }

    /** Returns the state of each leaf. One to which no old state goes gets a new one. */
    int[] states(IntSupplier newState) {
        return Arrays.stream(heirs)
                .map(heir -> heir == NO_STATE ? newState.getAsInt() : heir)
                .toArray();
    }

    void reportMerges(StateListener listener) {
        leafByState.keySet().stream()
                .filter(this::isAbsorbed)
                .forEach(state -> listener.merge(state, heirs[leafOf(state)]));
    }

    private boolean isAbsorbed(int state) {
        return heirs[leafOf(state)] != state;
    }
}
