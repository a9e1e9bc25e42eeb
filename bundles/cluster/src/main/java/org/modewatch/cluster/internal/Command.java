package org.modewatch.cluster.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.engine.stream.StreamProcessor;

/**
 * An operator's wish, as it travels to all instances.
 *
 * @param key the machine, or empty for all
 * @param text a mode's name, or the overrides as JSON
 */
record Command(Action action, String key, int mode, int other, String text) {
    enum Action {
        NAME,
        MERGE,
        FORGET,
        LEARN,
        STOP_LEARNING,
        OVERRIDE
    }

    static Command read(StateReader in) {
        in.version(1);
        return new Command(
                Action.valueOf(in.readString()), in.readString(), in.readInt(), in.readInt(), in.readString());
    }

    void write(StateWriter out) {
        out.version(1);
        out.writeString(action.name());
        out.writeString(key);
        out.writeInt(mode);
        out.writeInt(other);
        out.writeString(text);
    }

    void applyTo(StreamProcessor stream) {
        switch (action) {
            case NAME -> stream.name(mode, text);
            case MERGE -> stream.merge(Math.max(mode, other), Math.min(mode, other));
            case FORGET -> stream.forget(mode);
            case LEARN, STOP_LEARNING -> stream.learn(action == Action.LEARN);
            case OVERRIDE -> throw new IllegalStateException("overrides are for a pipeline, not a stream");
        }
    }
}
