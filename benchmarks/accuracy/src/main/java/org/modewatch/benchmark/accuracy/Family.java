package org.modewatch.benchmark.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.modewatch.engine.book.Segment;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.stream.Recipe;
import org.modewatch.evaluation.Labelled;
import org.modewatch.evaluation.Parallel;
import org.modewatch.evaluation.Prediction;
import org.modewatch.evaluation.Scores;

/** Recordings of one kind of machine. */
record Family(String name, List<Labelled> recordings) {
    /** The labels of these mark changes more than states, so they are scored by covering. All others are by ARI. */
    private static final Set<String> BY_COVERING = Set.of("cnc_mill", "tssb", "utsa");

    /** A score of {@code final} and of {@code live}. */
    record Score(double revised, double live) {
        static Score mean(List<Score> scores) {
            return new Score(
                    scores.stream().mapToDouble(Score::revised).average().orElseThrow(),
                    scores.stream().mapToDouble(Score::live).average().orElseThrow());
        }

        double both() {
            return (revised + live) / 2;
        }
    }

    /** Reads the files of a folder that have a column {@code label}. */
    static Family read(Path folder, Catalog catalog) throws IOException {
        List<Labelled> recordings = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                try {
                    recordings.add(Labelled.read(
                            PipelineConfig.empty("accuracy").withFile(file.toString()), "label", catalog));
                } catch (Labelled.Unlabelled e) {
                    System.err.println("skipped " + file + ", which is no labelled table");
                }
            }
        }
        return new Family(folder.getFileName().toString(), recordings);
    }

    /** Returns the recordings without their first rows, less those of which that would take more than a third. */
    Family without(int rows) {
        return new Family(
                name,
                recordings.stream()
                        .filter(recording -> recording.size() >= 3 * rows)
                        .map(recording -> recording.spliced(List.of(new Segment(rows, recording.size(), 0))))
                        .toList());
    }

    Score score(Variant variant) {
        Recipe recipe = variant.recipe();
        return Score.mean(Parallel.map(recordings, recording -> {
            Prediction found = Prediction.of(recipe, recording.samples());
            return new Score(score(recording, found.revised()), score(recording, found.live()));
        }));
    }

    private double score(Labelled recording, int[] labels) {
        Scores scores = Scores.of(recording.truth(), labels, 0);
        return BY_COVERING.contains(name) ? scores.covering() : scores.ari();
    }
}
