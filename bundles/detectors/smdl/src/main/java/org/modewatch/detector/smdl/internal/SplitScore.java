package org.modewatch.detector.smdl.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.changes.Moments;
import org.modewatch.changes.Normalizer;
import org.modewatch.changes.Past;

/** The SMDL score: the nats per sample that are saved by coding the two latest windows apart rather than together. */
public final class SplitScore implements Stateful {
    private final Past past;
    private final Coder coder;
    private final int window;
    private final double penalty;
    private final Moments left;
    private final Moments right;
    private final Moments both;
    private final double[] savings;

    /**
     * Scores a past that keeps more than two windows.
     *
     * @param normalizer gives the cost of the second model; null to leave that out
     */
    public SplitScore(Past past, Coder coder, int window, @Nullable Normalizer normalizer) {
        this.past = past;
        this.coder = coder;
        this.window = window;
        penalty = normalizer == null ? 0 : coder.penalty(normalizer, window);
        left = coder.newMoments();
        right = coder.newMoments();
        both = coder.newMoments();
        savings = new double[coder.channels()];
    }

    /** Returns the position of the split, which is that of the right window's first sample. */
    public long position() {
        return past.end() - window;
    }

    /** To be called once after each sample. Returns whether both windows are full. */
    public boolean advance() {
        long split = position();
        if (split < window) {
            return false;
        }
        if (split == window) {
            left.fit(past, 0, split);
            right.fit(past, split, past.end());
        } else {
            left.slide(past, split - window);
            right.slide(past, split);
        }
        return true;
    }

    /** Computes the score at {@link #position}. */
    public double value() {
        both.join(left, right);
        Arrays.fill(savings, 0);
        coder.addLengths(both, 1, savings);
        coder.addLengths(left, -0.5, savings);
        coder.addLengths(right, -0.5, savings);
        double score = coder.isBinary() ? 0 : penalty;
        for (double saving : savings) {
            score += saving;
        }
        return score;
    }

    /** Returns one channel's part of the last {@link #value}, in nats over both windows. */
    double saving(int channel) {
        return 2 * window * savings[channel];
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        left.save(out);
        right.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        left.restore(in);
        right.restore(in);
    }
}
