package org.modewatch.engine.stream;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;

/** A small real detector for testing the engine: a mode is a value that lasts, numbered by that value. */
public final class LevelDetector implements Detector, Stateful {
    private final int patience;
    private final int numbering;
    private long since;
    private int level;

    LevelDetector(int patience, int numbering) {
        this.patience = patience;
        this.numbering = numbering;
    }

    /** Returns the recipe of a detector that waits {@code patience} samples, and adds as much to its mode numbers. */
    public static Recipe recipe(int patience) {
        return Recipes.of("level" + patience, (settings, wiring) -> new LevelDetector(patience, patience));
    }

    @Override
    public void update(long position, double[] sample, Findings findings) {
        if ((int) sample[0] != level) {
            level = (int) sample[0];
            since = position;
            findings.drift();
        }
        if (position - since == patience) {
            findings.settle(level + numbering, since);
        }
    }

    @Override
    public void finish(Findings findings) {
        level = 0;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeLong(since);
        out.writeInt(level);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        since = in.readLong();
        level = in.readInt();
    }
}
