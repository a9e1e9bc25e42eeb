package org.modewatch.detector.smdl.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;
import org.modewatch.changes.Past;

/** Cuts a stream at the peaks of its {@link SplitScore}, and calls each segment a new mode. */
final class Smdl implements Detector, Stateful {
    private final Past past;
    private final Coder coder;
    private final Scan[] scans;
    private int mode;

    /** The detector's position at which this recording began. All others here count from it. */
    private long origin;

    private long lastChange;

    Smdl(Tuning tuning) {
        past = new Past(tuning.channels(), tuning.memory());
        coder = new Coder(tuning.model(), tuning.channels(), tuning.covariances());
        scans = tuning.windows().stream().map(window -> scan(tuning, window)).toArray(Scan[]::new);
    }

    private Scan scan(Tuning tuning, int window) {
        return tuning.threshold() > 0
                ? new FixedScan(new SplitScore(past, coder, window, tuning.normalizer()), tuning.threshold())
                : new AdaptiveScan(past, coder, window);
    }

    @Override
    public void update(long position, double[] sample, Findings findings) {
        coder.observe(sample);
        if (past.end() == 0) {
            origin = position;
            findings.settle(++mode, origin);
        }
        past.add(sample);
        for (Scan scan : scans) {
            report(scan.advance(lastChange), findings);
        }
    }

    @Override
    public void finish(Findings findings) {
        for (Scan scan : scans) {
            report(scan.finish(lastChange), findings);
        }
        past.clear();
        coder.clear();
        lastChange = 0;
    }

    private void report(long change, Findings findings) {
        if (change != Peaks.NONE) {
            lastChange = change;
            findings.drift();
            findings.settle(++mode, origin + change);
        }
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeInt(mode);
        out.writeLong(origin);
        out.writeLong(lastChange);
        past.save(out);
        coder.save(out);
        for (Scan scan : scans) {
            scan.save(out);
        }
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        mode = in.readInt();
        origin = in.readLong();
        lastChange = in.readLong();
        past.restore(in);
        coder.restore(in);
        for (Scan scan : scans) {
            scan.restore(in);
        }
    }
}
