package org.modewatch.changes;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * Scores a change by its {@link ShiftCode} as soon as a window of samples has followed it. A change cannot be judged if
 * the window before it is no longer kept or begins before the recording.
 */
public final class StateStatistic implements Statistic {
    private static final int USUAL_DELAY = 16_384;
    private static final int USUAL_VALUES = 1 << 20;

    /** Over a whole window. Two equal changes in white noise differ by 4 on average. */
    private static final double NOTABLE_NATS = 50;

    private final int window;
    private final Past past;
    private final Resolution resolution;
    private final ShiftCode code;
    private final Moments before;
    private final Moments after;
    private final Deque<Long> waiting = new ArrayDeque<>();

    /**
     * Creates the statistic for one recording.
     *
     * @param window the samples that are compared on each side of a change, at least 2
     * @param maxDelay the greatest age at which a change can still be judged; 0 for one that suits the channels
     */
    public StateStatistic(int channels, int window, int maxDelay) {
        this.window = window;
        int delay = maxDelay > 0 ? maxDelay : Math.min(USUAL_DELAY, USUAL_VALUES / channels);
        past = new Past(channels, window + Math.max(delay, window + 1));
        resolution = new Resolution(channels);
        code = new ShiftCode(channels, window, resolution);
        before = new Moments(channels, false);
        after = new Moments(channels, false);
    }

    @Override
    public void sample(double[] sample) {
        past.add(sample);
        resolution.add(sample);
    }

    @Override
    public void change(long position) {
        waiting.add(position);
    }

    @Override
    public @Nullable Score poll() {
        if (waiting.isEmpty() || waiting.element() + window >= past.end()) {
            return null;
        }
        long position = waiting.remove();
        if (position - window < past.start()) {
            return new Score(position, Double.NaN);
        }
        before.fit(past, position - window, position);
        after.fit(past, position + 1, position + 1 + window);
        return new Score(position, code.next(before, after));
    }

    @Override
    public double notable() {
        return NOTABLE_NATS / window;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        past.save(out);
        resolution.save(out);
        code.save(out);
        out.writeEach(waiting, out::writeLong);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        past.restore(in);
        resolution.restore(in);
        code.restore(in);
        waiting.addAll(in.readEach(in::readLong));
    }
}
