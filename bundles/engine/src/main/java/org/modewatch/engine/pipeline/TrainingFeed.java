package org.modewatch.engine.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.stream.Training;

/** Reads a symbolizer's training samples from a source. */
public final class TrainingFeed {
    /** Of a longer file, only the start is used. */
    private static final int MOST_VALUES = 1 << 20;

    private final Feed feed;
    private final Place place;

    private TrainingFeed(PipelineConfig config, Catalog catalog) {
        feed = Feed.resolve(catalog, config.stage("source"));
        place = Place.of(config);
    }

    /** Trains on the source of {@code config}. */
    public static Training fromSource(PipelineConfig config, Catalog catalog) {
        return new Training(new TrainingFeed(config, catalog)::samples);
    }

    /** Trains on the file that a pipeline names under {@code train}, or else not at all. */
    public static Training of(PipelineConfig config, Catalog catalog) {
        String path = config.values().get(PipelineConfig.TRAIN);
        if (path == null) {
            return Training.NONE;
        }
        if (!Files.isRegularFile(config.folder().resolve(path))) {
            throw config.stage(PipelineConfig.TRAIN).locate(new BadInputException(path + ": no such file to train on"));
        }
        return fromSource(config.withFile(path), catalog);
    }

    private double[][] samples(List<String> channels) {
        List<double[]> samples = new ArrayList<>();
        try {
            new Feed(feed.source(), feed.options().only(channels)).read(place, block -> collect(block, samples));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (samples.isEmpty()) {
            throw new BadInputException("there is no complete sample to train on in " + feed.source());
        }
        return samples.toArray(double[][]::new);
    }

    private static void collect(Samples block, List<double[]> samples) {
        int most = MOST_VALUES / block.channels().size();
        for (int row = 0; row < block.size() && samples.size() < most; row++) {
            double[] sample = block.sample(row);
            if (Arrays.stream(sample).noneMatch(Double::isNaN)) {
                samples.add(sample);
            }
        }
    }
}
