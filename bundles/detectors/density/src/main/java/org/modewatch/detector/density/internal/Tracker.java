package org.modewatch.detector.density.internal;

import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.detect.Findings;
import org.modewatch.math.Standardizer;

/**
 * Follows one recording. The best path changes with every vector, so it is reported twice only: its last segment as
 * soon as that can be labelled, and each segment once more when it is final.
 */
final class Tracker {
    private static final int CHECKS_PER_WINDOW = 4;

    private final Tuning tuning;
    private final Labeller labeller;
    private final Trajectory trajectory;
    private final long origin;
    private OnlineViterbi viterbi;

    /** The vectors before this one have their final label. */
    private long decided;

    /** The last segment of the path, as it was when it was last labelled. */
    private Stretch guessed = new Stretch(0, 0);

    /** Starts a recording at the detector's position {@code origin}. */
    Tracker(Tuning tuning, Labeller labeller, Standardizer standardizer, Scale scale, long origin) {
        this.tuning = tuning;
        this.labeller = labeller;
        this.origin = origin;
        trajectory = new Trajectory(tuning, standardizer, origin, tuning.horizon() + 3 * tuning.window());
        viterbi = new OnlineViterbi(trajectory, tuning, scale, 0);
    }

    static Tracker read(StateReader in, Tuning tuning, Labeller labeller, Standardizer standardizer, Scale scale) {
        Tracker tracker = new Tracker(tuning, labeller, standardizer, scale, in.readLong());
        tracker.decided = in.readLong();
        tracker.guessed = new Stretch(in.readLong(), in.readLong());
        tracker.trajectory.restore(in);
        tracker.viterbi = OnlineViterbi.read(in, tracker.trajectory, tuning);
        return tracker;
    }

    void update(double[] sample, Findings findings) {
        if (!trajectory.add(sample)) {
            return;
        }
        viterbi.advanceTo(trajectory.end());
        if (trajectory.end() % (tuning.window() / CHECKS_PER_WINDOW) == 0) {
            check(findings);
        }
    }

    /** Makes all segments final. */
    void finish(Findings findings) {
        if (trajectory.end() == 0) {
            return;
        }
        List<Stretch> segments = segments();
        Stretch last = segments.remove(segments.size() - 1);
        segments.forEach(segment -> decide(segment, findings));
        findings.settle(decide(last, findings).number(), trajectory.position(last.from()));
    }

    void save(StateWriter out) {
        out.writeLong(origin);
        out.writeLong(decided);
        out.writeLong(guessed.from());
        out.writeLong(guessed.to());
        trajectory.save(out);
        viterbi.save(out);
    }

    private void check(Findings findings) {
        long ripe = trajectory.end() - tuning.patience();
        List<Stretch> segments = segments();
        for (Stretch segment : segments) {
            if (segment.to() <= ripe) {
                decide(segment, findings);
            }
        }
        if (trajectory.end() - decided > tuning.horizon() - tuning.window()) {
            decide(new Stretch(decided, decided + tuning.buffer()), findings);
            return;
        }
        Stretch last = segments.get(segments.size() - 1);
        if (isNews(last)) {
            guess(last, findings);
        }
    }

    private List<Stretch> segments() {
        return Boundaries.cut(new Stretch(decided, trajectory.end()), viterbi.switches(decided), tuning.window());
    }

    /** Labelling is costly, so it waits until the segment is another one or has much more to show. */
    private boolean isNews(Stretch last) {
        int window = tuning.window();
        if (last.length() < 3 * window / 2) {
            return false;
        }
        boolean another = Math.abs(last.from() - guessed.from()) > window && last.to() >= guessed.to() + window / 2;
        boolean grown = guessed.length() < tuning.shortestMode() && last.length() >= tuning.shortestMode();
        return another || grown || guessed.length() == 0;
    }

    private void guess(Stretch last, Findings findings) {
        guessed = last;
        Mode mode = labeller.guess(Segment.of(trajectory, last, viterbi.scale()));
        if (mode == null) {
            findings.drift();
            return;
        }
        findings.settle(mode.number(), trajectory.position(last.from()));
        if (!viterbi.scale().resembles(mode.scale())) {
            viterbi = new OnlineViterbi(trajectory, tuning, mode.scale(), decided);
            viterbi.advanceTo(trajectory.end());
        }
    }

    private Mode decide(Stretch segment, Findings findings) {
        Mode mode = labeller.decide(Segment.of(trajectory, segment, viterbi.scale()), findings);
        findings.revise(trajectory.position(segment.from()), trajectory.position(segment.to()) - 1, mode.number());
        decided = segment.to();
        return mode;
    }
}
