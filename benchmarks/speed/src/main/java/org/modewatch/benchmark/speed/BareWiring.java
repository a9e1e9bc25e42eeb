package org.modewatch.benchmark.speed;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.Findings;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.detect.SymbolDetector;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.Wiring;
import org.modewatch.benchmark.probe.Vibration;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;

/**
 * Wires a detector of one channel to its default stages, with nothing in between.
 *
 * @param alphabet that of the values if they are symbols already, or else 0
 */
record BareWiring(Catalog catalog, DetectorFactory factory, int alphabet) implements Wiring {
    @Override
    public int channels() {
        return 1;
    }

    @Override
    public double period() {
        return Double.NaN;
    }

    @Override
    @SuppressWarnings("unchecked") // the filter has checked it
    public <M> Metric<M> metric(Class<M> model) {
        return (Metric<M>)
                catalog
                        .get(Kind.METRIC, factory.comparison().orElseThrow().metric())
                        .factory()
                        .create(Settings.DEFAULTS)
                        .stream()
                        .filter(metric -> metric.model().equals(model))
                        .findFirst()
                        .orElseThrow();
    }

    @Override
    public Detector symbolized(IntFunction<SymbolDetector> forAlphabet) {
        if (alphabet > 0) {
            return joined(sample -> (int) sample[0], forAlphabet.apply(alphabet));
        }
        Symbolizer symbolizer = catalog.get(
                        Kind.SYMBOLIZER, factory.symbolizer().orElseThrow())
                .factory()
                .create(Settings.DEFAULTS, 1);
        symbolizer.learn(Arrays.stream(Vibration.of(1, 1, symbolizer.warmUp()))
                .mapToObj(value -> new double[] {value})
                .toArray(double[][]::new));
        return joined(symbolizer::next, forAlphabet.apply(symbolizer.alphabet()));
    }

    private static Detector joined(ToIntFunction<double[]> symbolizer, SymbolDetector detector) {
        return new Detector() {
            private long symbols;

            @Override
            public void update(long position, double[] sample, Findings findings) {
                int symbol = symbolizer.applyAsInt(sample);
                if (symbol != Symbolizer.NONE) {
                    detector.update(symbols++, symbol, findings);
                }
            }

            @Override
            public void finish(Findings findings) {
                detector.finish(findings);
            }
        };
    }
}
