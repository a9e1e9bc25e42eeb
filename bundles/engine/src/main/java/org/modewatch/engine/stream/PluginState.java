package org.modewatch.engine.stream;

import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.UnreadableStateException;

/** Keeps a plugin's state as a closed packet, so that a plugin which misreads it cannot disturb what follows. */
final class PluginState {
    private PluginState() {}

    static void save(@Nullable Object plugin, StateWriter out) {
        out.writeBytes(plugin instanceof Stateful stateful ? StateWriter.bytesOf(stateful) : new byte[0]);
    }

    static void restore(Object plugin, byte[] packet) {
        if (!(plugin instanceof Stateful stateful)) {
            throw new UnreadableStateException("the plugin does not save its state");
        }
        stateful.restore(new StateReader(packet));
    }
}
