package org.modewatch.detector.auto.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.detect.Findings;
import org.modewatch.detector.auto.internal.Regimes.Match;

/** All modes that have been reported, by their state. It gives them their numbers, and merges them. */
final class Modes {
    private final int channels;
    private final Separation separation;
    private final Map<Integer, Regimes> byState = new TreeMap<>();
    private int lastNumber;

    Modes(int channels, Separation separation) {
        this.channels = channels;
        this.separation = separation;
    }

    boolean hasState(int state) {
        return byState.containsKey(state);
    }

    /** Returns the modes of a state. One that has none yet gets its first, which the caller must report. */
    Regimes of(int state) {
        Regimes regimes = byState.get(state);
        return regimes == null ? add(state, ++lastNumber) : regimes;
    }

    /** Adds a state whose first mode has the number {@code mode}. */
    Regimes add(int state, int mode) {
        Regimes regimes = new Regimes(channels);
        regimes.learn(mode, new Profile());
        byState.put(state, regimes);
        return regimes;
    }

    /** Adds a further mode to a state, and returns its number. */
    int create(Regimes regimes, long position) {
        Profile profile = new Profile();
        profile.created = position;
        regimes.learn(++lastNumber, profile);
        return lastNumber;
    }

    Collection<Regimes> all() {
        return byState.values();
    }

    int count() {
        return all().stream().mapToInt(regimes -> regimes.modes().size()).sum();
    }

    /** Returns whether a channel is a waveform in any state. */
    boolean hasWaveform(int channel) {
        return all().stream().anyMatch(regimes -> regimes.waveforms.has(channel));
    }

    /** Returns whether a channel is a waveform in a state that has several modes. */
    boolean isDividedBy(int channel) {
        return all().stream().anyMatch(regimes -> regimes.modes().size() > 1 && regimes.waveforms.has(channel));
    }

    OptionalInt stateOf(int mode) {
        return byState.keySet().stream()
                .filter(state -> of(state).modes().contains(mode))
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    /**
     * Moves the modes of one state to another. Each is merged with its closest there, unless they differ in texture by
     * {@code limit} or more. Returns whether one has stayed a mode of its own.
     */
    boolean mergeStates(int absorbed, int into, double limit, Findings findings) {
        Regimes gone = byState.remove(absorbed);
        Regimes kept = gone == null ? null : byState.putIfAbsent(into, gone);
        if (gone == null || kept == null) {
            return false;
        }
        kept.waveforms.absorb(gone.waveforms);
        List<Integer> candidates = kept.modes();
        gone.forEach((mode, profile) -> {
            Match closest =
                    kept.closest(profile, candidates::contains, separation).orElseThrow();
            if (closest.separation() < limit) {
                findings.merge(mode, closest.mode());
            } else {
                kept.learn(mode, profile);
            }
        });
        return !candidates.containsAll(kept.modes());
    }

    /** Makes the unnamed modes of a state part of its oldest one. */
    void unite(Regimes regimes, Findings findings) {
        int oldest = Collections.min(regimes.modes());
        for (int mode : regimes.modes()) {
            if (mode != oldest && !findings.isNamed(mode)) {
                regimes.remove(mode);
                findings.merge(mode, oldest);
            }
        }
    }

    /** Merges the two closest {@code allowed} modes of any one state, if they are closer than {@code limit}. */
    boolean mergeClosest(IntPredicate allowed, double limit, Findings findings) {
        Optional<Match> closest = all().stream()
                .flatMap(regimes -> regimes.closestPair(allowed, separation).stream())
                .min(Comparator.comparingDouble(Match::separation))
                .filter(pair -> pair.separation() < limit);
        closest.ifPresent(pair -> {
            Regimes regimes = of(stateOf(pair.mode()).orElseThrow());
            regimes.learn(pair.mode(), regimes.remove(pair.other()));
            findings.merge(pair.other(), pair.mode());
        });
        return closest.isPresent();
    }

    void save(StateWriter out) {
        out.writeInt(lastNumber);
        out.writeEach(byState.entrySet(), state -> {
            out.writeInt(state.getKey());
            state.getValue().save(out);
        });
    }

    void restore(StateReader in) {
        lastNumber = in.readInt();
        in.readEach(() -> Map.entry(in.readInt(), Regimes.read(in, channels)))
                .forEach(state -> byState.put(state.getKey(), state.getValue()));
    }
}
