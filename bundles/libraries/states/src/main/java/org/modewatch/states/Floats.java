package org.modewatch.states;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Saves arrays of floats, in four bytes each. */
public final class Floats {
    private Floats() {}

    public static void write(float[] values, StateWriter out) {
        int[] bits = new int[values.length];
        Arrays.setAll(bits, i -> Float.floatToIntBits(values[i]));
        out.writeInts(bits);
    }

    public static float[] read(StateReader in) {
        int[] bits = in.readInts();
        float[] values = new float[bits.length];
        for (int i = 0; i < bits.length; i++) {
            values[i] = Float.intBitsToFloat(bits[i]);
        }
        return values;
    }
}
