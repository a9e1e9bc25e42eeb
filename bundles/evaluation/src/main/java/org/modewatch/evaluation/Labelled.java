package org.modewatch.evaluation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.book.Segment;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.pipeline.Feed;
import org.modewatch.engine.pipeline.Place;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.sample.Receiver;
import org.modewatch.engine.sample.Samples;

/**
 * A recording, held in memory, and the true mode of each sample. Detectors are only ever given the samples.
 *
 * @param truth numbers from 0, in the order in which the labels first appear
 */
public record Labelled(Samples samples, int[] truth) {
    /** The most values, over all channels, of a recording. */
    public static final int MOST_VALUES = 20_000_000;

    /** Reads the source of {@code config}, with the true modes in {@code labelColumn}. */
    public static Labelled read(PipelineConfig config, String labelColumn, Catalog catalog) throws IOException {
        if (config.values().containsKey("source.key")) {
            throw new BadInputException("a labelled recording is of one machine, so it cannot have a key column");
        }
        // Read as the key, a label may be any text and is never a channel.
        Feed feed = Feed.resolve(catalog, config.with("source.key", labelColumn).stage("source"));
        List<Samples> blocks = new ArrayList<>();
        long[] values = {0};
        Receiver keep = block -> {
            blocks.add(Samples.join(List.of(block)));
            values[0] += (long) block.size() * block.channels().size();
            if (values[0] > MOST_VALUES) {
                throw new BadInputException(
                        block.place(0) + ": a labelled recording may have " + MOST_VALUES + " values; split it");
            }
        };
        try {
            feed.read(Place.of(config), keep);
        } catch (BadInputException e) {
            throw blocks.isEmpty() ? new Unlabelled(e) : e;
        }
        if (blocks.isEmpty()) {
            throw new BadInputException(config.values().get("source.path") + ": there are no samples below the header");
        }
        return of(Samples.join(blocks));
    }

    private static Labelled of(Samples samples) {
        Map<String, Integer> numbers = new HashMap<>();
        int[] truth = new int[samples.size()];
        Arrays.setAll(truth, row -> numbers.computeIfAbsent(samples.key(row), label -> numbers.size()));
        return new Labelled(samples, truth);
    }

    public int size() {
        return truth.length;
    }

    /** Returns the true segments. */
    public List<Segment> segments() {
        return Boundaries.segments(truth);
    }

    /** Returns a recording made of the given parts of this one, in their order. */
    public Labelled spliced(List<Segment> parts) {
        Samples spliced = new Samples(samples.origin(), samples.channels(), (int)
                parts.stream().mapToLong(Segment::length).sum());
        parts.forEach(part -> spliced.addAll(samples, (int) part.start(), (int) part.end()));
        return of(spliced);
    }

    /** Not even a first labelled sample could be read, so the input is probably no labelled recording at all. */
    public static final class Unlabelled extends BadInputException {
        private static final long serialVersionUID = 1;

        private Unlabelled(BadInputException cause) {
            super(String.valueOf(cause.getMessage()), cause);
        }
    }
}
