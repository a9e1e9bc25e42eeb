package org.modewatch.engine.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** A few raw stretches of one mode, from which another detector can learn it. Longer ones are preferred. */
final class Examples {
    private static final int MOST_STRETCHES = 4;

    private final int enough;
    private List<PackedStretch> stretches = List.of();
    private long revision;

    /** Creates a collection that stops growing once it has {@code enough} samples. */
    Examples(int enough) {
        this.enough = enough;
    }

    /** Returns what would be kept if {@code offers} were offered. */
    List<Stretch> stretchesWith(List<Stretch> offers) {
        Examples trial = new Examples(enough);
        trial.stretches = stretches;
        trial.offer(offers);
        return trial.stretches();
    }

    List<Stretch> stretches() {
        return stretches.stream().map(PackedStretch::unpack).toList();
    }

    /** Returns a number that changes whenever the kept samples do. It is not saved. */
    long revision() {
        return revision;
    }

    /** Returns whether a stretch of that length could improve on what is kept, and so is worth copying. */
    boolean wants(long length) {
        int samples = 0;
        for (PackedStretch kept : stretches) {
            if (length > kept.length()) {
                return true;
            }
            samples += kept.length();
        }
        return samples < enough && stretches.size() < MOST_STRETCHES;
    }

    void offer(List<Stretch> offers) {
        keepBest(Stream.concat(stretches.stream(), offers.stream().map(PackedStretch::of)));
    }

    boolean overlaps(long from, long to) {
        for (PackedStretch kept : stretches) {
            if (kept.overlaps(from, to)) {
                return true;
            }
        }
        return false;
    }

    /** Cuts out the samples from index {@code from} up to {@code to}, which have turned out to be another mode's. */
    void retract(long from, long to) {
        keepBest(stretches.stream()
                .flatMap(kept -> kept.overlaps(from, to)
                        ? Stream.of(kept.between(kept.start(), from), kept.between(to, kept.end()))
                        : Stream.of(kept)));
    }

    /** Counts indexes from {@code origin} on, because another recording starts there. */
    void rebase(long origin) {
        stretches = stretches.stream()
                .map(kept -> kept.startingAt(kept.start() - origin))
                .toList();
    }

    private void keepBest(Stream<PackedStretch> candidates) {
        List<PackedStretch> best = new ArrayList<>();
        int samples = 0;
        for (PackedStretch candidate : candidates
                .sorted(Comparator.comparingInt(PackedStretch::length).reversed())
                .toList()) {
            boolean fresh = best.stream().noneMatch(kept -> kept.overlaps(candidate.start(), candidate.end()));
            if (fresh && candidate.length() > 0 && samples < enough && best.size() < MOST_STRETCHES) {
                best.add(candidate);
                samples += candidate.length();
            }
        }
        if (!best.equals(stretches)) {
            stretches = List.copyOf(best);
            revision++;
        }
    }

    void save(StateWriter out) {
        out.writeEach(stretches, stretch -> stretch.save(out));
    }

    void restore(StateReader in) {
        stretches = List.copyOf(in.readEach(() -> PackedStretch.read(in)));
    }
}
