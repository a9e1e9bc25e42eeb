package org.modewatch.detector.auto.internal;

import java.util.Optional;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.detect.Findings;
import org.modewatch.detector.auto.internal.Regimes.Match;

/**
 * Says which mode the present visit is to. A state starts out in its latest mode. A visit with waveforms then gets the
 * closest matching mode of its state, or a new one if none matches, and is looked at again as it grows.
 */
final class Naming {
    /** A shorter visit shows too little texture to be judged. */
    static final int FIRST_LOOK = Waveforms.STRETCH / 4;

    private static final long NEVER = Long.MAX_VALUE;
    private static final int NONE = 0;

    private final Modes modes;
    private final Separation separation;
    private final AutoOptions options;

    private int state = NONE;
    private int mode = NONE;
    private long since;

    /** Whether the present visit has created its mode, which is given up if a known one turns out to fit. */
    private boolean created;

    /** A mode that the present visit is not to, if any. */
    private int excluded = NONE;

    /** The age of the visit at which its mode is next considered. */
    private long nextLook;

    Naming(Modes modes, Separation separation, AutoOptions options) {
        this.modes = modes;
        this.separation = separation;
        this.options = options;
    }

    boolean hasState() {
        return state != NONE;
    }

    Regimes regimes() {
        return modes.of(state);
    }

    /** Returns the position at which the present visit began. */
    long since() {
        return since;
    }

    /** Starts a visit to another state. */
    void enter(int newState, long start, Findings findings) {
        if (hasState() && !modes.hasState(newState)) {
            divide(newState, start, findings);
        }
        giveUpCreatedMode(findings);
        state = newState;
        begin(start, FIRST_LOOK, NONE);
        mode = regimes().latest();
        findings.settle(mode, start);
    }

    /** Ends the visit before {@code change}, and starts another in the same state, of which {@code seen} samples are known. */
    void cut(long change, Profile profile, long seen, boolean mustDiffer, Findings findings) {
        end(change, profile, findings);
        begin(change, seen, mustDiffer ? mode : NONE);
        mode = NONE;
    }

    /** Ends the visit before {@code change}. */
    void end(long change, Profile profile, Findings findings) {
        boolean reported = mode != NONE;
        mode = choose(profile, findings);
        if (reported) {
            findings.revise(since, change - 1, mode);
        } else {
            findings.settle(mode, since);
        }
        regimes().learn(mode, profile);
        created = false;
    }

    boolean isDue(long end) {
        return end - since >= nextLook;
    }

    /** Longer blocks tell finer differences, so a visit is looked at again as it grows, for a bounded time. */
    void look(long end, Profile profile, Findings findings) {
        mode = choose(profile, findings);
        findings.settle(mode, since);
        nextLook = end - since > Past.CAPACITY ? NEVER : (end - since) * 3 / 2;
    }

    /** Follows merges. Returns whether the present visit's mode is gone, so that it has to start anew. */
    boolean hasLostMode() {
        if (state == NONE || (modes.hasState(state) && regimes().modes().contains(mode))) {
            return false;
        }
        created = false;
        return true;
    }

    int state() {
        return state;
    }

    /** Leaves the present state, without entering another. */
    void leave(Findings findings) {
        giveUpCreatedMode(findings);
        state = NONE;
        mode = NONE;
        created = false;
    }

    /** Merges regimes while there are more modes than were asked for. */
    void keepToCount(Findings findings) {
        boolean merged = true;
        while (merged && options.modes() > 0 && modes.count() > options.modes()) {
            merged = makeRoom(Double.POSITIVE_INFINITY, findings);
        }
    }

    /** Blocks may have seen a new state before the tree did. It then takes over the modes that they made for it. */
    private void divide(int newState, long start, Findings findings) {
        for (int early : regimes().createdSince(start - FIRST_LOOK)) {
            if (!modes.hasState(newState)) {
                modes.add(newState, early);
                regimes().remove(early);
            } else if (!findings.isNamed(early)) {
                findings.merge(early, modes.of(newState).latest());
                regimes().remove(early);
            }
        }
        created &= regimes().modes().contains(mode);
        if (regimes().modes().size() == 1) {
            regimes().waveforms.clear(); // its swings may have been the changes between the two states
        }
    }

    /** A visit that ends too soon to be judged keeps no mode of its own. */
    private void giveUpCreatedMode(Findings findings) {
        if (created && !findings.isNamed(mode)) {
            regimes().remove(mode);
            findings.merge(mode, regimes().latest());
        }
    }

    private void begin(long start, long firstLook, int excludedMode) {
        since = start;
        nextLook = firstLook;
        excluded = excludedMode;
        created = false;
    }

    private int choose(Profile profile, Findings findings) {
        if (nextLook == NEVER || (created && findings.isNamed(mode))) {
            return mode;
        }
        int own = created ? mode : NONE;
        Optional<Match> closest = regimes().closest(profile, other -> other != own && other != excluded, separation);
        double distance = closest.map(Match::separation).orElse(Double.POSITIVE_INFINITY);
        if (distance >= options.limit() && (created || hasRoom() || makeRoom(distance, findings))) {
            int chosen = created ? mode : modes.create(regimes(), since);
            created = true;
            return chosen;
        }
        int known = closest.map(Match::mode).orElse(excluded);
        if (created) {
            regimes().remove(mode);
            findings.merge(mode, known);
            created = false;
        }
        return known;
    }

    private boolean hasRoom() {
        return options.modes() == 0 || modes.count() < options.modes();
    }

    /** Merges two other modes that differ by less than {@code limit}, and returns whether there were such. */
    private boolean makeRoom(double limit, Findings findings) {
        return modes.mergeClosest(other -> !(created && other == mode) && !findings.isNamed(other), limit, findings);
    }

    void save(StateWriter out) {
        out.writeInts(new int[] {state, mode, excluded});
        out.writeLong(since);
        out.writeLong(nextLook);
        out.writeBoolean(created);
    }

    void restore(StateReader in) {
        int[] saved = in.readInts();
        state = saved[0];
        mode = saved[1];
        excluded = saved[2];
        since = in.readLong();
        nextLook = in.readLong();
        created = in.readBoolean();
    }
}
