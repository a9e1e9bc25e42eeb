package org.modewatch.benchmark.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.modewatch.evaluation.Labelled;
import org.modewatch.evaluation.Parallel;
import org.modewatch.evaluation.Prediction;

/** Duffing and Van der Pol oscillators that switch between two or three modes (Akintayo and Sarkar). */
final class HsdfExperiments implements Experiments {
    private static final int RUNS = 10;
    private static final int EPOCH = 1000;
    private static final String HSDF = "detector.type=hsdf";
    private static final String PAPER = HSDF + " symbolizer.type=uniform detector.epoch=" + EPOCH;
    private static final String SAMPLED = PAPER + " detector.decision=sampled";

    /** The paper's errors are in percent; it gives none for the classical process on three modes. */
    private record Case(String name, String signal, int snr, String adaptive, String classical) {}

    private record Variant(String name, String settings, String paper) {}

    /**
     * The errors of one run, in percent.
     *
     * @param online of the epochs, each by the label known at its end, which is what the paper counts
     * @param live of the samples, so with the wait for an epoch's end
     */
    private record Outcome(double online, double live, double revised, boolean rightLive, boolean rightRevised) {}

    private static final List<Case> CASES = List.of(
            new Case("2 modes, no noise", "duffing", 0, "4.75", "12.94 / 5.50"),
            new Case("2 modes, SNR 9", "duffing", 9, "5.75", "16.50 / 6.25"),
            new Case("2 modes, SNR 1", "duffing", 1, "7.00", "16.50 / 6.25"),
            new Case("3 modes, no noise", "duffing-vdp", 0, "7.25", ""),
            new Case("3 modes, SNR 1", "duffing-vdp", 1, "26.5", ""));

    @Override
    public List<Figure> run(Lab lab) {
        List<Integer> seeds = IntStream.range(0, RUNS).boxed().toList();
        List<Figure> figures = new ArrayList<>();
        for (Case trial : CASES) {
            List<Labelled> runs =
                    Parallel.map(seeds, seed -> lab.simulate(trial.signal(), seed, "source.snr=" + trial.snr()));
            for (Variant variant : variants(trial)) {
                List<Outcome> outcomes = Parallel.map(
                        seeds,
                        seed -> outcome(
                                runs.get(seed),
                                lab.detect(runs.get(seed), variant.settings(), "detector.seed=" + seed)));
                figures.add(new Figure(
                        "`hsdf`, " + trial.name() + ", " + variant.name() + ": error in %, by epoch / `live` / `final`",
                        summary(outcomes),
                        variant.paper()));
            }
        }
        return figures;
    }

    private static List<Variant> variants(Case trial) {
        List<Variant> variants = new ArrayList<>();
        variants.add(new Variant("no settings", HSDF, trial.adaptive()));
        variants.add(new Variant("argmax", PAPER, trial.adaptive()));
        variants.add(new Variant("sampled", SAMPLED, trial.adaptive()));
        if (!trial.classical().isEmpty()) {
            variants.add(new Variant("sampled, classical", SAMPLED + " detector.crp=classical", trial.classical()));
        }
        return variants;
    }

    private static Outcome outcome(Labelled run, Prediction prediction) {
        int[] truth = run.truth();
        long trueModes = different(truth).count();
        return new Outcome(
                error(epochEnds(truth), epochEnds(prediction.live())),
                error(truth, prediction.live()),
                error(truth, prediction.revised()),
                modes(prediction.live()) == trueModes,
                modes(prediction.revised()) == trueModes);
    }

    private static int[] epochEnds(int[] labels) {
        return IntStream.rangeClosed(1, labels.length / EPOCH)
                .map(epoch -> labels[epoch * EPOCH - 1])
                .toArray();
    }

    private static String summary(List<Outcome> outcomes) {
        return String.format(
                Locale.ROOT,
                "%.2f / %.2f / %.2f; right number of modes in %d (`live`) and %d (`final`) of %d",
                outcomes.stream().mapToDouble(Outcome::online).average().orElseThrow(),
                outcomes.stream().mapToDouble(Outcome::live).average().orElseThrow(),
                outcomes.stream().mapToDouble(Outcome::revised).average().orElseThrow(),
                outcomes.stream().filter(Outcome::rightLive).count(),
                outcomes.stream().filter(Outcome::rightRevised).count(),
                outcomes.size());
    }

    private static long modes(int[] labels) {
        return different(labels).filter(label -> label != 0).count();
    }

    private static IntStream different(int[] labels) {
        return Arrays.stream(labels).distinct();
    }

    /** Returns the percentage of samples that are wrong under the best one-to-one match of modes to true ones. */
    private static double error(int[] truth, int[] labels) {
        int[][] overlaps = new int[largest(truth) + 1][largest(labels) + 1];
        for (int i = 0; i < truth.length; i++) {
            overlaps[truth[i]][labels[i]]++;
        }
        return 100 - 100.0 * bestMatch(overlaps, 0, new boolean[overlaps[0].length]) / truth.length;
    }

    /** Returns how many samples can be right from the true {@code mode} on. Label 0, no mode yet, matches none. */
    private static int bestMatch(int[][] overlaps, int mode, boolean[] taken) {
        if (mode == overlaps.length) {
            return 0;
        }
        int best = bestMatch(overlaps, mode + 1, taken);
        for (int label = 1; label < taken.length; label++) {
            if (!taken[label]) {
                taken[label] = true;
                best = Math.max(best, overlaps[mode][label] + bestMatch(overlaps, mode + 1, taken));
                taken[label] = false;
            }
        }
        return best;
    }

    private static int largest(int[] labels) {
        return Arrays.stream(labels).max().orElse(0);
    }
}
