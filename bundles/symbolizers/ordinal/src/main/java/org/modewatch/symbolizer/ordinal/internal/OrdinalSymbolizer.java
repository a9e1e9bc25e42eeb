package org.modewatch.symbolizer.ordinal.internal;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.math.PrincipalComponent;
import org.modewatch.math.StridedWindow;

/** Ordinal patterns (Bandt and Pompe, 2002): each sample gets the number of the order in which the last few stand. */
final class OrdinalSymbolizer implements Symbolizer, Stateful {
    private static final int VERSION = 1;

    private final int channels;
    private final int length;
    private final int spacing;
    private final int warmUp;
    private final StridedWindow window;

    /** Absent for a single channel, which needs no learning. */
    private @Nullable PrincipalComponent component;

    OrdinalSymbolizer(int channels, int length, int spacing, int warmUp) {
        this.channels = channels;
        this.length = length;
        this.spacing = spacing;
        this.warmUp = warmUp;
        window = new StridedWindow((length - 1) * spacing + 1, 1);
    }

    @Override
    public int warmUp() {
        return channels == 1 ? 0 : warmUp;
    }

    @Override
    public void learn(double[][] samples) {
        component = PrincipalComponent.fit(samples);
    }

    @Override
    public int alphabet() {
        return IntStream.rangeClosed(1, length).reduce(1, Math::multiplyExact);
    }

    @Override
    public int next(double[] sample) {
        double value = component == null ? sample[0] : component.project(sample);
        return window.add(value) ? pattern(window.values()) : NONE;
    }

    @Override
    public void interrupt() {
        window.clear();
    }

    @Override
    public void save(StateWriter out) {
        out.version(VERSION);
        out.writeBoolean(component != null);
        if (component != null) {
            component.save(out);
        }
        window.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(VERSION);
        if (in.readBoolean()) {
            component = PrincipalComponent.read(in, channels);
        }
        window.restore(in);
    }

    /** Returns the Lehmer code, whose digits count the later values that are smaller. A tie counts as a rise. */
    private int pattern(double[] values) {
        int code = 0;
        for (int i = 0; i < length; i++) {
            code *= length - i;
            for (int later = i + 1; later < length; later++) {
                code += values[later * spacing] < values[i * spacing] ? 1 : 0;
            }
        }
        return code;
    }
}
