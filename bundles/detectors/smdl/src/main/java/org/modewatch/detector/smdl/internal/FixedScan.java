package org.modewatch.detector.smdl.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The paper's rule: each run of scores above a given threshold is one change. */
final class FixedScan implements Scan {
    private final SplitScore score;
    private final Peaks peaks;

    FixedScan(SplitScore score, double threshold) {
        this.score = score;
        peaks = new Peaks(threshold);
    }

    @Override
    public long advance(long lastChange) {
        return score.advance() ? peaks.ofRun(score.position(), score.value()) : Peaks.NONE;
    }

    @Override
    public long finish(long lastChange) {
        return peaks.flush();
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        score.save(out);
        peaks.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        score.restore(in);
        peaks.restore(in);
    }
}
