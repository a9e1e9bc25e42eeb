package org.modewatch.detector.smdl.internal;

import java.util.List;
import java.util.stream.Stream;
import org.modewatch.api.BadInputException;
import org.modewatch.changes.Normalizer;

/**
 * The settings of one stream, with nothing left to choose.
 *
 * @param windows the lengths that are watched side by side, rising
 * @param threshold 0 for the automatic one
 */
record Tuning(
        Model model,
        int channels,
        boolean covariances,
        List<Integer> windows,
        double threshold,
        Normalizer normalizer) {
    private static final int SHORTEST_WINDOW = 100;
    private static final int SCALES = 3;
    private static final int SCALE_STEP = 4;

    /** A longer automatic window is left out if it would hold more values than this. */
    private static final int WINDOW_VALUES = 100_000;

    /** Covariances are estimated well enough from this many samples per channel in a window. */
    private static final int SAMPLES_PER_CHANNEL = 12;

    private static final int MAX_AUTOMATIC_COVARYING = 8;
    private static final int MAX_COVARYING = 64;

    /** Fills in what is automatic: a {@code window} of 0, and whether {@link Model#AUTO} has covariances. */
    static Tuning of(Model model, int channels, int window, double threshold, Normalizer normalizer) {
        boolean fitting = channels > 1
                && channels <= MAX_AUTOMATIC_COVARYING
                && (window == 0 || window >= SAMPLES_PER_CHANNEL * channels);
        boolean covariances = model == Model.MULTIVARIATE || (model == Model.AUTO && fitting);
        if (covariances && channels > MAX_COVARYING) {
            throw new BadInputException("the model multivariate takes at most " + MAX_COVARYING + " channels, not "
                    + channels + "; choose fewer columns, or the model gaussian");
        }
        int together = covariances ? channels : 1;
        int least = threshold > 0 ? together + 1 : Closeup.PARTS * (together + 3);
        if (window > 0 && window < least) {
            throw new BadInputException(
                    "a window of " + window + " is too short for this model, threshold and number of"
                            + " channels; set it to at least " + least + ", or to 0 for automatic");
        }
        int shortest = window > 0 ? window : Math.max(SHORTEST_WINDOW, SAMPLES_PER_CHANNEL * together);
        List<Integer> windows = Stream.iterate(shortest, length -> SCALE_STEP * length)
                .limit(window == 0 && threshold == 0 ? SCALES : 1)
                .filter(length -> length == shortest || length <= WINDOW_VALUES / channels)
                .toList();
        return new Tuning(model, channels, covariances, windows, threshold, normalizer);
    }

    /** Returns how many samples must be kept. */
    int memory() {
        int longest = windows.get(windows.size() - 1);
        return threshold > 0 ? 2 * longest + 1 : AdaptiveScan.memory(longest);
    }
}
