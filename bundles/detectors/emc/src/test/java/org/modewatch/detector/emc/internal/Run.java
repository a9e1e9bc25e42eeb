package org.modewatch.detector.emc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.modewatch.api.detect.Findings;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;
import org.modewatch.testkit.SimpleWiring;

/** Feeds symbols to a detector, and keeps the labels that the engine would derive from its findings. */
final class Run implements Findings {
    record Segment(int mode, long start) {}

    final Emc emc;
    final List<Segment> segments = new ArrayList<>();
    int live;
    boolean steady;
    long position;

    Run(Tuning tuning, int alphabet) {
        this(tuning, alphabet, hellinger());
    }

    Run(Tuning tuning, int alphabet, Metric<MarkovChain> metric) {
        emc = new Emc(tuning, alphabet, metric);
    }

    static Metric<MarkovChain> hellinger() {
        return new SimpleWiring(1, List.of()).metric(MarkovChain.class);
    }

    /** Returns a stretch of {@code length} symbols from each chain; chain n mostly steps n symbols on. */
    static int[] symbols(long seed, int alphabet, int length, int... chains) {
        Random random = new Random(seed);
        int[] symbols = new int[length * chains.length];
        for (int i = 1; i < symbols.length; i++) {
            int favourite = (symbols[i - 1] + chains[i / length]) % alphabet;
            symbols[i] = random.nextDouble() < 0.7 ? favourite : random.nextInt(alphabet);
        }
        return symbols;
    }

    Run feed(int... symbols) {
        for (int symbol : symbols) {
            emc.update(position++, symbol, this);
        }
        return this;
    }

    Run finish() {
        emc.finish(this);
        live = 0;
        steady = false;
        return this;
    }

    List<Integer> modes() {
        return segments.stream().map(Segment::mode).toList();
    }

    @Override
    public void drift() {
        steady = false;
    }

    @Override
    public void suspect(int mode) {
        live = mode;
    }

    @Override
    public void settle(int mode, long start) {
        assertThat(start).isBetween(0L, position - 1);
        if (segments.isEmpty() || segments.get(segments.size() - 1).mode() != mode) {
            segments.add(new Segment(mode, start));
        }
        live = mode;
        steady = true;
    }

    @Override
    public void revise(long from, long to, int mode) {
        throw new AssertionError("emc never revises");
    }

    @Override
    public void merge(int absorbed, int into) {
        throw new AssertionError("emc never merges");
    }
}
