package org.modewatch.benchmark.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.modewatch.engine.sample.Samples;
import org.modewatch.evaluation.Labelled;
import org.modewatch.evaluation.Prediction;
import org.modewatch.evaluation.Scores;

/** Kohlmorgen and Lemm's switching Mackey-Glass series, and noise in which there is nothing to find. */
final class DensityExperiments implements Experiments {
    private static final String DENSITY = "detector.type=density";

    /** The best of 0.7, 0.8, 0.9 and 1 on the seeds 100 to 139. */
    private static final String STRICTER = "detector.tolerance=0.8";

    private static final int STREAMS = 10;
    private static final int MARGIN = 50;
    private static final int NOISE_SAMPLES = 10_000;

    @Override
    public List<Figure> run(Lab lab) {
        List<Labelled> streams = LongStream.range(0, STREAMS)
                .mapToObj(seed -> lab.simulate("mackey-glass", seed))
                .toList();
        List<Figure> figures = new ArrayList<>();
        Scores online = score(lab, streams, "");
        figures.add(new Figure("Mackey-Glass, 10 streams: boundary F1 at margin 50", online.f1(), ""));
        figures.add(new Figure("Mackey-Glass: ARI", online.ari(), ""));
        figures.add(new Figure("Mackey-Glass: modes, of 4", online.modes(), "6, in one run"));
        for (String variant : List.of(STRICTER, "metric.type=hellinger", "detector.offline=true")) {
            Scores scores = score(lab, streams, variant);
            figures.add(new Figure("Mackey-Glass, " + variant + ": boundary F1", scores.f1(), ""));
            figures.add(new Figure("Mackey-Glass, " + variant + ": ARI", scores.ari(), ""));
        }
        figures.add(new Figure("White noise, 10 streams: modes, of 1", modesInNoise(lab, 0, ""), ""));
        figures.add(new Figure("White noise, " + STRICTER + ": modes, of 1", modesInNoise(lab, 0, STRICTER), ""));
        figures.add(new Figure("AR(1) noise of 0.9, 10 streams: modes, of 1", modesInNoise(lab, 0.9, ""), ""));
        return figures;
    }

    private static double modesInNoise(Lab lab, double memory, String setting) {
        return score(
                        lab,
                        LongStream.range(0, STREAMS)
                                .mapToObj(seed -> noise(seed, memory))
                                .toList(),
                        setting)
                .modes();
    }

    private static Scores score(Lab lab, List<Labelled> streams, String setting) {
        return lab.score(streams, Lab.config(DENSITY, setting), Prediction::revised, MARGIN);
    }

    private static Labelled noise(long seed, double memory) {
        Random random = new Random(seed);
        Samples samples = new Samples("noise", List.of("x"), NOISE_SAMPLES);
        double value = 0;
        for (int row = 0; row < NOISE_SAMPLES; row++) {
            value = memory * value + random.nextGaussian();
            samples.add("", Samples.NO_TIME, row, new double[] {value});
        }
        return new Labelled(samples, new int[NOISE_SAMPLES]);
    }
}
