package org.modewatch.detector.auto.internal;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The modes of one state: one, or several that differ in texture or shape. */
final class Regimes {
    /** Past this, the mode that was visited longest ago is forgotten. */
    private static final int MOST = 64;

    /** How far a mode is from a visit or from the mode {@code other}. */
    record Match(int mode, int other, double separation) {}

    final Waveforms waveforms;

    /** In the order of their last visits. A mode has an empty profile until its first visit has ended. */
    private final Map<Integer, Profile> profiles = new LinkedHashMap<>();

    Regimes(int channels) {
        waveforms = new Waveforms(channels);
    }

    List<Integer> modes() {
        return List.copyOf(profiles.keySet());
    }

    void forEach(BiConsumer<Integer, Profile> action) {
        profiles.forEach(action);
    }

    /** Returns the modes that were created from {@code position} on, the oldest first, and never all of them. */
    List<Integer> createdSince(long position) {
        return profiles.entrySet().stream()
                .filter(mode -> mode.getValue().created >= position)
                .map(Map.Entry::getKey)
                .sorted()
                .limit(profiles.size() - 1L)
                .toList();
    }

    /** Returns the mode that the stream is presumed to be in when it enters the state. */
    int latest() {
        return modes().get(profiles.size() - 1);
    }

    /** Adds a visit, which must not be used afterwards, to a mode, which may be new. */
    void learn(int mode, Profile visit) {
        Profile known = profiles.remove(mode);
        if (known != null) {
            known.pool(visit);
        }
        profiles.put(mode, known == null ? visit : known);
        if (profiles.size() > MOST) {
            profiles.remove(modes().get(0));
        }
    }

    /** Removes a mode that is not the only one, and returns its profile. */
    Profile remove(int mode) {
        return requireNonNull(profiles.remove(mode));
    }

    /** Returns the mode that is closest to a visit, of those that are {@code allowed}. */
    Optional<Match> closest(Profile visit, IntPredicate allowed, Separation separation) {
        return profiles.entrySet().stream()
                .filter(mode -> allowed.test(mode.getKey()))
                .map(mode -> new Match(mode.getKey(), 0, mode.getValue().separation(visit, separation)))
                .min(Comparator.comparingDouble(Match::separation));
    }

    /** Returns the two modes that are closest, of those that are {@code allowed}. */
    Optional<Match> closestPair(IntPredicate allowed, Separation separation) {
        return profiles.entrySet().stream()
                .filter(mode -> allowed.test(mode.getKey()))
                .flatMap(mode ->
                        closest(mode.getValue(), other -> other < mode.getKey() && allowed.test(other), separation)
                                .map(match -> new Match(match.mode, mode.getKey(), match.separation))
                                .stream())
                .min(Comparator.comparingDouble(Match::separation));
    }

    void save(StateWriter out) {
        waveforms.save(out);
        out.writeEach(profiles.entrySet(), mode -> {
            out.writeInt(mode.getKey());
            mode.getValue().save(out);
        });
    }

    static Regimes read(StateReader in, int channels) {
        Regimes regimes = new Regimes(channels);
        regimes.waveforms.restore(in);
        in.readEach(() -> Map.entry(in.readInt(), Profile.read(in)))
                .forEach(mode -> regimes.learn(mode.getKey(), mode.getValue()));
        return regimes;
    }
}
