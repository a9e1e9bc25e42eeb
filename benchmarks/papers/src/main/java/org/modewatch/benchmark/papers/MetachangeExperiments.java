package org.modewatch.benchmark.papers;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.modewatch.changes.IntervalCode;
import org.modewatch.changes.StateStatistic;
import org.modewatch.changes.Statistic;
import org.modewatch.evaluation.Labelled;
import org.modewatch.evaluation.Parallel;
import org.modewatch.metachange.mcat.internal.TimeStatistic;
import org.modewatch.metachange.mci.internal.IntegratedStatistic;

/** Fukushima and Yamanishi: the factory's change points, and synthetic experiments 2 and 3. */
final class MetachangeExperiments implements Experiments {
    private static final int STATE_STREAMS = 100; // a change found one sample early scores 0, so 30 are too few
    private static final int BOTH_STREAMS = 20;
    private static final int VOLATILITY_SIZE = 32;

    /** A row of Table 2, with the published areas. */
    private record State(int length, String published) {}

    /** A row of Tables 3 and 4. */
    private record Both(int length, int laterLength, double discount, double lambda, String published) {}

    private static final List<State> STATE = List.of(
            new State(500, "0.887 (0.795)"), new State(1000, "0.921 (0.905)"), new State(2000, "0.970 (0.953)"));

    private static final List<Both> BOTH = List.of(
            new Both(400, 450, 0.2, 0.1, "0.985 (0.867, 0.901, 0.845)"),
            new Both(400, 500, 0.3, 0.01, "0.989 (0.871, 0.923, 0.867)"),
            new Both(450, 400, 0.1, 0.1, "0.983 (0.813, 0.895, 0.804)"),
            new Both(450, 500, 0.2, 0.1, "0.987 (0.872, 0.917, 0.863)"),
            new Both(500, 400, 0.3, 0.01, "0.979 (0.874, 0.875, 0.867)"),
            new Both(500, 450, 0.1, 0.1, "0.975 (0.893, 0.865, 0.873)"));

    @Override
    public List<Figure> run(Lab lab) {
        List<Figure> figures = new ArrayList<>(factory(lab));
        for (State row : STATE) {
            List<String> areas = means(STATE_STREAMS, seed -> areas(lab, row, seed));
            String what = "experiment 2, L = " + row.length() + ": AUC of mcas (SMDL-MC), ";
            figures.add(new Figure(what + "h = 0.2 L", besideRivals(areas.subList(0, 2)), row.published()));
            figures.add(new Figure(what + "h = 0.3 L", besideRivals(areas.subList(2, 4)), ""));
        }
        for (Both row : BOTH) {
            figures.add(new Figure(
                    "experiment 3, L = " + row.length() + ", " + row.laterLength() + ": AUC of mci (mcat, mcas, VD)",
                    besideRivals(means(BOTH_STREAMS, seed -> areas(lab, row, seed))),
                    row.published()));
        }
        return figures;
    }

    private static List<Figure> factory(Lab lab) {
        List<Long> found = ChangePoints.find(
                        lab,
                        lab.read("papers/factory_sensor.csv.gz", "y"),
                        "detector.window=250 detector.threshold=0.3 detector.muMax=60 detector.sigmaMin=0.001")
                .positions();
        String ends = found.stream().limit(5).map(String::valueOf).collect(joining(", ")) + " ... "
                + found.get(found.size() - 1);
        return List.of(
                new Figure("factory: change points", String.valueOf(found.size()), "97"),
                new Figure("factory: the first five and the last", ends, "490, 942, 996, 1000, 1199 ... 26185"));
    }

    private static double[] areas(Lab lab, State row, long seed) {
        int window = row.length() / 5;
        Labelled stream = lab.simulate("metachange-state", seed, "source.length=" + row.length());
        ChangePoints changes = ChangePoints.find(lab, stream, "detector.threshold=0.7 detector.window=" + window);
        Auc auc = new Auc(20L * row.length(), row.length(), true);
        int wider = 3 * row.length() / 10; // the widest in the paper's Figure 8
        return IntStream.of(window, wider)
                .mapToObj(h -> List.of(changes.scoredBy(new StateStatistic(1, h, 0)), changes.scoredBySmdl(h)))
                .flatMap(List::stream)
                .mapToDouble(auc::of)
                .toArray();
    }

    private static double[] areas(Lab lab, Both row, long seed) {
        int window = row.length() / 5;
        Labelled stream = lab.simulate(
                "metachange-both", seed, "source.length=" + row.length(), "source.laterLength=" + row.laterLength());
        ChangePoints changes = ChangePoints.find(lab, stream, "detector.threshold=0.1 detector.window=" + window);
        Auc auc = new Auc(100L * row.length() + row.laterLength(), row.laterLength(), false);
        Statistic integrated = new IntegratedStatistic(
                new IntervalCode(row.discount()), new StateStatistic(1, window, 0), row.lambda());
        return new double[] {
            auc.of(changes.scoredBy(integrated)),
            auc.of(changes.scoredBy(new TimeStatistic(row.discount()))),
            auc.of(changes.scoredBy(new StateStatistic(1, window, 0))),
            auc.atOwnValues(changes.scoredBy(new Volatility(VOLATILITY_SIZE, seed)))
        };
    }

    /** Returns the mean of each area over the seeds from 1. */
    private static List<String> means(int streams, LongFunction<double[]> areas) {
        List<double[]> results =
                Parallel.map(LongStream.rangeClosed(1, streams).boxed().toList(), areas::apply);
        return IntStream.range(0, results.get(0).length)
                .mapToObj(i -> results.stream().collect(Collectors.averagingDouble(result -> result[i])))
                .map(mean -> String.format(Locale.ROOT, "%.3f", mean))
                .toList();
    }

    private static String besideRivals(List<String> areas) {
        return areas.get(0) + " (" + String.join(", ", areas.subList(1, areas.size())) + ")";
    }
}
