package org.modewatch.engine.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;

/** For testing the engine: a mode is the range between thresholds that the first channel is in, reported at once. */
final class ThresholdDetector implements Detector, Stateful {
    private final List<String> channels;
    private final boolean acceptsMissing;
    private final double[] thresholds;
    private final List<double[]> seen;

    private ThresholdDetector(List<String> channels, boolean acceptsMissing, double[] thresholds, List<double[]> seen) {
        this.channels = channels;
        this.acceptsMissing = acceptsMissing;
        this.thresholds = thresholds;
        this.seen = seen;
    }

    static Recipe recipe(double... thresholds) {
        return recipe(false, new ArrayList<>(), thresholds);
    }

    /** Returns the recipe of a detector that adds each sample to {@code seen}. */
    static Recipe recipe(boolean acceptsMissing, List<double[]> seen, double... thresholds) {
        return Recipes.of(
                "thresholds" + Arrays.toString(thresholds) + acceptsMissing,
                (settings, wiring) -> new ThresholdDetector(wiring.channelNames(), acceptsMissing, thresholds, seen));
    }

    @Override
    public void update(long position, double[] sample, Findings findings) {
        seen.add(sample.clone());
        findings.settle(
                1
                        + (int) Arrays.stream(thresholds)
                                .filter(threshold -> sample[0] > threshold)
                                .count(),
                position);
    }

    @Override
    public void finish(Findings findings) {}

    @Override
    public String describe(int mode) {
        return channels.get(0) + " in range " + mode;
    }

    @Override
    public List<String> remarks() {
        return List.of(channels.get(0) + " decides the modes.");
    }

    @Override
    public boolean acceptsMissing() {
        return acceptsMissing;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
    }
}
