package org.modewatch.engine.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.UnreadableStateException;
import org.modewatch.api.store.Store;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.stream.Recipe;
import org.modewatch.engine.stream.StreamOutput;
import org.modewatch.engine.stream.StreamProcessor;

/** The streams of one pipeline, by key. Each is started, or resumed from the store, when its key first appears. */
public final class Streams {
    /** With a key after it, names the entry of a store that holds that stream. */
    public static final String ENTRY_PREFIX = "stream/";

    private final String pipeline;
    private final Recipe recipe;
    private final @Nullable Store store;
    private final StreamOutput output;
    private final Map<String, StreamProcessor> byKey = new LinkedHashMap<>();

    /** Creates the streams of one recording; without a store, their modes end with it. */
    public Streams(String pipeline, Recipe recipe, @Nullable Store store, StreamOutput output) {
        this.pipeline = pipeline;
        this.recipe = recipe;
        this.store = store;
        this.output = output;
    }

    /** Passes each row to the stream that {@code naming} gives for its key. */
    public void process(Samples block, UnaryOperator<String> naming) {
        for (int from = 0, to; from < block.size(); from = to) {
            to = block.endOfRun(from);
            byKey.computeIfAbsent(naming.apply(block.key(from)), key -> open(key, block.channels()))
                    .process(block, from, to);
        }
    }

    /** Returns the streams in the order in which they appeared. */
    public Map<String, StreamProcessor> byKey() {
        return Collections.unmodifiableMap(byKey);
    }

    /** Ends the recording of every stream, and stores them all at once. */
    public void finish() throws IOException {
        byKey.values().forEach(StreamProcessor::finish);
        if (store != null) {
            Map<String, byte[]> entries = new LinkedHashMap<>();
            byKey.forEach((key, stream) -> entries.put(ENTRY_PREFIX + key, stream.save()));
            store.commit(entries);
        }
    }

    private StreamProcessor open(String key, List<String> channels) {
        try {
            Optional<byte[]> state = store == null ? Optional.empty() : store.read(ENTRY_PREFIX + key);
            if (state.isEmpty()) {
                return new StreamProcessor(pipeline, key, channels, recipe, output);
            }
            StreamProcessor stored = new StreamProcessor(pipeline, key, state.get(), recipe, new StreamOutput() {
                @Override
                public void warn(String warning) {
                    output.warn(warning);
                }
            });
            if (stored.size() > 0) { // a service's store is in the middle of a recording, of which this one is no part
                stored.finish();
            }
            return new StreamProcessor(pipeline, key, stored.save(), recipe, output);
        } catch (UnreadableStateException e) {
            throw new BadInputException("the stored modes of '" + key + "' cannot be read: " + e.getMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
