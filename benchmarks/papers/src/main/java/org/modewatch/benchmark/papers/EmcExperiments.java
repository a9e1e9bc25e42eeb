package org.modewatch.benchmark.papers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.modewatch.detector.emc.internal.Tuning;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.stream.Recipe;
import org.modewatch.evaluation.Agreement;
import org.modewatch.evaluation.Labelled;
import org.modewatch.evaluation.Parallel;
import org.modewatch.evaluation.Prediction;
import org.modewatch.evaluation.Tuner;

/** The experiments of Coşkun, Tümer, Hiller and Becker. The paper scores what we call {@code live}. */
final class EmcExperiments implements Experiments {
    private static final int STREAMS = 100;
    private static final String NO_SETTINGS = "detector.type=emc";

    private static final Tuning FOR_BEARINGS =
            new Tuning(2, 0.940055, 0.962234, 0.00281926, 0.149205, 0.0854795, 0.0716275, 0.212304, 25);
    private static final Tuning FOR_EEG = new Tuning(1, 0.93, 0.96, 0.001, 0.3, 0.15, 0.2, 0.45, 25);
    private static final Tuning FOR_ACTIVITIES = new Tuning(1, 0.94, 0.95, 0.01, 0.4, 0.05, 0.2, 0.35, 50);

    /** As in the paper, the symbols and the order are fixed. */
    private static final List<String> SEARCHED = Stream.of(
                    "lambdaFast", "lambdaSlow", "beta", "deltaFast", "deltaSlow", "etaFast", "etaSlow", "tau")
            .map(key -> "detector." + key)
            .toList();

    private static final int TRIALS = 100;

    /** The authors tuned on this many samples of the EEG, so they are not scored. */
    private static final int EEG_TUNING_SAMPLES = 3000;

    @Override
    public List<Figure> run(Lab lab) {
        return Stream.of(synthetic(lab), bearings(lab), eyeState(lab), activities(lab))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Figure> synthetic(Lab lab) {
        List<EmcStreams.Result> results =
                Parallel.map(LongStream.range(0, STREAMS).boxed().toList(), seed -> EmcStreams.score(lab, seed));
        String what = "`emc`, " + STREAMS + " synthetic streams, ";
        return List.of(
                new Figure(what + "MAE of the tracked estimate", mean(results, EmcStreams.Result::mae), "0.036"),
                new Figure(what + "change F1", mean(results, EmcStreams.Result::f1), "0.93"),
                new Figure(what + "ARI", mean(results, EmcStreams.Result::ari), "0.85"));
    }

    /** One search starts from the authors' settings, which they found on the same training file. */
    private static List<Figure> bearings(Lab lab) {
        String training = "papers/cwru_train.csv.gz";
        PipelineConfig published = trained(lab, training, FOR_BEARINGS, "symbolizer.window=2 symbolizer.alphabet=27");
        PipelineConfig tuned = new Tuner(published, lab.catalog(), SEARCHED, List.of(lab.read(training, "label")))
                .search(TRIALS, 1, best -> {})
                .config();
        PipelineConfig tunedFromDefaults = new Tuner(
                        Lab.config(NO_SETTINGS), lab.catalog(), List.of(), List.of(lab.read(training, "label")))
                .search(TRIALS, 1, best -> {})
                .config();
        List<Labelled> files = lab.readAll("cwru", "*.csv.gz");
        return List.of(
                figure("CWRU, published settings", ari(lab, files, published, 0), "0.92"),
                figure("CWRU, after `tune` from there on cwru_train", ari(lab, files, tuned, 0), "0.92"),
                figure("CWRU, no settings", ari(lab, files, Lab.config(NO_SETTINGS), 0), ""),
                figure("CWRU, after `tune` from no settings on cwru_train", ari(lab, files, tunedFromDefaults, 0), ""));
    }

    /** As in the paper, the maps are learned on the whole recording. */
    private static List<Figure> eyeState(Lab lab) {
        String file = "papers/eeg_eye_state.csv.gz";
        String microstate = "symbolizer.type=microstate";
        List<Labelled> eeg = List.of(lab.read(file, "label"));
        PipelineConfig published = trained(
                lab,
                file,
                FOR_EEG,
                microstate + " symbolizer.alphabet=8 symbolizer.sameUnit=true symbolizer.smoothing=3");
        PipelineConfig plain = Lab.config(NO_SETTINGS, microstate);
        return List.of(
                figure("EEG eye state, published settings", ari(lab, eeg, published, EEG_TUNING_SAMPLES), "0.83"),
                figure("EEG eye state, `microstate` and no settings", ari(lab, eeg, plain, EEG_TUNING_SAMPLES), ""));
    }

    /** The paper learns its centres on another person. There is only one here, so they are learned on that one. */
    private static List<Figure> activities(Lab lab) {
        String file = "actrectut/subject1_walk.csv.gz";
        List<Labelled> walk = List.of(lab.read(file, "label"));
        PipelineConfig published = trained(lab, file, FOR_ACTIVITIES, "symbolizer.window=5 symbolizer.alphabet=7");
        return List.of(
                figure("actrectut, published settings", ari(lab, walk, published, 0), "0.72, on other data"),
                figure("actrectut, no settings", ari(lab, walk, Lab.config(NO_SETTINGS), 0), ""));
    }

    private static PipelineConfig trained(Lab lab, String file, Tuning tuning, String symbolizer) {
        return Lab.config(EmcStreams.settings(tuning), symbolizer)
                .with(
                        PipelineConfig.TRAIN,
                        lab.data().resolve(file).toAbsolutePath().toString());
    }

    /** Returns the mean ARI of the live and of the final labels, from sample {@code first} on. */
    private static Tuner.Fitness ari(Lab lab, List<Labelled> recordings, PipelineConfig config, int first) {
        Recipe recipe = lab.recipe(config);
        List<Tuner.Fitness> each = Parallel.map(recordings, recording -> {
            Prediction prediction = Prediction.of(recipe, recording.samples());
            return new Tuner.Fitness(
                    ari(recording.truth(), prediction.live(), first),
                    ari(recording.truth(), prediction.revised(), first));
        });
        return new Tuner.Fitness(mean(each, Tuner.Fitness::live), mean(each, Tuner.Fitness::revised));
    }

    private static double ari(int[] truth, int[] labels, int first) {
        return Agreement.of(
                        Arrays.copyOfRange(truth, first, truth.length),
                        Arrays.copyOfRange(labels, first, labels.length))
                .ari();
    }

    private static Figure figure(String what, Tuner.Fitness ari, String paper) {
        return new Figure(
                "`emc`, " + what + ", ARI of `live` / `final`",
                String.format(Locale.ROOT, "%.3f / %.3f", ari.live(), ari.revised()),
                paper);
    }

    private static <T> double mean(List<T> results, ToDoubleFunction<T> score) {
        return results.stream().mapToDouble(score).average().orElseThrow();
    }
}
