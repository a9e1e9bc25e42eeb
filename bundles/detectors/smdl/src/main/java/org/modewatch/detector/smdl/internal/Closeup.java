package org.modewatch.detector.smdl.internal;

import java.util.Arrays;
import org.modewatch.changes.Moments;
import org.modewatch.changes.Past;

/** Measures, for each channel, the nats that one split saves, and those that splitting its windows further would. */
final class Closeup {
    /** Each window is split further into this many parts. */
    static final int PARTS = 4;

    private final Past past;
    private final Coder coder;
    private final int window;
    private final Moments left;
    private final Moments right;
    private final Moments scratch;
    private final double[] savings;
    private final double[] leftSavings;
    private final double[] rightSavings;

    Closeup(Past past, Coder coder, int window) {
        this.past = past;
        this.coder = coder;
        this.window = window;
        left = coder.newMoments();
        right = coder.newMoments();
        scratch = coder.newMoments();
        savings = new double[coder.channels()];
        leftSavings = new double[coder.channels()];
        rightSavings = new double[coder.channels()];
    }

    void measure(long split) {
        Arrays.fill(savings, 0);
        measureSide(left, split - window, leftSavings);
        measureSide(right, split, rightSavings);
        scratch.join(left, right);
        coder.addLengths(scratch, 2 * window, savings);
    }

    double saving(int channel) {
        return savings[channel];
    }

    /** Returns the saving per further split, in the window where that is larger. */
    double furtherSaving(int channel) {
        return Math.max(leftSavings[channel], rightSavings[channel]) / (PARTS - 1);
    }

    private void measureSide(Moments side, long from, double[] further) {
        Arrays.fill(further, 0);
        side.clear();
        for (int part = 0; part < PARTS; part++) {
            scratch.fit(past, from + part * window / PARTS, from + (part + 1) * window / PARTS);
            coder.addLengths(scratch, -scratch.count(), further);
            side.join(side, scratch);
        }
        coder.addLengths(side, window, further);
        coder.addLengths(side, -window, savings);
    }
}
