package org.modewatch.engine.stream;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Where a stream stands. Modes are the book's ids, and 0 before any is known. */
final class Status {
    int live;
    int settled;
    boolean steady;
    boolean learning = true;

    /** Whether this recording has yet to settle for the first time. */
    boolean fresh = true;

    /** The detector's own number for the mode that it is steady in, if the book has not taken that mode in. */
    int unknown;

    void settle(int id) {
        live = id;
        settled = id;
        steady = true;
        fresh = false;
        unknown = 0;
    }

    void replace(int absorbed, int into) {
        live = live == absorbed ? into : live;
        settled = settled == absorbed ? into : settled;
    }

    void endRecording() {
        live = 0;
        settled = 0;
        steady = false;
        fresh = true;
        unknown = 0;
    }

    void save(StateWriter out) {
        out.writeInt(live);
        out.writeInt(settled);
        out.writeBoolean(steady);
        out.writeBoolean(learning);
        out.writeBoolean(fresh);
        out.writeInt(unknown);
    }

    void restore(StateReader in) {
        live = in.readInt();
        settled = in.readInt();
        steady = in.readBoolean();
        learning = in.readBoolean();
        fresh = in.readBoolean();
        unknown = in.readInt();
    }
}
