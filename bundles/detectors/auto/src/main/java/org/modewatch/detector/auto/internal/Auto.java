package org.modewatch.detector.auto.internal;

import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;

/**
 * Cuts the stream where its latest blocks, of any size, stand apart from all the others since the last cut, or where
 * its {@link Shape} changes. The blocks' {@link Separation} also says whether a visit is to a known mode.
 */
final class Auto implements Detector, Stateful {
    /** The longest that a change can be asked to last. */
    static final int LONGEST_MIN_DURATION = Scale.RECENT * Visit.LARGEST_BLOCK;

    /** A recording's first visit is named after this many samples. */
    private static final int FIRST_LOOK = 32;

    private static final long NEVER = Long.MAX_VALUE;

    private final int channels;
    private final double limit;
    private final LongSupplier minDuration;
    private final Despiker despiker;
    private final Past past;
    private final Shape shape;
    private final Modes modes = new Modes();
    private Visit visit;

    /** The mode of the present visit, or 0 while it has none. */
    private int mode;

    /** The mode that the present visit left by a change of shape, or 0. Blocks might take the two for the same. */
    private int unlike;

    /** The length of the visit at which its mode is next considered. */
    private long nextLook = FIRST_LOOK;

    /** Creates a detector that divides its thresholds by {@code sensitivity}; {@code minDuration} gives samples. */
    Auto(int channels, double sensitivity, LongSupplier minDuration) {
        this.channels = channels;
        this.minDuration = minDuration;
        limit = 1 / sensitivity;
        despiker = new Despiker(channels);
        past = new Past(channels);
        shape = new Shape(past, limit, minDuration);
        visit = new Visit(channels, 0);
    }

    @Override
    public void update(long position, double[] sample, Findings findings) {
        if (despiker.isEmpty()) {
            past.restart(position);
            visit = new Visit(channels, position);
        }
        for (int copies = despiker.add(sample); copies > 0; copies--) {
            past.add(despiker.clean());
        }
        catchUp(findings);
        if (visit.length() >= nextLook) {
            mode = name(visit.profile(), findings);
            findings.settle(mode, visit.start());
            // Longer blocks tell finer differences, so a visit is looked at again as it grows, for a bounded time.
            nextLook = visit.length() > Past.CAPACITY ? NEVER : visit.length() * 3 / 2;
        }
    }

    @Override
    public void finish(Findings findings) {
        if (!despiker.isEmpty()) {
            while (cutByShape(visit.end(), findings)) {
                catchUp(findings);
            }
            Profile profile = visit.profile();
            int named = name(profile, findings);
            findings.settle(named, visit.start());
            modes.learn(named, profile);
        }
        despiker.clear();
        past.restart(0);
        visit = new Visit(channels, 0);
        mode = 0;
        unlike = 0;
        nextLook = FIRST_LOOK;
    }

    @Override
    public long warmUpLeft() {
        return mode == 0 ? Math.max(0, nextLook - visit.length()) : 0;
    }

    /** Gives the visit the samples that it lacks: one, or many after a cut. */
    private void catchUp(Findings findings) {
        while (visit.end() < past.end()) {
            Scale changed = changedScale(visit.add(past.sample(visit.end())));
            if (changed != null) {
                long change = ChangePoint.locate(visit, changed, past);
                if (!cutByShape(change, findings)) { // an earlier change would otherwise stay in the ended visit
                    cut(change, findings);
                    unlike = 0;
                }
            } else if (Shape.isDue(visit.length())) {
                cutByShape(visit.end(), findings);
            }
        }
    }

    private @Nullable Scale changedScale(int closedScales) {
        long shortest = closedScales == 0 ? 0 : minDuration.getAsLong();
        for (int i = 0; i < closedScales; i++) {
            Scale scale = visit.scale(i);
            if ((long) Scale.RECENT * scale.earlier().size >= shortest && scale.separation() > limit) {
                return scale;
            }
        }
        return null;
    }

    /** Cuts the visit if its shape changes before {@code end}, and returns whether it did. */
    private boolean cutByShape(long end, Findings findings) {
        OptionalLong change = shape.change(visit.start(), end);
        if (change.isPresent()) {
            unlike = cut(change.getAsLong(), findings);
        }
        return change.isPresent();
    }

    /** Ends the visit before {@code change}, and returns its mode. */
    private int cut(long change, Findings findings) {
        Profile profile = profileUpTo(change);
        int named = name(profile, findings);
        if (mode == 0) {
            findings.settle(named, visit.start());
        } else {
            findings.revise(visit.start(), change - 1, named);
        }
        modes.learn(named, profile);
        visit = new Visit(channels, change);
        mode = 0;
        nextLook = past.end() - change;
        return named;
    }

    /** Returns the mode of the present visit. One that the visit has founded is given up if a known one fits. */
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

    private Profile profileUpTo(long change) {
        if (visit.start() < past.oldest()) {
            return visit.earlierProfile();
        }
        Visit exact = new Visit(channels, visit.start());
        while (exact.end() < change) {
            exact.add(past.sample(exact.end()));
        }
        return exact.profile();
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeInt(mode);
        out.writeInt(unlike);
        out.writeLong(nextLook);
        despiker.save(out);
        past.save(out);
        modes.save(out);
        visit.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        mode = in.readInt();
        unlike = in.readInt();
        nextLook = in.readLong();
        despiker.restore(in);
        past.restore(in);
        modes.restore(in, channels);
        visit = Visit.read(in, channels);
    }
}
