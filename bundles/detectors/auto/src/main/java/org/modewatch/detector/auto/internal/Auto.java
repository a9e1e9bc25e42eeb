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
 * Cuts the stream where its latest blocks, of any size, stand apart from all the others since the last cut, where its
 * {@link Shape} changes, or where one of the {@link Transients} begins. {@link Naming} gives each visit its mode.
 */
final class Auto implements Detector, Stateful {
    /** The longest that a change can be asked to last. */
    static final int LONGEST_MIN_DURATION = Scale.RECENT * Visit.LARGEST_BLOCK;

    private enum Cause {
        BLOCKS,
        SHAPE,
        TRANSIENT
    }

    private final int channels;
    private final double limit;
    private final LongSupplier minDuration;
    private final Despiker despiker;
    private final Past past;
    private final Shape shape;
    private final Transients transients;
    private final Naming naming;
    private Visit visit;

    /** Creates a detector that divides its thresholds by {@code sensitivity}; {@code minDuration} gives samples. */
    Auto(int channels, double sensitivity, LongSupplier minDuration) {
        this.channels = channels;
        this.minDuration = minDuration;
        limit = 1 / sensitivity;
        despiker = new Despiker(channels);
        past = new Past(channels);
        shape = new Shape(past, limit, minDuration);
        transients = new Transients(past);
        naming = new Naming(limit);
        visit = new Visit(channels, 0);
    }

    @Override
    public void update(long position, double[] sample, Findings findings) {
        if (despiker.isEmpty()) {
            restart(position);
        }
        for (int copies = despiker.add(sample); copies > 0; copies--) {
            past.add(despiker.clean());
        }
        catchUp(findings);
        if (naming.isDue(visit.end()) && transients.shedsFirstHalf(visit)) {
            visit = new Visit(channels, visit.start() + visit.length() / 2);
            catchUp(findings);
        }
        if (naming.isDue(visit.end())) {
            naming.look(visit, findings);
        }
    }

    @Override
    public void finish(Findings findings) {
        if (!despiker.isEmpty()) {
            while (cutByShape(visit.end(), findings)) {
                catchUp(findings);
            }
            naming.finish(visit.profile(), findings);
        }
        despiker.clear();
        restart(0);
    }

    @Override
    public long warmUpLeft() {
        return naming.samplesUntilNamed(visit.end());
    }

    private void restart(long position) {
        past.restart(position);
        transients.clear();
        naming.restart(position);
        visit = new Visit(channels, position);
    }

    /** Gives the visit the samples that it lacks: one, or many after a cut. */
    private void catchUp(Findings findings) {
        while (visit.end() < past.end()) {
            int closedScales = visit.add(past.sample(visit.end()));
            Scale changed = changedScale(closedScales);
            long firstHeld = visit.end() - Scale.HELD * Visit.SMALLEST_BLOCK;
            if (changed != null) {
                cutUnlessShapeIsEarlier(ChangePoint.locate(visit, changed, past), Cause.BLOCKS, findings);
            } else if (closedScales > 0 && transientBeginsAt(firstHeld)) {
                cutUnlessShapeIsEarlier(firstHeld, Cause.TRANSIENT, findings);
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

    private boolean transientBeginsAt(long position) {
        long age = naming.age(position);
        return age >= minDuration.getAsLong() && transients.begins(visit.scale(0), age);
    }

    /** An earlier change of shape would otherwise stay in the ended visit. */
    private void cutUnlessShapeIsEarlier(long change, Cause cause, Findings findings) {
        if (!cutByShape(change, findings)) {
            cut(change, cause, findings);
        }
    }

    /** Cuts the visit if its shape changes before {@code end}, and returns whether it did. */
    private boolean cutByShape(long end, Findings findings) {
        OptionalLong change = shape.change(visit.start(), end);
        change.ifPresent(position -> cut(position, Cause.SHAPE, findings));
        return change.isPresent();
    }

    /** Ends the visit before {@code change}. */
    private void cut(long change, Cause cause, Findings findings) {
        int mode = naming.end(profileUpTo(change), change, findings);
        transients.afterVisit(mode, naming.age(change));
        long seen = past.end() - change;
        switch (cause) {
            case BLOCKS -> naming.begin(change, seen, 0);
            case SHAPE -> naming.begin(change, seen, mode); // blocks might take the two for the same
            case TRANSIENT -> {
                transients.expect(visit.scale(0));
                long untilPassed = 2 * Math.max(Transients.CALM, minDuration.getAsLong());
                naming.begin(change, Math.max(seen, untilPassed), 0);
            }
        }
        visit = new Visit(channels, change);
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
        despiker.save(out);
        past.save(out);
        transients.save(out);
        naming.save(out);
        visit.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        despiker.restore(in);
        past.restore(in);
        transients.restore(in);
        naming.restore(in, channels);
        visit = Visit.read(in, channels);
    }
}
