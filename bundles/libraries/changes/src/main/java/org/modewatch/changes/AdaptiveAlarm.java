package org.modewatch.changes;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;

/** Picks out the scores that are far above the usual ones. Of several in a row, only the first raises an alarm. */
final class AdaptiveAlarm implements Stateful {
    private static final double FACTOR = 6;
    private static final double DISCOUNT = 0.1;

    private final double least;
    private final FadingMean usual = new FadingMean(DISCOUNT);
    private boolean raised;

    AdaptiveAlarm(double least) {
        this.least = least;
    }

    /** Returns whether the next score raises an alarm. The first never does, since there is no pattern to break. */
    boolean next(double score) {
        double limit = Double.isNaN(usual.value()) ? Double.POSITIVE_INFINITY : Math.max(least, FACTOR * usual.value());
        usual.add(Math.max(0, Math.min(score, limit))); // capped, so that one metachange does not hide the next
        boolean wasRaised = raised;
        raised = score > limit;
        return raised && !wasRaised;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeBoolean(raised);
        usual.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        raised = in.readBoolean();
        usual.restore(in);
    }
}
