package org.modewatch.symbolizer.sax.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.math.Bins;
import org.modewatch.math.PrincipalComponent;
import org.modewatch.math.StridedWindow;

/** Symbolic aggregate approximation (Lin, Keogh, Lonardi and Chiu, 2003), as a stream of single letters. */
final class SaxSymbolizer implements Symbolizer, Stateful {
    private static final int VERSION = 1;

    private record Learned(PrincipalComponent component, Bins bins) {}

    private final int channels;
    private final int alphabet;
    private final int stride;
    private final int warmUp;
    private final StridedWindow window;
    private @Nullable Learned learned;

    SaxSymbolizer(int channels, int alphabet, int stride, int warmUp) {
        this.channels = channels;
        this.alphabet = alphabet;
        this.stride = stride;
        this.warmUp = warmUp;
        window = new StridedWindow(stride, stride);
    }

    @Override
    public int warmUp() {
        return warmUp;
    }

    /** Fits the bell curve to the windows' means. Fitted to the samples, it would leave the outer bins empty. */
    @Override
    public void learn(double[][] samples) {
        PrincipalComponent component = PrincipalComponent.fit(samples);
        double[] values = Arrays.stream(samples).mapToDouble(component::project).toArray();
        int length = Math.min(stride, values.length);
        double[] means = new double[values.length / length];
        Arrays.setAll(means, i -> mean(values, i * length, length));
        learned = new Learned(component, equallyLikelyBins(means));
    }

    @Override
    public int alphabet() {
        return alphabet;
    }

    @Override
    public int stride() {
        return stride;
    }

    @Override
    public int next(double[] sample) {
        Learned known = requireNonNull(learned, "learn must be called first");
        return window.add(known.component().project(sample))
                ? known.bins().binOf(mean(window.values(), 0, stride))
                : NONE;
    }

    @Override
    public void interrupt() {
        window.clear();
    }

    @Override
    public void save(StateWriter out) {
        out.version(VERSION);
        out.writeBoolean(learned != null);
        if (learned != null) {
            learned.component().save(out);
            learned.bins().save(out);
        }
        window.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(VERSION);
        if (in.readBoolean()) {
            learned = new Learned(PrincipalComponent.read(in, channels), Bins.read(in, alphabet));
        }
        window.restore(in);
    }

    private Bins equallyLikelyBins(double[] values) {
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            return Bins.ofEqualWidth(values, alphabet); // which tells a constant from any other value
        }
        double mean = mean(values, 0, values.length);
        double variance = Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / values.length;
        return Bins.at(IntStream.range(1, alphabet)
                .mapToDouble(bin -> mean + Math.sqrt(2 * variance) * Erf.erfInv(2.0 * bin / alphabet - 1))
                .toArray());
    }

    private static double mean(double[] values, int from, int length) {
        double sum = 0;
        for (int i = from; i < from + length; i++) {
            sum += values[i];
        }
        return sum / length;
    }
}
