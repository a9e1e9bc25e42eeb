package org.modewatch.states;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The features of one sample, which stands for {@link #weight} samples of its state. */
final class Observation {
    /** The positions around it that it stands for, without {@code to}. Any others that it stands for are not known. */
    long from;

    long to;
    long weight;
    int state;

    /** The features, and then each as it was a {@link Feature#lag} earlier. */
    private final float[] values;

    Observation(long position, float[] features, int state) {
        this(position, position + 1, 1, state, Arrays.copyOf(features, 2 * features.length));
        System.arraycopy(features, 0, values, features.length, features.length);
    }

    private Observation(long from, long to, long weight, int state, float[] values) {
        this.from = from;
        this.to = to;
        this.weight = weight;
        this.state = state;
        this.values = values;
    }

    /** Returns an array that starts with the features. */
    float[] features() {
        return values;
    }

    float value(int feature) {
        return values[feature];
    }

    float earlier(int feature) {
        return values[values.length / 2 + feature];
    }

    void set(int feature, float value, float earlier) {
        values[feature] = value;
        values[values.length / 2 + feature] = earlier;
    }

    /** Stands for {@code other} too from now on, which is left without weight. */
    void absorb(Observation other) {
        from = other.to == from ? other.from : from;
        to = other.from == to ? other.to : to;
        weight += other.weight;
        other.weight = 0;
    }

    void save(StateWriter out) {
        out.writeLong(from);
        out.writeLong(to);
        out.writeLong(weight);
        out.writeInt(state);
        Floats.write(values, out);
    }

    static Observation read(StateReader in) {
        return new Observation(in.readLong(), in.readLong(), in.readLong(), in.readInt(), Floats.read(in));
    }
}
