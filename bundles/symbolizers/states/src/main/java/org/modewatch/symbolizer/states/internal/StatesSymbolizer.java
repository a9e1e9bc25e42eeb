package org.modewatch.symbolizer.states.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.states.StateClassifier;
import org.modewatch.states.StateOptions;
import org.modewatch.states.StateTracker;

/** Gives each sample the symbol of its state. The states are learned once, since a detector needs symbols that last. */
final class StatesSymbolizer implements Symbolizer, Stateful {
    private final int mostStates;
    private final int warmUp;

    /** Null until it has learned. */
    private @Nullable StateClassifier classifier;

    StatesSymbolizer(int mostStates, int warmUp) {
        this.mostStates = mostStates;
        this.warmUp = warmUp;
    }

    @Override
    public int warmUp() {
        return warmUp;
    }

    @Override
    public void learn(double[][] samples) {
        classifier = StateTracker.learn(samples, StateOptions.of(mostStates));
    }

    /** Detectors expect a choice of symbols, even where the machine has shown only one state. */
    @Override
    public int alphabet() {
        return classifier == null ? 0 : Math.max(2, classifier.states());
    }

    @Override
    public int next(double[] sample) {
        return requireNonNull(classifier, "nothing was learned").next(sample);
    }

    @Override
    public void interrupt() {
        if (classifier != null) {
            classifier.interrupt();
        }
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeBoolean(classifier != null);
        if (classifier != null) {
            classifier.save(out);
        }
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        classifier = in.readBoolean() ? StateClassifier.read(in) : null;
    }
}
