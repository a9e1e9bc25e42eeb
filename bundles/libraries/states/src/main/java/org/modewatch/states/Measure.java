package org.modewatch.states;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * What a threshold applies to: one feature, or how far a level lies from the line that it follows against another.
 *
 * @param index where the feature stands in a sample's features
 * @param partner where the other level stands
 * @param slope that of the line, or 0 for the feature alone
 */
record Measure(int index, int partner, float slope) {
    static Measure of(int index) {
        return new Measure(index, index, 0);
    }

    Feature feature() {
        return Feature.at(index);
    }

    int channel() {
        return Feature.channelOf(index);
    }

    boolean isResidual() {
        return slope != 0;
    }

    /** Returns its value for some features, or NaN. */
    float valueOf(float[] features) {
        return features[index] - slope * features[partner];
    }

    /** Returns its value a {@link Feature#lag} before an observation, or NaN. */
    float earlierOf(Observation observation) {
        return observation.earlier(index) - slope * observation.earlier(partner);
    }

    void save(StateWriter out) {
        out.writeInt(index);
        out.writeInt(partner);
        out.writeDouble(slope);
    }

    static Measure read(StateReader in) {
        return new Measure(in.readInt(), in.readInt(), (float) in.readDouble());
    }
}
