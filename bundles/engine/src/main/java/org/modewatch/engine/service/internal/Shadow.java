package org.modewatch.engine.service.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;
import org.modewatch.engine.pipeline.Swap;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.service.ShadowReport;
import org.modewatch.engine.stream.Recipe;

/** A candidate that sees the same samples as the streams in use, and whose output is only compared with theirs. */
final class Shadow {
    /** Bounds the memory for a detector that keeps founding modes; samples of further pairs count as disagreeing. */
    private static final int MOST_PAIRS = 100_000;

    private final Swap swap;
    private final Fleet candidate;
    private final Fleet active;
    private final long activeNanosAtStart;
    private final Tally activeTally = new Tally();
    private final Tally candidateTally = new Tally();
    private final Map<Pair, Long> together = new HashMap<>();
    private long samples;

    private record Pair(String key, int active, int candidate) {}

    Shadow(Swap swap, Fleet active, Recipe recipe) {
        this.swap = swap;
        this.active = active;
        candidate = active.with(recipe);
        candidate.takeOutput();
        activeNanosAtStart = active.nanos();
    }

    Swap swap() {
        return swap;
    }

    Recipe recipe() {
        return candidate.recipe();
    }

    /** Processes the blocks from which the streams in use made {@code theirs}, run for run. */
    void process(List<Samples> blocks, int mostKeys, List<Output> theirs) {
        candidate.process(blocks, mostKeys, rows -> {});
        List<Output> ours = candidate.takeOutput();
        for (int run = 0; run < ours.size(); run++) {
            activeTally.add(theirs.get(run));
            candidateTally.add(ours.get(run));
            pair(theirs.get(run).labels(), ours.get(run).labels());
        }
    }

    ShadowReport report() {
        return new ShadowReport(
                samples,
                (double) agreeing() / samples,
                activeTally.side(active, (double) (active.nanos() - activeNanosAtStart) / samples),
                candidateTally.side(candidate, (double) candidate.nanos() / samples));
    }

    private void pair(List<Labels> theirs, List<Labels> ours) {
        for (Labels a : theirs) {
            samples += a.count();
            for (Labels b : ours) {
                long shared = Math.min(a.from() + a.count(), b.from() + b.count()) - Math.max(a.from(), b.from());
                Pair pair = new Pair(a.key(), a.live(), b.live());
                if (shared > 0 && (together.size() < MOST_PAIRS || together.containsKey(pair))) {
                    together.merge(pair, shared, Long::sum);
                }
            }
        }
    }

    /** Modes founded since the start may have other ids on the two sides, so the largest overlaps are matched first. */
    private long agreeing() {
        Set<Pair> used = new HashSet<>();
        long agreeing = 0;
        for (Map.Entry<Pair, Long> overlap : together.entrySet().stream()
                .sorted(Map.Entry.<Pair, Long>comparingByValue().reversed())
                .toList()) {
            Pair pair = overlap.getKey();
            List<Pair> halves =
                    List.of(new Pair(pair.key(), pair.active(), -1), new Pair(pair.key(), -1, pair.candidate()));
            if (Collections.disjoint(used, halves)) {
                used.addAll(halves);
                agreeing += overlap.getValue();
            }
        }
        return agreeing;
    }

    private static final class Tally {
        private long changes;
        private long newModes;

        void add(Output output) {
            for (Event event : output.events()) {
                if (event.detail() instanceof Event.Mode settled) {
                    changes += settled.previous() != 0 && settled.previous() != settled.mode() ? 1 : 0;
                    newModes += settled.isNew() ? 1 : 0;
                }
            }
        }

        ShadowReport.Side side(Fleet fleet, double nanosPerSample) {
            return new ShadowReport.Side(fleet.recipe().toString(), changes, newModes, nanosPerSample);
        }
    }
}
