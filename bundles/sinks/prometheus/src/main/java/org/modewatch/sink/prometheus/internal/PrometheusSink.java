package org.modewatch.sink.prometheus.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;
import org.modewatch.api.output.Sink;

/** Feeds a pipeline's meters, which outlast it so that they can show that the pipeline has failed. */
final class PrometheusSink implements Sink {
    private final Supplier<Meters> opener;
    private @Nullable Meters meters;

    PrometheusSink(Supplier<Meters> opener) {
        this.opener = opener;
    }

    @Override
    public void event(Event event) {
        meters().count(event);
    }

    @Override
    public void labels(Labels labels) {
        meters().count(labels);
    }

    @Override
    public void sync() {
        meters();
    }

    @Override
    public void close() {
        if (meters != null) {
            meters.release();
        }
    }

    private Meters meters() {
        if (meters == null) {
            meters = opener.get();
        }
        return meters;
    }
}
