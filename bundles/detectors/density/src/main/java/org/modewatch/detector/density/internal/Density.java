package org.modewatch.detector.density.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.KernelDensity;
import org.modewatch.math.Standardizer;

/**
 * Segmentation by density tracking (Kohlmorgen and Lemm, 2001). Holds samples back until it knows their scale, or
 * off-line until their recording ends, and passes them on from there.
 */
final class Density implements Detector, Stateful {
    private static final int VERSION = 1;

    /** The most windows that the first scale is measured on. */
    private static final int CALIBRATION_WINDOWS = 100;

    private final Tuning tuning;
    private final Gauge gauge;
    private final Labeller labeller;
    private final List<double[]> held = new ArrayList<>();
    private long heldFrom;
    private @Nullable Calibration calibration;
    private @Nullable Tracker tracker;

    /** What the first samples taught. */
    private record Calibration(Standardizer standardizer, Scale scale) {}

    Density(Tuning tuning, Metric<KernelDensity> metric) {
        this.tuning = tuning;
        gauge = new Gauge(tuning, metric);
        labeller = new Labeller(tuning, gauge);
    }

    @Override
    public void update(long position, double[] sample, Findings findings) {
        if (tracker != null) {
            tracker.update(sample, findings);
            return;
        }
        if (tuning.offline() && held.size() == OfflineViterbi.MOST_SAMPLES) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "with detector.offline, a recording may have at most %,d samples; shorten it, or leave offline out",
                    OfflineViterbi.MOST_SAMPLES));
        }
        heldFrom = position - held.size();
        held.add(sample.clone());
        if (!tuning.offline() && warmUpLeft() == 0) {
            tracker = replay(findings);
        }
    }

    @Override
    public void finish(Findings findings) {
        if (tracker != null) {
            tracker.finish(findings);
        } else if (held.size() >= tuning.span() + tuning.window()) {
            if (tuning.offline()) {
                segmentWhole(findings);
            } else {
                replay(findings).finish(findings);
            }
        }
        tracker = null;
        held.clear();
    }

    @Override
    public long warmUpLeft() {
        return calibration == null ? Math.max(0, tuning.calibration() - held.size()) : 0;
    }

    @Override
    public void save(StateWriter out) {
        out.version(VERSION);
        out.writeInt(tuning.dimension());
        out.writeLong(heldFrom);
        out.writeEach(held, out::writeDoubles);
        out.writeBoolean(calibration != null);
        if (calibration != null) {
            calibration.standardizer().save(out);
            calibration.scale().save(out);
            labeller.save(out);
            out.writeBoolean(tracker != null);
        }
        if (tracker != null) {
            tracker.save(out);
        }
    }

    @Override
    public void restore(StateReader in) {
        in.version(VERSION);
        Rings.requireSame(in.readInt(), tuning.dimension());
        heldFrom = in.readLong();
        held.addAll(in.readEach(in::readDoubles));
        if (in.readBoolean()) {
            Calibration saved = new Calibration(Standardizer.read(in, tuning.channels()), Scale.read(in));
            calibration = saved;
            labeller.restore(in);
            tracker = in.readBoolean() ? Tracker.read(in, tuning, labeller, saved.standardizer(), saved.scale()) : null;
        }
    }

    private Tracker replay(Findings findings) {
        Calibration known = calibrate();
        Tracker started = new Tracker(tuning, labeller, known.standardizer(), known.scale(), heldFrom);
        held.forEach(sample -> started.update(sample, findings));
        held.clear();
        return started;
    }

    private void segmentWhole(Findings findings) {
        Trajectory trajectory = embedHeld(calibrate().standardizer());
        Scale scale = scaleOf(trajectory);
        List<Long> switches = OfflineViterbi.switches(trajectory, tuning, scale);
        for (Stretch segment : Boundaries.cut(new Stretch(0, trajectory.end()), switches, tuning.window())) {
            Mode mode = labeller.decide(Segment.of(trajectory, segment, scale), findings);
            findings.settle(mode.number(), trajectory.position(segment.from()));
        }
    }

    private Calibration calibrate() {
        if (calibration == null) {
            Standardizer standardizer = Standardizer.fit(held.toArray(double[][]::new));
            calibration = new Calibration(standardizer, scaleOf(embedHeld(standardizer)));
        }
        return calibration;
    }

    private Trajectory embedHeld(Standardizer standardizer) {
        Trajectory trajectory = new Trajectory(tuning, standardizer, heldFrom, held.size());
        held.forEach(trajectory::add);
        return trajectory;
    }

    private Scale scaleOf(Trajectory trajectory) {
        return gauge.measure(trajectory.windows(new Stretch(0, trajectory.end()), CALIBRATION_WINDOWS));
    }
}
