package org.modewatch.detector.density.internal;

import java.util.ArrayList;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * The paper's on-line segmentation (equations 9 to 12), with cut-off and buffer limit. Each recent window is a
 * candidate prototype. A path keeps only its last segment: what comes before is the best path up to there.
 */
final class OnlineViterbi {
    private final Scale scale;
    private final SlidingIse ise;
    private final double penalty;
    private final int buffer;
    private final long first;
    private final int mask;

    // By candidate: the best path that now ends with it as the prototype (the c-paths).
    private final double[] costs;
    private final long[] starts;

    // By time: the best path up to then (the o-paths).
    private final double[] bestCosts;
    private final long[] bestStarts;

    private long bestPrototype;
    private long oldest;
    private long now;

    /** Prepares to segment the vectors from {@code from} on. */
    OnlineViterbi(Trajectory trajectory, Tuning tuning, Scale scale, long from) {
        this.scale = scale;
        ise = new SlidingIse(trajectory, tuning.window(), scale.bandwidth(), tuning.buffer() + 1);
        penalty = tuning.penalty(scale);
        buffer = tuning.buffer();
        first = from + tuning.window() - 1;
        oldest = first;
        now = first - 1;
        costs = new double[Rings.size(tuning.horizon() + tuning.window())];
        starts = new long[costs.length];
        bestCosts = new double[costs.length];
        bestStarts = new long[costs.length];
        mask = costs.length - 1;
    }

    static OnlineViterbi read(StateReader in, Trajectory trajectory, Tuning tuning) {
        OnlineViterbi viterbi =
                new OnlineViterbi(trajectory, tuning, Scale.read(in), in.readLong() - tuning.window() + 1);
        viterbi.bestPrototype = in.readLong();
        viterbi.oldest = in.readLong();
        viterbi.now = in.readLong();
        viterbi.ise.restore(in);
        Rings.restore(in, viterbi.costs, viterbi.bestCosts);
        Rings.restore(in, viterbi.starts);
        Rings.restore(in, viterbi.bestStarts);
        return viterbi;
    }

    Scale scale() {
        return scale;
    }

    /** Takes all vectors before {@code end} that it has not seen yet. */
    void advanceTo(long end) {
        while (now < end - 1) {
            if (++now == first) {
                ise.place(now, now, now);
                starts[slot(now)] = now;
                bestStarts[slot(now)] = now;
            } else {
                ise.slide(now, oldest, now);
                admitCandidate();
                extendPaths();
            }
        }
    }

    /** Returns the windows after {@code after} at which the best path switches its prototype, in order. */
    List<Long> switches(long after) {
        List<Long> switches = new ArrayList<>();
        long limit = Math.max(first, after);
        for (long end = now; end > limit && bestStarts[slot(end)] > limit; end = bestStarts[slot(end)] - 1) {
            switches.add(0, bestStarts[slot(end)]);
        }
        return switches;
    }

    void save(StateWriter out) {
        scale.save(out);
        out.writeLong(first);
        out.writeLong(bestPrototype);
        out.writeLong(oldest);
        out.writeLong(now);
        ise.save(out);
        Rings.save(out, costs, bestCosts);
        out.writeLongs(starts);
        out.writeLongs(bestStarts);
    }

    /** Step 1: lets the newest window stand for the past, which may improve the best paths up to earlier times. */
    private void admitCandidate() {
        double cost = oldest == first ? 0 : Double.POSITIVE_INFINITY;
        long start = first;
        for (long time = oldest; time < now; time++) {
            if (time > first && bestCosts[slot(time - 1)] + penalty < cost) {
                cost = bestCosts[slot(time - 1)] + penalty;
                start = time;
            }
            cost += ise.between(now, time);
            if (cost < bestCosts[slot(time)]) {
                bestCosts[slot(time)] = cost;
                bestStarts[slot(time)] = start;
                bestPrototype = time == now - 1 ? now : bestPrototype;
            }
        }
        costs[slot(now)] = cost;
        starts[slot(now)] = start;
    }

    /** Step 2: extends each path by the newest window, and drops the candidates that a path had to switch back to. */
    private void extendPaths() {
        double switched = bestCosts[slot(now - 1)] + penalty;
        long kept = Math.max(oldest, now - buffer + 1);
        long best = oldest;
        double least = Double.POSITIVE_INFINITY;
        for (long candidate = oldest; candidate <= now; candidate++) {
            int slot = slot(candidate);
            if (switched < costs[slot]) {
                costs[slot] = switched;
                starts[slot] = now;
                kept = candidate < bestPrototype ? Math.max(kept, candidate + 1) : kept;
            }
            costs[slot] += ise.between(now, candidate);
            if (costs[slot] <= least) {
                least = costs[slot];
                best = candidate;
            }
        }
        bestCosts[slot(now)] = costs[slot(best)];
        bestStarts[slot(now)] = starts[slot(best)];
        bestPrototype = best;
        oldest = kept;
    }

    private int slot(long index) {
        return (int) index & mask;
    }
}
