package org.modewatch.states;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * A threshold that divides one leaf of a {@link StateTree}.
 *
 * @param leaf the leaf that it divides, which keeps the side below
 * @param tolerance how far the threshold could move and still divide alike
 * @param clean whether hardly a value lies near it, so that one sample is enough to tell the side
 */
record Split(int leaf, Measure measure, double threshold, double tolerance, Side below, Side above, boolean clean) {

    /**
     * The values on one side of a threshold.
     *
     * @param noise how far they move from one look to the next
     */
    record Side(double samples, double mean, double noise) {}

    Feature feature() {
        return measure.feature();
    }

    float valueOf(float[] features) {
        return measure.valueOf(features);
    }

    /** Returns how surely a value lies on its side: 1, or less if noise could have carried it across. */
    double certainty(float value) {
        double distance = Math.abs(value - threshold);
        double noise = value > threshold ? above.noise : below.noise;
        return distance >= noise ? 1 : distance / noise;
    }

    void save(StateWriter out) {
        out.writeInt(leaf);
        measure.save(out);
        out.writeDoubles(new double[] {
            threshold, tolerance, below.samples, below.mean, below.noise, above.samples, above.mean, above.noise
        });
        out.writeBoolean(clean);
    }

    static Split read(StateReader in) {
        int leaf = in.readInt();
        Measure measure = Measure.read(in);
        double[] saved = in.readDoubles();
        Side below = new Side(saved[2], saved[3], saved[4]);
        Side above = new Side(saved[5], saved[6], saved[7]);
        return new Split(leaf, measure, saved[0], saved[1], below, above, in.readBoolean());
    }
}
