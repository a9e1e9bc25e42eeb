package org.modewatch.engine.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;
import org.modewatch.api.detect.SymbolDetector;
import org.modewatch.api.detect.Symbolizer;

/** A symbolizer and a detector of symbols, joined into a detector of samples. */
final class Symbolized implements Detector, Stateful {
    private final Symbolizer symbolizer;
    private final IntFunction<SymbolDetector> forAlphabet;
    private final List<double[]> heldBack = new ArrayList<>();
    private final InSamples inSamples = new InSamples();

    /** Null until the symbolizer has learned. */
    private @Nullable SymbolDetector detector;

    private long symbols;
    private long samples;

    // The two positions at which the present recording began.
    private long firstSymbol;
    private long firstSample;

    Symbolized(Symbolizer symbolizer, boolean ready, IntFunction<SymbolDetector> forAlphabet) {
        this.symbolizer = symbolizer;
        this.forAlphabet = forAlphabet;
        SymbolDetector early = forAlphabet.apply(symbolizer.alphabet()); // if not ready, to refuse bad settings now
        detector = ready ? early : null;
    }

    @Override
    public void update(long position, double[] sample, Findings findings) {
        samples++;
        if (detector != null) {
            pass(detector, sample, findings);
            return;
        }
        heldBack.add(sample.clone());
        if (heldBack.size() >= symbolizer.warmUp()) {
            catchUp(findings);
        }
    }

    @Override
    public void finish(Findings findings) {
        if (!heldBack.isEmpty()) {
            catchUp(findings);
        }
        if (detector != null) {
            detector.finish(inSamples.to(findings));
        }
        symbolizer.interrupt();
        firstSymbol = symbols;
        firstSample = samples;
    }

    @Override
    public long warmUpLeft() {
        return detector == null ? symbolizer.warmUp() - heldBack.size() : detector.warmUpLeft() * symbolizer.stride();
    }

    private void catchUp(Findings findings) {
        symbolizer.learn(heldBack.toArray(double[][]::new));
        SymbolDetector ready = forAlphabet.apply(symbolizer.alphabet());
        detector = ready;
        heldBack.forEach(sample -> pass(ready, sample, findings));
        heldBack.clear();
    }

    private void pass(SymbolDetector ready, double[] sample, Findings findings) {
        int symbol = symbolizer.next(sample);
        if (symbol != Symbolizer.NONE) {
            ready.update(symbols++, symbol, inSamples.to(findings));
        }
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeLongs(new long[] {symbols, samples, firstSymbol, firstSample});
        out.writeEach(heldBack, out::writeDoubles);
        out.writeBoolean(detector != null);
        if (detector != null) {
            PluginState.save(symbolizer, out);
            PluginState.save(detector, out);
        }
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        long[] positions = in.readLongs();
        symbols = positions[0];
        samples = positions[1];
        firstSymbol = positions[2];
        firstSample = positions[3];
        heldBack.addAll(in.readEach(in::readDoubles));
        if (in.readBoolean()) {
            PluginState.restore(symbolizer, in.readBytes());
            detector = forAlphabet.apply(symbolizer.alphabet());
            PluginState.restore(detector, in.readBytes());
        }
    }

    /** Passes findings on with their positions counted in samples. */
    private final class InSamples implements Findings {
        private Findings target = new Tracing();

        @SuppressWarnings("ReferenceEquality")
        Findings to(Findings findings) {
            if (target != findings) { // a store of a reference costs more than this test, at every sample
                target = findings;
            }
            return this;
        }

        @Override
        public void drift() {
            target.drift();
        }

        @Override
        public void suspect(int mode) {
            target.suspect(mode);
        }

        @Override
        public void settle(int mode, long start) {
            target.settle(mode, sampleOf(start));
        }

        @Override
        public void revise(long from, long to, int mode) {
            target.revise(sampleOf(from), to + 1 >= symbols ? samples - 1 : sampleOf(to + 1) - 1, mode);
        }

        @Override
        public void merge(int absorbed, int into) {
            target.merge(absorbed, into);
        }

        @Override
        public boolean isNamed(int mode) {
            return target.isNamed(mode);
        }

        private long sampleOf(long symbol) {
            return firstSample + Math.max(0, symbol - firstSymbol) * symbolizer.stride();
        }
    }
}
