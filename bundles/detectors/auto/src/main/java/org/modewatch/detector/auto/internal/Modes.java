package org.modewatch.detector.auto.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The profiles of the modes that have had a whole visit, by number. */
final class Modes {
    /** Past this, the mode that was visited longest ago is forgotten. */
    private static final int MOST = 64;

    /** In the order of their last visits. */
    private final Map<Integer, Profile> profiles = new LinkedHashMap<>();

    private int lastNumber;

    boolean has(int mode) {
        return profiles.containsKey(mode);
    }

    int newNumber() {
        return ++lastNumber;
    }

    /** Returns the mode but {@code unlike} that is least separated from {@code visit}, if by less than {@code limit}; or 0. */
    int nearest(Profile visit, double limit, int unlike) {
        int nearest = 0;
        double least = limit;
        for (Map.Entry<Integer, Profile> mode : profiles.entrySet()) {
            double separation = mode.getValue().separation(visit);
            if (separation < least && mode.getKey() != unlike) {
                least = separation;
                nearest = mode.getKey();
            }
        }
        return nearest;
    }

    void learn(int mode, Profile visit) {
        Profile profile = Objects.requireNonNullElseGet(profiles.remove(mode), () -> new Profile(List.of()));
        if (!visit.masks(profile)) {
            profile.pool(visit);
        }
        profiles.put(mode, profile);
        if (profiles.size() > MOST) {
            profiles.remove(profiles.keySet().iterator().next());
        }
    }

    void save(StateWriter out) {
        out.writeInt(lastNumber);
        out.writeEach(profiles.entrySet(), mode -> {
            out.writeInt(mode.getKey());
            mode.getValue().save(out);
        });
    }

    void restore(StateReader in, int channels) {
        lastNumber = in.readInt();
        in.readEach(() -> Map.entry(in.readInt(), Profile.read(in, channels)))
                .forEach(mode -> profiles.put(mode.getKey(), mode.getValue()));
    }
}
