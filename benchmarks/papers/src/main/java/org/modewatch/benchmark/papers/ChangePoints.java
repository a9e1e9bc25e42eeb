package org.modewatch.benchmark.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.modewatch.api.output.Event;
import org.modewatch.changes.Normalizer;
import org.modewatch.changes.Past;
import org.modewatch.changes.Statistic;
import org.modewatch.changes.Statistic.Score;
import org.modewatch.detector.smdl.internal.Coder;
import org.modewatch.detector.smdl.internal.Model;
import org.modewatch.detector.smdl.internal.SplitScore;
import org.modewatch.engine.sample.Samples;
import org.modewatch.evaluation.Labelled;

/** The changes that {@code smdl} finds in a recording, and the ways to score them. */
record ChangePoints(Samples samples, List<Long> positions) {
    static ChangePoints find(Lab lab, Labelled recording, String settings) {
        List<Long> starts = lab.detect(recording, "detector.type=smdl", settings).events().stream()
                .flatMap(event -> event.detail() instanceof Event.Mode mode ? Stream.of(mode.start()) : Stream.empty())
                .skip(1)
                .toList();
        return new ChangePoints(recording.samples(), starts);
    }

    /** Returns every score of a metachange stage's statistic, whatever its threshold would be. */
    List<Score> scoredBy(Statistic statistic) {
        List<Score> scores = new ArrayList<>();
        Set<Long> changes = Set.copyOf(positions);
        for (int row = 0; row < samples.size(); row++) {
            statistic.sample(samples.sample(row));
            if (changes.contains((long) row)) {
                statistic.change(row);
            }
            for (Score score = statistic.poll(); score != null; score = statistic.poll()) {
                scores.add(score);
            }
        }
        return scores;
    }

    /** The baseline VD: how far the ratio of variances is from 1. */
    List<Score> scoredBy(Volatility volatility) {
        List<Score> scores = new ArrayList<>();
        for (int i = 1; i < positions.size(); i++) {
            double ratio = volatility.next(positions.get(i) - positions.get(i - 1));
            scores.add(new Score(positions.get(i), Math.abs(ratio - 1)));
        }
        return scores;
    }

    /** The baseline SMDL-MC: the relative change in the detector's own score, on one channel. */
    List<Score> scoredBySmdl(int window) {
        Past past = new Past(1, 2 * window + 1);
        Coder coder = new Coder(Model.GAUSSIAN, 1, false);
        SplitScore split = new SplitScore(past, coder, window, Normalizer.STANDARD);
        Set<Long> changes = Set.copyOf(positions);
        List<Score> scores = new ArrayList<>();
        double previous = Double.NaN;
        for (int row = 0; row < samples.size(); row++) {
            double[] sample = samples.sample(row);
            past.add(sample);
            coder.observe(sample);
            if (split.advance() && changes.contains(split.position())) {
                double value = split.value();
                scores.add(new Score(split.position(), Math.abs(value / previous - 1)));
                previous = value;
            }
        }
        return scores;
    }
}
