package org.modewatch.engine.sample;

import org.modewatch.engine.input.cell.Spans;

/**
 * The times to which readings are lined up.
 *
 * @param step the time between two samples; 0 gives a sample for each time that has a reading
 * @param origin the time of one of them
 * @param lead how long before its time a sample's readings begin
 */
public record Grid(long step, long origin, long lead) {
    public static final Grid AS_THEY_COME = every(0);

    public static Grid every(long step) {
        return new Grid(step, 0, 0);
    }

    /** Returns the time of the sample to which a reading belongs. */
    long snap(long time) {
        return step == 0 ? time : origin + Math.floorDiv(time - origin + lead, step) * step;
    }

    @Override
    public String toString() {
        return step == 0 ? "lined up by equal times" : "lined up every " + Spans.text(step);
    }
}
