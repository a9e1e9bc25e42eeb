package org.modewatch.detector.auto.internal;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.detect.SymbolDetector;
import org.modewatch.api.detect.Wiring;

/** Makes signals, and detectors for them. */
final class Streams {
    private Streams() {}

    static double[][] series(int length, IntToDoubleFunction value) {
        return rows(length, i -> new double[] {value.applyAsDouble(i)});
    }

    static double[][] rows(int length, IntFunction<double[]> sample) {
        return IntStream.range(0, length).mapToObj(sample).toArray(double[][]::new);
    }

    static Detector auto(int channels) {
        return auto(channels, Map.of());
    }

    static Detector auto(int channels, Map<String, ?> settings) {
        return auto(IntStream.range(0, channels).mapToObj(i -> "x" + i).toList(), settings, Double.NaN);
    }

    /** Returns a detector for samples that are {@code period} seconds apart. */
    static Detector auto(List<String> names, Map<String, ?> settings, double period) {
        return new AutoFactory().create(Settings.of(settings), new Timed(names, period));
    }

    private record Timed(List<String> channelNames, double period) implements Wiring {
        @Override
        public int channels() {
            return channelNames.size();
        }

        @Override
        public <M> Metric<M> metric(Class<M> model) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Detector symbolized(IntFunction<SymbolDetector> detector) {
            throw new UnsupportedOperationException();
        }
    }
}
