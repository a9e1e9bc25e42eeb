package org.modewatch.states;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Says which of some fixed states each sample is in. {@link StateTracker#learn} makes one. */
public final class StateClassifier {
    private final StateModel model;
    private final Features features;
    private final Recognizer recognizer = new Recognizer();

    StateClassifier(StateModel model, Features features) {
        this.model = model;
        this.features = features;
    }

    public int states() {
        return model.tree().leaves();
    }

    /** Takes the next sample, and returns its state, counted from 0. */
    public int next(double[] sample) {
        recognizer.advance(0, features.add(sample), model, 0); // nothing is dated, so no position is needed
        return recognizer.leaf();
    }

    /** Forgets the latest samples. */
    public void interrupt() {
        features.interrupt();
        recognizer.enter(0, 0);
    }

    public void save(StateWriter out) {
        out.version(1);
        model.save(out);
        features.save(out);
        recognizer.save(out);
    }

    public static StateClassifier read(StateReader in) {
        in.version(1);
        StateModel model = StateModel.read(in);
        StateClassifier classifier =
                new StateClassifier(model, new Features(model.ranges().size()));
        classifier.features.restore(in);
        classifier.recognizer.restore(in);
        return classifier;
    }
}
