package org.modewatch.testkit;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;

/** The least detector that keeps the contract: its mode is the sign of the first channel's mean over a block. */
class BlockMeanDetector implements Detector, Stateful {
    private static final int BLOCK = 500;

    private double sum;
    private int count;

    @Override
    public void update(long position, double[] sample, Findings findings) {
        sum += sample[0];
        if (++count == BLOCK) {
            findings.settle(sum < 0 ? 1 : 2, position - BLOCK + 1);
            finish(findings);
        }
    }

    @Override
    public void finish(Findings findings) {
        sum = 0;
        count = 0;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeDouble(sum);
        out.writeInt(count);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        sum = in.readDouble();
        count = in.readInt();
    }
}
