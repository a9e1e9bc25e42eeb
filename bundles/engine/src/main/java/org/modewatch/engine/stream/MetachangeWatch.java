package org.modewatch.engine.stream;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Metachange;
import org.modewatch.api.detect.MetachangeFactory;
import org.modewatch.api.output.Event;
import org.modewatch.engine.config.Stage;

/** The metachange stage of one stream, if its recipe has one. It starts afresh with each recording. */
final class MetachangeWatch {
    private final @Nullable Stage<MetachangeFactory> stage;
    private final int channels;
    private final DoubleConsumer alarms;
    private @Nullable Metachange watch;

    MetachangeWatch(@Nullable Stage<MetachangeFactory> stage, int channels, Consumer<Event.Detail> events) {
        this.stage = stage;
        this.channels = channels;
        alarms = score -> events.accept(new Event.Metachange(score));
        restart();
    }

    void update(double[] sample) {
        if (watch != null) {
            watch.update(sample, alarms);
        }
    }

    void change(long age) {
        if (watch != null) {
            watch.change(age, alarms);
        }
    }

    void restart() {
        watch = stage == null ? null : stage.create((factory, settings) -> factory.create(settings, channels));
    }

    void save(StateWriter out) {
        out.writeString(Objects.toString(stage, ""));
        PluginState.save(watch, out);
    }

    /** Starts afresh if the state is another stage's or cannot be read: it only describes the last few changes. */
    void restore(StateReader in, Consumer<String> warnings) {
        String savedBy = in.readString();
        byte[] state = in.readBytes();
        if (watch instanceof Stateful && savedBy.equals(String.valueOf(stage))) {
            try {
                PluginState.restore(watch, state);
            } catch (RuntimeException unreadable) {
                warnings.accept(stage + " cannot read its saved state, and starts afresh: " + unreadable.getMessage());
                restart();
            }
        }
    }
}
