package org.modewatch.output;

import java.io.IOException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.output.Sink;
import org.osgi.annotation.versioning.ConsumerType;

/** The part that all sinks of text share: a subclass only appends its lines. */
@ConsumerType
public abstract class TextSink implements Sink, Stateful {
    /** Where the lines go. */
    protected final TextOutput output;

    protected TextSink(TextOutput output) {
        this.output = output;
    }

    @Override
    public final void flush() throws IOException {
        output.flush();
    }

    @Override
    public final void sync() throws IOException {
        output.sync();
    }

    @Override
    public final void close() throws IOException {
        output.close();
    }

    @Override
    public final void save(StateWriter out) {
        output.save(out);
    }

    @Override
    public final void restore(StateReader in) {
        output.restore(in);
    }
}
