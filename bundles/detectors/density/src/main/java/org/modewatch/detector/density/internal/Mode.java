package org.modewatch.detector.density.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** A known mode: a few of its windows, and the scale to compare them at. */
final class Mode {
    /** The windows on either side of a comparison, whose time grows with the square of this. */
    static final int WINDOWS = 4;

    /** Stands for the {@code draftedAt} of a mode that is no draft. */
    static final long FINAL = -1;

    /** A mode stops learning at this many pairs of windows, so that slow wear cannot carry it along. */
    private static final int ENOUGH_EVIDENCE = 80;

    private static final int VISITS_TO_JUDGE = 6;
    private static final double WINDOWS_TO_STAY = 4.5;

    /** What it absorbs should fit with some room to spare, or it would soon be founded again. */
    private static final double ROOM = 1.3;

    private final int number;

    /** A draft was founded on a segment that is not final yet, and this is the middle of that. */
    private final long draftedAt;

    private final List<double[][]> windows;
    private final Visits visits = new Visits();
    private Scale scale;
    private int lessons;

    /** How many times wider than chance it has grown by absorbing other modes. */
    private double reach = 1;

    Mode(int number, long draftedAt, List<double[][]> windows, Scale scale) {
        this.number = number;
        this.draftedAt = draftedAt;
        this.windows = new ArrayList<>(windows);
        this.windows.replaceAll(Mode::copy);
        this.scale = scale;
    }

    static Mode read(StateReader in) {
        Mode mode = new Mode(in.readInt(), in.readLong(), in.readEach(in::readMatrix), Scale.read(in));
        mode.lessons = in.readInt();
        mode.reach = in.readDouble();
        mode.visits.restore(in);
        return mode;
    }

    int number() {
        return number;
    }

    Scale scale() {
        return scale;
    }

    Visits visits() {
        return visits;
    }

    double reach() {
        return reach;
    }

    List<double[][]> windows() {
        return windows;
    }

    boolean isDraft() {
        return draftedAt != FINAL;
    }

    boolean isDraftBefore(long end) {
        return isDraft() && draftedAt < end;
    }

    /** Returns this draft as a final mode. */
    Mode confirmed() {
        return new Mode(number, FINAL, windows, scale);
    }

    boolean isLearning() {
        return !isDraft() && scale.evidence() < ENOUGH_EVIDENCE;
    }

    /** Returns whether it keeps coming back, but never to stay. */
    boolean flickers(int window) {
        return visits.count() >= VISITS_TO_JUDGE && visits.meanLength() < WINDOWS_TO_STAY * window;
    }

    /** Grows to take in what has the given misfit under its plain theta. */
    void widen(double misfit) {
        reach = Math.max(reach, ROOM * misfit);
    }

    /** Refines its scale, and swaps in one of {@code more} windows, so that the quirks of its first segment wash out. */
    void learn(List<double[][]> more, Gauge gauge) {
        scale = scale.pooledWith(gauge.measure(more, scale.bandwidth()));
        double[][] middle = copy(more.get(more.size() / 2));
        if (windows.size() < WINDOWS) {
            windows.add(middle);
        } else {
            windows.set(lessons++ % WINDOWS, middle);
        }
    }

    void save(StateWriter out) {
        out.writeInt(number);
        out.writeLong(draftedAt);
        out.writeEach(windows, out::writeMatrix);
        scale.save(out);
        out.writeInt(lessons);
        out.writeDouble(reach);
        visits.save(out);
    }

    private static double[][] copy(double[][] window) {
        return Arrays.stream(window).map(double[]::clone).toArray(double[][]::new);
    }
}
