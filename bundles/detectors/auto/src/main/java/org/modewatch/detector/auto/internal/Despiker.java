package org.modewatch.detector.auto.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Takes lone glitches out. To tell a glitch from a step it needs the next sample, so it is one sample behind. */
final class Despiker {
    /** A glitch lies this many typical steps beyond both its neighbours. */
    private static final double GLITCH = 30;

    private static final int MEMORY = 1024;

    private final double[] clean;
    private final double[] waiting;
    private final double[] typicalStep;
    private int count;

    Despiker(int channels) {
        clean = new double[channels];
        waiting = new double[channels];
        typicalStep = new double[channels];
    }

    /**
     * Takes a sample, and returns how many samples {@link #clean} now stands for. The first has only one neighbour and
     * cannot be checked, so the second stands for both.
     */
    int add(double[] sample) {
        for (int channel = 0; count > 0 && channel < sample.length; channel++) {
            double value = waiting[channel];
            if (count > 1) {
                double before = clean[channel];
                double after = sample[channel];
                double between = Math.max(Math.min(before, after), Math.min(Math.max(before, after), value));
                double usual = Math.max(typicalStep[channel], Math.abs(after - before) / GLITCH);
                value = Math.abs(value - between) > GLITCH * usual ? between : value;
                typicalStep[channel] +=
                        count == 2 ? 0 : (Math.abs(value - before) - typicalStep[channel]) / (count - 2);
            }
            clean[channel] = value;
        }
        System.arraycopy(sample, 0, waiting, 0, sample.length);
        count = Math.min(MEMORY, count + 1);
        return count < 3 ? 0 : count == 3 ? 2 : 1;
    }

    double[] clean() {
        return clean;
    }

    boolean isEmpty() {
        return count == 0;
    }

    void clear() {
        count = 0;
        Arrays.fill(typicalStep, 0);
    }

    void save(StateWriter out) {
        out.writeInt(count);
        out.writeMatrix(new double[][] {clean, waiting, typicalStep});
    }

    void restore(StateReader in) {
        count = in.readInt();
        double[][] saved = in.readMatrix();
        System.arraycopy(saved[0], 0, clean, 0, clean.length);
        System.arraycopy(saved[1], 0, waiting, 0, waiting.length);
        System.arraycopy(saved[2], 0, typicalStep, 0, typicalStep.length);
    }
}
