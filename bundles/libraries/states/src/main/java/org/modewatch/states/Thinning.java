package org.modewatch.states;

import static org.modewatch.states.StateTuning.FEWEST_SAMPLES;
import static org.modewatch.states.StateTuning.NEGLIGIBLE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.modewatch.math.SeededRandom;

/**
 * Makes room in a {@link Reservoir}. Successive observations of one state that are most alike are joined in pairs, by
 * Ward's criterion. One of each pair is kept, drawn by weight, so the sample stays unbiased.
 */
final class Thinning {
    /** One pair in so many is joined, and one observation in so many gives the scale of the features. */
    private static final int ONE_IN = 4;

    private static final int NO_PARTNER = -1;

    private final Observation[] observations;
    private final float[] scales;

    /** For each observation, the one before it in its state. */
    private final int[] partners;

    private final StateTally[] tallies;

    Thinning(Observation[] observations, int features) {
        this.observations = observations;
        scales = scales(features);
        partners = new int[observations.length];
        tallies = new StateTally[observations.length];
        Map<Integer, StateTally> byState = new HashMap<>();
        for (int i = 0; i < observations.length; i++) {
            int state = observations[i].state;
            tallies[i] = i > 0 && observations[i - 1].state == state
                    ? tallies[i - 1]
                    : byState.computeIfAbsent(state, absent -> new StateTally());
            tallies[i].weight += observations[i].weight;
            tallies[i].observations++;
            partners[i] = tallies[i].last;
            tallies[i].last = i;
        }
    }

    /** Joins the cheapest pairs, as far as they do not overlap. One of each is left without weight. */
    void join(SeededRandom random) {
        float[] costs = new float[observations.length];
        for (int i = 0; i < costs.length; i++) {
            costs[i] = tallies[i].observations <= FEWEST_SAMPLES || partners[i] == NO_PARTNER
                    ? Float.POSITIVE_INFINITY
                    : cost(i);
        }
        double[] ones = new double[costs.length];
        Arrays.fill(ones, 1);
        float limit = new WeightedValues(costs, ones).valueAt((double) costs.length / ONE_IN);
        boolean[] joined = new boolean[costs.length];
        for (int i = 0; i < costs.length; i++) {
            if (costs[i] <= limit && Float.isFinite(costs[i]) && !joined[partners[i]]) {
                joined[i] = true;
                Observation older = observations[partners[i]];
                Observation newer = observations[i];
                if (random.nextDouble() * (double) (older.weight + newer.weight) < (double) older.weight) {
                    older.absorb(newer);
                } else {
                    newer.absorb(older);
                }
            }
        }
    }

    private float cost(int i) {
        Observation older = observations[partners[i]];
        Observation newer = observations[i];
        StateTally state = tallies[i];
        float weight = (float) (older.weight + newer.weight);
        float ward = distance(older, newer) * older.weight * newer.weight / weight;
        // By Ward's criterion alone, one observation would grow until it stood for most of a steady stream.
        float excess = Math.max(1, weight * state.observations / state.weight / ONE_IN);
        // Only stretches that adjoin can be relabelled later, and a rare state needs more than its share of the room.
        return ward
                * excess
                * excess
                * (older.to == newer.from ? 1 : ONE_IN)
                / (float) Math.sqrt((double) state.weight);
    }

    /** Never 0, so that equal observations are joined by their weights. No one feature may decide alone. */
    private float distance(Observation a, Observation b) {
        float most = (float) (Scores.OUTLIER * Scores.OUTLIER);
        float sum = (float) (NEGLIGIBLE * NEGLIGIBLE);
        for (int feature = 0; feature < scales.length; feature++) {
            float step = (a.value(feature) - b.value(feature)) * scales[feature];
            sum += Float.isNaN(step) ? 0 : Math.min(most, step * step);
        }
        return sum;
    }

    /** Returns for each feature 1 over its mean deviation; half of that for any but the level. */
    private float[] scales(int features) {
        float[] means = new float[features];
        float[] deviations = new float[features];
        float share = (float) ONE_IN / observations.length;
        for (int i = 0; i < observations.length; i += ONE_IN) {
            for (int feature = 0; feature < features; feature++) {
                float value = observations[i].value(feature);
                means[feature] += Float.isNaN(value) ? 0 : share * value;
            }
        }
        for (int i = 0; i < observations.length; i += ONE_IN) {
            for (int feature = 0; feature < features; feature++) {
                float value = observations[i].value(feature);
                deviations[feature] += Float.isNaN(value) ? 0 : share * Math.abs(value - means[feature]);
            }
        }
        for (int feature = 0; feature < features; feature++) {
            float weight = Feature.at(feature) == Feature.LEVEL ? 1 : 0.5f;
            deviations[feature] = deviations[feature] > 0 ? weight / deviations[feature] : 0;
        }
        return deviations;
    }

    private static final class StateTally {
        long weight;
        int observations;
        int last = NO_PARTNER;
    }
}
