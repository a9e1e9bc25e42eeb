package org.modewatch.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.modewatch.states.SplitFinder.Offer;
import org.modewatch.states.StateTree.Condition;

/** Grows a tree best split first, so that its first splits give the most important states. */
final class TreeGrower {
    private final FeatureTable table;
    private final StateOptions options;
    private final SplitFinder finder;

    /**
     * The result of growing.
     *
     * @param next the best split that was not made
     */
    record Growth(List<Split> splits, Optional<Split> next) {}

    TreeGrower(FeatureTable table, StateOptions options, IntPredicate textured) {
        this.table = table;
        this.options = options;
        finder = new SplitFinder(table, options, textured);
    }

    /** Grows a tree that starts with the splits {@code kept}. */
    Growth grow(List<Split> kept) {
        List<Split> splits = new ArrayList<>(kept);
        List<int[]> leaves = new ArrayList<>(List.of(table.allRows()));
        kept.forEach(split -> divide(leaves, split));
        double enough = enough(0);
        List<Optional<Offer>> offers = new ArrayList<>();
        for (int leaf = 0; leaf < leaves.size(); leaf++) {
            offers.add(finder.best(leaf, leaves.get(leaf), enough, splits));
        }
        while (true) {
            Optional<Offer> best =
                    offers.stream().flatMap(Optional::stream).max(Comparator.comparingDouble(Offer::priority));
            if (best.isEmpty() || !isWanted(best.get().priority() >= enough, leaves.size())) {
                return new Growth(splits, best.map(Offer::split));
            }
            enough = splits.isEmpty() ? enough(best.get().gain()) : enough;
            Split split = best.get().split();
            splits.add(split);
            divide(leaves, split);
            offers.set(split.leaf(), finder.best(split.leaf(), leaves.get(split.leaf()), enough, splits));
            offers.add(finder.best(splits.size(), leaves.get(splits.size()), enough, splits));
        }
    }

    /** Returns the gain that is worth a state: more in a young stream, where chance explains more, and after a clear first split. */
    private double enough(double firstGain) {
        double least = options.tuning().gain() + 2.0 * StateTuning.FEWEST_SAMPLES / table.totalWeight;
        return Math.max(least, options.tuning().relativeGain() * Math.min(firstGain, 0.5)) / options.sensitivity();
    }

    private boolean isWanted(boolean worthAState, int states) {
        return states < StateOptions.MOST_STATES && (options.states() > 0 ? states < options.states() : worthAState);
    }

    /** A row whose feature is not known goes to neither side. */
    private void divide(List<int[]> leaves, Split split) {
        int[] rows = leaves.get(split.leaf());
        leaves.set(split.leaf(), meeting(new Condition(split, false), rows));
        leaves.add(meeting(new Condition(split, true), rows));
    }

    private int[] meeting(Condition condition, int[] rows) {
        return Arrays.stream(rows)
                .filter(row -> condition.isMetBy(
                        condition.split().valueOf(table.rows.get(row).features())))
                .toArray();
    }
}
