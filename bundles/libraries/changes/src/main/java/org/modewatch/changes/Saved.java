package org.modewatch.changes;

import org.modewatch.api.StateReader;
import org.modewatch.api.UnreadableStateException;

/** Reads saved arrays whose length is known beforehand. */
final class Saved {
    private Saved() {}

    static void readInto(StateReader in, double[] target) {
        readInto(in, target, target.length);
    }

    static void readInto(StateReader in, double[] target, int length) {
        double[] values = in.readDoubles();
        if (values.length != length) {
            throw new UnreadableStateException("the state was saved with other settings or channels");
        }
        System.arraycopy(values, 0, target, 0, length);
    }
}
