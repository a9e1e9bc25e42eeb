package org.modewatch.math;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Symbolizer;

/** Gives each sample the number of the bin that holds its {@link PrincipalComponent}. */
public final class BinningSymbolizer implements Symbolizer, Stateful {
    private static final int VERSION = 1;

    /** Decides where bins end. */
    @FunctionalInterface
    public interface Rule {
        /** Returns at most {@code count} bins that suit the {@code values}. */
        Bins cut(double[] values, int count);
    }

    private record Learned(PrincipalComponent component, Bins bins) {}

    private final Rule rule;
    private final int channels;
    private final int alphabet;
    private final int warmUp;
    private @Nullable Learned learned;

    public BinningSymbolizer(Rule rule, int channels, int alphabet, int warmUp) {
        this.rule = rule;
        this.channels = channels;
        this.alphabet = alphabet;
        this.warmUp = warmUp;
    }

    @Override
    public int warmUp() {
        return warmUp;
    }

    @Override
    public void learn(double[][] samples) {
        PrincipalComponent component = PrincipalComponent.fit(samples);
        double[] values = Arrays.stream(samples).mapToDouble(component::project).toArray();
        learned = new Learned(component, rule.cut(values, alphabet));
    }

    @Override
    public int alphabet() {
        return alphabet;
    }

    @Override
    public int next(double[] sample) {
        Learned known = requireNonNull(learned, "learn must be called first");
        return known.bins().binOf(known.component().project(sample));
    }

    @Override
    public void save(StateWriter out) {
        out.version(VERSION);
        out.writeBoolean(learned != null);
        if (learned != null) {
            learned.component().save(out);
            learned.bins().save(out);
        }
    }

    @Override
    public void restore(StateReader in) {
        in.version(VERSION);
        if (in.readBoolean()) {
            learned = new Learned(PrincipalComponent.read(in, channels), Bins.read(in, alphabet));
        }
    }
}
