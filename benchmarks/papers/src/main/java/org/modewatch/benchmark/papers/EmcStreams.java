package org.modewatch.benchmark.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Findings;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;
import org.modewatch.detector.emc.internal.Emc;
import org.modewatch.detector.emc.internal.Tuning;
import org.modewatch.evaluation.Agreement;
import org.modewatch.evaluation.Labelled;
import org.modewatch.metric.hellinger.internal.HellingerFactory;
import org.modewatch.source.simulator.internal.SwitchingChains;

/** Scores {@code emc} on one synthetic stream as its authors' code does, with the settings published for each score. */
final class EmcStreams {
    private static final int SYMBOLS = 4;
    private static final int MAX_LAG = 250;

    private static final Tuning FOR_TRACKING = new Tuning(1, 0.94, 0.95, 0, 0.3, 0.2, 0.5, 0.25, 100);
    private static final Tuning FOR_CHANGES = new Tuning(1, 0.91, 0.95, 0, 0.3, 0.05, 0.35, 0.35, 75);
    private static final Tuning FOR_MODES = new Tuning(1, 0.92, 0.97, 0, 0.2, 0.05, 0.35, 0.3, 25);

    record Result(double mae, double f1, double ari) {}

    private EmcStreams() {}

    static Result score(Lab lab, long seed) {
        Labelled stream = lab.simulate("markov", seed);
        return new Result(
                trackingError(seed),
                changeF1(stream.truth(), reportedModes(lab, stream, FOR_CHANGES)),
                Agreement.of(stream.truth(), reportedModes(lab, stream, FOR_MODES))
                        .ari());
    }

    /** Returns the nine settings as {@link Lab#config} takes them. */
    static String settings(Tuning tuning) {
        return "detector.type=emc detector.order=" + tuning.order()
                + " detector.lambdaFast=" + tuning.lambdaFast()
                + " detector.lambdaSlow=" + tuning.lambdaSlow()
                + " detector.beta=" + tuning.beta()
                + " detector.deltaFast=" + tuning.deltaFast()
                + " detector.deltaSlow=" + tuning.deltaSlow()
                + " detector.etaFast=" + tuning.etaFast()
                + " detector.etaSlow=" + tuning.etaSlow()
                + " detector.tau=" + tuning.tau();
    }

    /** The authors' code shows a decision one row after {@code live} does, and mode 1 before the first. */
    private static int[] reportedModes(Lab lab, Labelled stream, Tuning tuning) {
        int[] live = lab.detect(stream, settings(tuning), "symbolizer.type=categorical symbolizer.alphabet=" + SYMBOLS)
                .live();
        return IntStream.range(0, live.length)
                .map(row -> row == 0 ? 1 : Math.max(1, live[row - 1]))
                .toArray();
    }

    /** A change claims the nearest true one if it follows in time. Further changes within that time are ignored. */
    private static double changeF1(int[] truth, int[] modes) {
        List<Integer> trueChanges = changes(truth);
        Set<Integer> claimed = new HashSet<>();
        int falseAlarms = 0;
        for (int change : changes(modes)) {
            int nearest = Collections.min(trueChanges, Comparator.comparingInt(row -> Math.abs(change - row)));
            int lag = change - nearest;
            if (claimed.contains(nearest)) {
                falseAlarms += lag > MAX_LAG ? 1 : 0;
            } else if (lag > 0 && lag < MAX_LAG) {
                claimed.add(nearest);
            } else {
                falseAlarms++;
            }
        }
        return 2.0 * claimed.size() / (claimed.size() + falseAlarms + trueChanges.size());
    }

    private static List<Integer> changes(int[] labels) {
        return IntStream.range(1, labels.length)
                .filter(row -> labels[row] != labels[row - 1])
                .boxed()
                .toList();
    }

    /** Returns the mean absolute error of the tracked estimate, which the engine does not show, over symbols and cells. */
    private static double trackingError(long seed) {
        SwitchingChains signal = new SwitchingChains(seed);
        Emc emc = new Emc(FOR_TRACKING, SYMBOLS, hellinger());
        Findings ignored = new IgnoredFindings();
        List<Integer> contexts = new ArrayList<>(); // symbols, in the order in which emc numbers them
        double[] sample = new double[1];
        double[] row = new double[SYMBOLS];
        double error = 0;
        long length = signal.naturalLength();
        for (long position = 0; position < length; position++) {
            int mode = signal.next(sample);
            int symbol = (int) sample[0];
            if (!contexts.contains(symbol)) {
                contexts.add(symbol);
            }
            emc.update(position, symbol, ignored);
            MarkovChain tracked = emc.tracked();
            for (int from = 0; from < SYMBOLS; from++) {
                read(tracked, contexts.indexOf(from), row);
                for (int to = 0; to < SYMBOLS; to++) {
                    error += Math.abs(row[to] - signal.probability(mode, from, to));
                }
            }
        }
        return error / (length * SYMBOLS * SYMBOLS);
    }

    private static void read(MarkovChain chain, int context, double[] row) {
        if (context >= 0 && context < chain.contexts()) {
            chain.row(context, row);
        } else {
            Arrays.fill(row, 1.0 / SYMBOLS);
        }
    }

    @SuppressWarnings("unchecked") // its model has just been checked
    private static Metric<MarkovChain> hellinger() {
        return (Metric<MarkovChain>) new HellingerFactory()
                .create(Settings.DEFAULTS).stream()
                        .filter(metric -> metric.model() == MarkovChain.class)
                        .findFirst()
                        .orElseThrow();
    }

    private static final class IgnoredFindings implements Findings {
        @Override
        public void drift() {}

        @Override
        public void suspect(int mode) {}

        @Override
        public void settle(int mode, long start) {}

        @Override
        public void revise(long from, long to, int mode) {}

        @Override
        public void merge(int absorbed, int into) {}
    }
}
