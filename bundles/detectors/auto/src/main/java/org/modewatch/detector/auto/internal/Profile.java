package org.modewatch.detector.auto.internal;

import java.util.ArrayList;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** What a segment or a mode is like, at each block size from the smallest up. */
final class Profile {
    private static final int FEWEST_BLOCKS = 3;

    /** A short visit could be any of many equally short pieces of a long one, and some of those differ by chance. */
    private static final double FREE_TRIES = 32;

    private final List<Moments> scales;

    Profile(List<Moments> scales) {
        this.scales = new ArrayList<>(scales);
    }

    /** Returns the greatest separation at any block size of which both have enough; above 1, they differ. */
    double separation(Profile other) {
        double greatest = 0;
        for (int scale = 0; scale < Math.min(scales.size(), other.scales.size()); scale++) {
            Moments own = scales.get(scale);
            Moments theirs = other.scales.get(scale);
            long fewer = Math.min(own.count(), theirs.count());
            if (fewer >= FEWEST_BLOCKS) {
                double tries = Math.max(1, Math.max(own.count(), theirs.count()) / FREE_TRIES / fewer);
                greatest = Math.max(greatest, Separation.ofModes(own, theirs) / (1 + StrictMath.log(tries)));
            }
        }
        return greatest;
    }

    /** Returns whether this is shorter than a mode, yet varies so much more that it would leave it like any other. */
    boolean masks(Profile mode) {
        return !mode.scales.isEmpty()
                && scales.get(0).count() < mode.scales.get(0).count()
                && Masking.of(scales.get(0), mode.scales.get(0)).holds();
    }

    /** Takes in another visit, which must not be used afterwards. */
    void pool(Profile other) {
        for (int scale = 0; scale < other.scales.size(); scale++) {
            if (scale < scales.size()) {
                scales.get(scale).pool(other.scales.get(scale));
            } else {
                scales.add(other.scales.get(scale));
            }
        }
    }

    void save(StateWriter out) {
        out.writeEach(scales, moments -> {
            out.writeInt(moments.size);
            moments.save(out);
        });
    }

    static Profile read(StateReader in, int channels) {
        return new Profile(in.readEach(() -> {
            Moments moments = new Moments(channels, in.readInt());
            moments.restore(in);
            return moments;
        }));
    }
}
