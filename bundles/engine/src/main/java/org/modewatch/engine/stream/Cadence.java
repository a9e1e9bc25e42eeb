package org.modewatch.engine.stream;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.sample.Silences;

/** The time of a stream's latest sample, and the mean time from one sample to the next. */
final class Cadence {
    /** An outage counts as this many usual steps at most. */
    private static final int LONGEST_STEP = 100;

    private final Silences silences = new Silences();
    private long time = Samples.NO_TIME;
    private double nanos;
    private long steps;

    /** Takes the time of the next sample, and returns the length of the gap before it, if there is one. */
    @Nullable
    Duration advance(long next) {
        Duration gap = null;
        if (time != Samples.NO_TIME && next >= time) {
            double step = (double) (next - time);
            nanos += nanos > 0 && step * steps > LONGEST_STEP * nanos ? LONGEST_STEP * nanos / steps : step;
            steps++;
            gap = silences.isGap(next - time) ? Duration.ofNanos(next - time) : null;
        }
        time = next;
        return gap;
    }

    /** Makes no step of the time from the last sample to the next. */
    void interrupt() {
        time = Samples.NO_TIME;
    }

    long time() {
        return time;
    }

    /** Returns the mean step in seconds, or NaN if time has not advanced. */
    double period() {
        return nanos > 0 ? nanos / steps / 1e9 : Double.NaN;
    }

    void save(StateWriter out) {
        out.writeLong(time);
        out.writeDouble(nanos);
        out.writeLong(steps);
        silences.save(out);
    }

    void restore(StateReader in) {
        time = in.readLong();
        nanos = in.readDouble();
        steps = in.readLong();
        silences.restore(in);
    }
}
