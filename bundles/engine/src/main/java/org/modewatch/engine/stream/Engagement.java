package org.modewatch.engine.stream;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;

/** One detector at work on one stream, with what relates its positions and mode numbers to the mode book's. */
final class Engagement {
    /** Version 1 has the same layout, but its {@code auto} was another algorithm, whose modes are handed over. */
    private static final int VERSION = 2;

    private static final Pattern AUTO = Pattern.compile("detector auto( .*)?");

    final Timeline timeline = new Timeline();

    /** The book's id for each of the detector's own mode numbers. Several numbers may share an id. */
    final Map<Integer, Integer> ids = new TreeMap<>();

    private final Detector detector;
    private final boolean acceptsMissing;
    private final String recipe;
    private final int firstOwnId;

    /** Engages a detector; the book's modes before {@code firstOwnId} were found by another. */
    Engagement(Detector detector, Recipe recipe, int firstOwnId) {
        this.detector = detector;
        acceptsMissing = detector.acceptsMissing();
        this.recipe = recipe.fingerprint();
        this.firstOwnId = firstOwnId;
    }

    /** Gives the detector a sample in the form that it takes: with NaN for missing channels, or with them filled in. */
    void update(long index, double[] present, double[] filled, Findings findings) {
        detector.update(timeline.advance(index), acceptsMissing ? present : filled, findings);
    }

    boolean acceptsMissing() {
        return acceptsMissing;
    }

    void finish(Findings findings) {
        detector.finish(findings);
        timeline.endRecording();
    }

    long warmUpLeft() {
        return detector.warmUpLeft();
    }

    /** Returns the detector's words for those of its modes that have the book's {@code id}; they may be empty. */
    String describe(int id) {
        return ids.entrySet().stream()
                .filter(entry -> entry.getValue() == id)
                .map(entry -> detector.describe(entry.getKey()))
                .filter(words -> !words.isEmpty())
                .distinct()
                .collect(joining(" or "));
    }

    List<String> remarks() {
        return List.copyOf(detector.remarks());
    }

    boolean hasFounded(int id) {
        return id >= firstOwnId;
    }

    void save(StateWriter out) {
        out.version(VERSION);
        out.writeString(recipe);
        out.writeInt(firstOwnId);
        timeline.save(out);
        out.writeEach(ids.entrySet(), entry -> {
            out.writeInt(entry.getKey());
            out.writeInt(entry.getValue());
        });
        PluginState.save(detector, out);
    }

    /** Returns the saved engagement, or nothing if it is of another algorithm or the plugins cannot read their state. */
    static Optional<Engagement> read(StateReader in, Recipe recipe, Outline stream, Consumer<String> warnings) {
        int version = in.version(VERSION);
        String savedBy = in.readString();
        if (!savedBy.equals(recipe.fingerprint())
                || (version == 1 && AUTO.matcher(savedBy).matches())) {
            return Optional.empty();
        }
        Engagement engagement = new Engagement(recipe.createBlank(stream), recipe, in.readInt());
        engagement.timeline.restore(in);
        in.readEach(() -> Map.entry(in.readInt(), in.readInt()))
                .forEach(entry -> engagement.ids.put(entry.getKey(), entry.getValue()));
        try {
            PluginState.restore(engagement.detector, in.readBytes());
            return Optional.of(engagement);
        } catch (RuntimeException unreadable) { // whatever a plugin throws here, the examples can still teach it
            if (engagement.detector instanceof Stateful) {
                warnings.accept(
                        recipe + " cannot read its saved state, and learns the modes again from their examples: "
                                + unreadable.getMessage());
            }
            return Optional.empty();
        }
    }
}
