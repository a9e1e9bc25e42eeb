package org.modewatch.benchmark.papers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.pipeline.TrainingFeed;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.stream.Recipe;
import org.modewatch.evaluation.Labelled;
import org.modewatch.evaluation.Parallel;
import org.modewatch.evaluation.Prediction;
import org.modewatch.evaluation.Scores;

/**
 * Gives experiments their inputs, and runs pipelines through the real engine. Settings are written as on the command
 * line, such as {@code "detector.type=emc"}. Thread-safe, for use with {@link Parallel}.
 *
 * @param data the folder of recordings
 */
record Lab(Catalog catalog, Path data) {
    /** Returns a pipeline with the given settings; one text may hold several, separated by spaces. */
    static PipelineConfig config(String... settings) {
        PipelineConfig config = PipelineConfig.empty("experiment");
        for (String setting : String.join(" ", settings).strip().split(" +", -1)) {
            int equals = setting.indexOf('=');
            config = setting.isEmpty()
                    ? config
                    : config.with(setting.substring(0, equals), setting.substring(equals + 1));
        }
        return config;
    }

    /** Returns a signal of the simulator; further settings start with {@code source.}. */
    Labelled simulate(String signal, long seed, String... settings) {
        return read(
                config(
                        "source.type=simulator source.label=true source.signal=" + signal,
                        "source.seed=" + seed,
                        String.join(" ", settings)),
                "label");
    }

    /** Reads a file of the data folder, such as {@code papers/cwru_train.csv.gz}. */
    Labelled read(String file, String labelColumn) {
        return read(config().withFile(data.resolve(file).toString()), labelColumn);
    }

    /** Reads the files of a subfolder whose names match {@code glob}, in the order of their names. */
    List<Labelled> readAll(String family, String glob) {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> matching = Files.newDirectoryStream(data.resolve(family), glob)) {
            matching.forEach(files::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files.stream()
                .sorted()
                .map(file -> read(family + "/" + file.getFileName(), "label"))
                .toList();
    }

    Recipe recipe(PipelineConfig config) {
        return Recipe.resolve(config, catalog, TrainingFeed.of(config, catalog));
    }

    Prediction detect(Labelled recording, String... settings) {
        return Prediction.of(recipe(config(settings)), recording.samples());
    }

    /** Returns the mean scores of the labels that {@code labels} picks, such as {@code Prediction::live}. */
    Scores score(List<Labelled> recordings, PipelineConfig config, Function<Prediction, int[]> labels, int margin) {
        Recipe recipe = recipe(config);
        return Scores.mean(Parallel.map(
                recordings,
                recording -> Scores.of(
                        recording.truth(), labels.apply(Prediction.of(recipe, recording.samples())), margin)));
    }

    private Labelled read(PipelineConfig config, String labelColumn) {
        try {
            return Labelled.read(config, labelColumn, catalog);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
