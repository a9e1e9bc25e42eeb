package org.modewatch.detector.auto.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.detect.Findings;

/** Says which mode the present visit is to, and thinks again as it grows. */
final class Naming {
    /** A recording's first visit is named after this many samples. */
    private static final int FIRST_LOOK = 32;

    private static final long NEVER = Long.MAX_VALUE;

    private final double limit;
    private final Modes modes = new Modes();

    /** Where the present visit began, with any transient that it has shed since. */
    private long since;

    /** The mode of the present visit, or 0 while it has none. */
    private int mode;

    /** A mode that the present visit is not to, or 0. */
    private int unlike;

    /** The age of the visit at which its mode is next considered. */
    private long nextLook = FIRST_LOOK;

    Naming(double limit) {
        this.limit = limit;
    }

    /** Starts the first visit of a recording. */
    void restart(long position) {
        begin(position, FIRST_LOOK, 0);
    }

    /** Starts a visit that is named at the age {@code firstLook}, and is not to the mode {@code unlike}. */
    void begin(long position, long firstLook, int unlike) {
        this.unlike = unlike;
        since = position;
        mode = 0;
        nextLook = firstLook;
    }

    /** Returns how many samples of the present visit lie before {@code end}. */
    long age(long end) {
        return end - since;
    }

    boolean isDue(long end) {
        return age(end) >= nextLook;
    }

    long samplesUntilNamed(long end) {
        return mode == 0 ? Math.max(0, nextLook - age(end)) : 0;
    }

    /** Longer blocks tell finer differences, so a visit is looked at again as it grows, for a bounded time. */
    void look(Visit visit, Findings findings) {
        mode = name(visit.profile(), findings);
        findings.settle(mode, since);
        long age = age(visit.end());
        nextLook = age > Past.CAPACITY ? NEVER : age * 3 / 2;
    }

    /** Ends the visit before {@code change}, and returns its mode. */
    int end(Profile profile, long change, Findings findings) {
        int named = name(profile, findings);
        if (mode == 0) {
            findings.settle(named, since);
        } else {
            findings.revise(since, change - 1, named);
        }
        modes.learn(named, profile);
        return named;
    }

    /** Ends the last visit of a recording. */
    void finish(Profile profile, Findings findings) {
        int named = name(profile, findings);
        findings.settle(named, since);
        modes.learn(named, profile);
    }

    /** A mode that the visit has founded is given up if a known one fits. */
    private int name(Profile profile, Findings findings) {
        if (nextLook == NEVER) {
            return mode;
        }
        boolean founded = mode != 0 && !modes.has(mode);
        int known = modes.nearest(profile, limit, unlike);
        if (known == 0) {
            return founded ? mode : modes.newNumber();
        }
        if (founded) {
            findings.merge(mode, known);
        }
        return known;
    }

    void save(StateWriter out) {
        out.writeLong(since);
        out.writeInt(mode);
        out.writeInt(unlike);
        out.writeLong(nextLook);
        modes.save(out);
    }

    void restore(StateReader in, int channels) {
        since = in.readLong();
        mode = in.readInt();
        unlike = in.readInt();
        nextLook = in.readLong();
        modes.restore(in, channels);
    }
}
