package org.modewatch.engine.stream;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * How long one channel has had no value, against how long is usual for it. Lengths are in samples, so a tag that is
 * filled in every 60th row has a usual interval of 60.
 */
final class Silence {
    // Both in usual intervals.
    private static final int MISSING_AFTER = 10;
    private static final int ALARMING_AFTER = 60;

    private static final double ALARMING_SECONDS = 3600;

    /** The longest ordinary silence until two values have shown the channel's pace. */
    private static final int UNKNOWN_PACE = 1000;

    /** The weight of the latest interval in the usual one. */
    private static final double FADING = 0.125;

    private boolean started;
    private long length;

    /** The usual interval, or 0 while it is unknown. */
    private double usual;

    /** Not saved, since the warning does not outlast the process either. */
    private boolean reported;

    /** Notes a sample in which the channel has a value. */
    void end() {
        if (started) {
            double interval = length + 1.0;
            // The cap keeps one outage from passing for a slower pace.
            usual = usual == 0 ? interval : usual + FADING * (Math.min(interval, MISSING_AFTER * usual) - usual);
        }
        started = true;
        length = 0;
        reported = false;
    }

    /** Notes a sample in which only other channels have values. */
    void extend() {
        length++;
    }

    boolean isUnusual() {
        return length > (usual == 0 ? UNKNOWN_PACE : MISSING_AFTER * usual);
    }

    /** Returns true once for a silence that a user should hear of; {@code period} is in seconds, or NaN. */
    boolean becomesAlarming(double period) {
        if (reported || !isUnusual()) {
            return false;
        }
        reported = length > ALARMING_AFTER * usual || length * period >= ALARMING_SECONDS;
        return reported;
    }

    void save(StateWriter out) {
        out.writeBoolean(started);
        out.writeLong(length);
        out.writeDouble(usual);
    }

    void restore(StateReader in) {
        started = in.readBoolean();
        length = in.readLong();
        usual = in.readDouble();
    }
}
