package org.modewatch.symbolizer.kmeans.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.UnreadableStateException;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.math.Standardizer;

/** Cuts the standardised stream into disjoint windows, and looks each up in a {@link Codebook}. */
final class KMeansSymbolizer implements Symbolizer, Stateful {
    private static final int VERSION = 1;

    private record Learned(Standardizer standardizer, Codebook codebook) {}

    private final Parameters parameters;
    private final double[] window;
    private int filled;
    private @Nullable Learned learned;

    KMeansSymbolizer(Parameters parameters) {
        this.parameters = parameters;
        window = new double[parameters.dimension()];
    }

    @Override
    public int warmUp() {
        return parameters.warmUp();
    }

    @Override
    public void learn(double[][] samples) {
        Standardizer standardizer = Standardizer.fit(samples);
        learned = new Learned(standardizer, Codebook.fit(samples, standardizer, parameters));
    }

    @Override
    public int alphabet() {
        return learned == null ? parameters.alphabet() : learned.codebook().alphabet();
    }

    @Override
    public int stride() {
        return parameters.window();
    }

    @Override
    public int next(double[] sample) {
        Learned known = requireNonNull(learned, "learn must be called first");
        known.standardizer().score(sample, window, filled);
        filled += parameters.channels();
        if (filled < window.length) {
            return NONE;
        }
        filled = 0;
        return known.codebook().symbolOf(window);
    }

    @Override
    public void interrupt() {
        filled = 0;
    }

    @Override
    public void save(StateWriter out) {
        out.version(VERSION);
        out.writeBoolean(learned != null);
        if (learned != null) {
            learned.standardizer().save(out);
            learned.codebook().save(out);
            out.writeDoubles(Arrays.copyOf(window, filled));
        }
    }

    @Override
    public void restore(StateReader in) {
        in.version(VERSION);
        if (in.readBoolean()) {
            learned = new Learned(Standardizer.read(in, parameters.channels()), Codebook.read(in, parameters));
            double[] begun = in.readDoubles();
            if (begun.length >= window.length || begun.length % parameters.channels() != 0) {
                throw new UnreadableStateException("the state is for another window");
            }
            filled = begun.length;
            System.arraycopy(begun, 0, window, 0, filled);
        }
    }
}
