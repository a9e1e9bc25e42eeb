package org.modewatch.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.detect.SymbolDetector;
import org.modewatch.api.detect.Wiring;

/**
 * Wires a detector without an engine. Its symbolizer puts the first channel into four fixed bins that suit {@link
 * Signals#regimes}, one symbol per sample.
 */
public final class SimpleWiring implements Wiring {
    private static final double[] EDGES = {-0.7, 0, 0.7};

    private final int channels;
    private final List<Metric<?>> metrics;
    private List<String> names = List.of();

    /** Offers the given {@code metrics} and, unless one of them compares Markov chains, Hellinger's distance. */
    public SimpleWiring(int channels, List<Metric<?>> metrics) {
        this.channels = channels;
        this.metrics = new ArrayList<>(metrics);
        this.metrics.add(new WorstRowMetric());
    }

    /**
     * Wires channels that have {@code names}, and offers the same metrics.
     *
     * @since 1.1
     */
    public SimpleWiring(List<String> names, List<Metric<?>> metrics) {
        this(names.size(), metrics);
        this.names = List.copyOf(names);
    }

    /** Test signals have one sample a second. */
    @Override
    public double period() {
        return 1;
    }

    @Override
    public int channels() {
        return channels;
    }

    @Override
    public List<String> channelNames() {
        return names.isEmpty() ? Wiring.super.channelNames() : names;
    }

    @Override
    public <M> Metric<M> metric(Class<M> model) {
        return Metrics.select(metrics, model).stream()
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no metric for " + model.getName()
                        + "; supply one, as in DetectorContract.metrics()"));
    }

    @Override
    public Detector symbolized(IntFunction<SymbolDetector> detector) {
        SymbolDetector inner = detector.apply(EDGES.length + 1);
        return inner instanceof Stateful state ? new StatefulBinned(inner, state) : new Binned(inner);
    }

    private static class Binned implements Detector {
        private final SymbolDetector inner;

        Binned(SymbolDetector inner) {
            this.inner = inner;
        }

        @Override
        public void update(long position, double[] sample, Findings findings) {
            int symbol = 0;
            while (symbol < EDGES.length && sample[0] >= EDGES[symbol]) {
                symbol++;
            }
            inner.update(position, symbol, findings);
        }

        @Override
        public void finish(Findings findings) {
            inner.finish(findings);
        }

        @Override
        public long warmUpLeft() {
            return inner.warmUpLeft();
        }
    }

    private static final class StatefulBinned extends Binned implements Stateful {
        private final Stateful state;

        StatefulBinned(SymbolDetector inner, Stateful state) {
            super(inner);
            this.state = state;
        }

        @Override
        public void save(StateWriter out) {
            state.save(out);
        }

        @Override
        public void restore(StateReader in) {
            state.restore(in);
        }
    }
}
