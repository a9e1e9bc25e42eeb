package org.modewatch.detector.smdl.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.changes.Past;

/**
 * The automatic threshold. A peak of the score is a change if, in some channel, splitting there saves far more nats
 * than is usual: than splits have saved earlier in this segment, and than splitting its two windows further does. Slow
 * wander, bursts and outliers raise those as well, and a change does not.
 */
final class AdaptiveScan implements Scan {
    /** A change saves this many times the usual. */
    private static final double FACTOR = 32;

    /** However calm the segment was, it also saves this many times a further split. A lone outlier reaches 4. */
    private static final double LOCAL_FACTOR = 6;

    /** The further splits count for this many earlier ones. */
    private static final int LOCAL_WEIGHT = 3;

    /** Less is never taken as usual. In white noise, a split saves one nat on average. */
    private static final double LEAST_SAVING = 0.6;

    /** In windows. At 1, the limit would be exact for a step in the mean; more leaves room for the variance. */
    private static final double SATURATION = 1.5;

    private static final int SPLITS_KEPT = 48;

    /** A longer window is scored at only this many positions in its length. */
    private static final int SCORES_PER_WINDOW = 100;

    private final int window;
    private final int stride;
    private final SplitScore score;
    private final Peaks peaks;
    private final Closeup closeup;

    /** Each channel's log saving at the splits {@code window + i * spacing}. */
    private final Past earlier;

    private final int spacing;
    private final double[] logs;
    private final double[] sums;

    AdaptiveScan(Past past, Coder coder, int window) {
        this.window = window;
        stride = Math.max(1, window / SCORES_PER_WINDOW);
        spacing = window / 2 / stride * stride;
        score = new SplitScore(past, coder, window, null);
        peaks = new Peaks(FACTOR * LEAST_SAVING / (2 * window));
        closeup = new Closeup(past, coder, window);
        earlier = new Past(coder.channels(), SPLITS_KEPT);
        logs = new double[coder.channels()];
        sums = new double[coder.channels()];
    }

    /** Returns how many samples must be kept for a {@code window}. */
    static int memory(int window) {
        return 2 * window + window / 2;
    }

    @Override
    public long advance(long lastChange) {
        if (!score.advance() || (score.position() - window) % stride != 0) {
            return Peaks.NONE;
        }
        long peak = peaks.unbeatenFor(spacing, score.position(), score.value());
        if ((score.position() - window) % spacing == 0) {
            for (int channel = 0; channel < logs.length; channel++) {
                logs[channel] = logOf(score.saving(channel));
            }
            earlier.add(logs);
        }
        return confirmed(peak, lastChange);
    }

    @Override
    public long finish(long lastChange) {
        long change = confirmed(peaks.flush(), lastChange);
        earlier.clear();
        return change;
    }

    private long confirmed(long peak, long lastChange) {
        if (peak == Peaks.NONE || peak - lastChange < window - window / Closeup.PARTS) {
            return Peaks.NONE; // a peak so close to a known change is its echo
        }
        closeup.measure(peak);
        long splits = sumEarlier(lastChange, peak);
        for (int channel = 0; channel < sums.length; channel++) {
            double further = closeup.furtherSaving(channel);
            double usual = StrictMath.exp((sums[channel] + LOCAL_WEIGHT * logOf(further)) / (splits + LOCAL_WEIGHT));
            if (closeup.saving(channel) > Math.max(limit(usual), LOCAL_FACTOR * further)) {
                return peak;
            }
        }
        return Peaks.NONE;
    }

    /** A saving is the logarithm of a ratio of variances, and the factor applies to that ratio's excess over 1. */
    private double limit(double usual) {
        double scale = SATURATION * window;
        return scale * StrictMath.log1p(FACTOR * StrictMath.expm1(usual / scale));
    }

    /** Sums the log savings of the splits whose windows lie between two positions, and returns their number. */
    private long sumEarlier(long from, long to) {
        long first = Math.max(earlier.start(), (from + spacing - 1) / spacing);
        long end = Math.max(first, Math.floorDiv(to - 2L * window, spacing) + 1);
        Arrays.fill(sums, 0);
        for (long split = first; split < end; split++) {
            earlier.read(split, logs);
            for (int channel = 0; channel < sums.length; channel++) {
                sums[channel] += logs[channel];
            }
        }
        return end - first;
    }

    private static double logOf(double saving) {
        return StrictMath.log(saving > LEAST_SAVING ? saving : LEAST_SAVING);
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        score.save(out);
        peaks.save(out);
        earlier.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        score.restore(in);
        peaks.restore(in);
        earlier.restore(in);
    }
}
