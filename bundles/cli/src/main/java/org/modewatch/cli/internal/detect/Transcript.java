package org.modewatch.cli.internal.detect;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.stream.StreamOutput;

/** Notes what the streams of one recording produce, since final labels are only known at its end. */
final class Transcript implements StreamOutput, Closeable {
    /** Takes successive samples of one stream that have the same live label. */
    interface RunReader {
        void read(Outcome stream, Labels run) throws IOException;
    }

    private final Consumer<Event> listener;
    private final Consumer<String> warnings;
    private final Map<String, Integer> numberByKey = new HashMap<>();
    private final List<Outcome> outcomes = new ArrayList<>();
    private final Spool runs = new Spool();
    private final Spool times = new Spool();

    Transcript(Consumer<Event> listener, Consumer<String> warnings) {
        this.warnings = warnings;
        this.listener = listener;
    }

    @Override
    public void event(Event event) {
        outcomes.get(numberOf(event.key())).apply(event);
        listener.accept(event);
    }

    @Override
    public void warn(String warning) {
        warnings.accept(warning);
    }

    @Override
    public void labels(Labels labels) {
        int stream = numberOf(labels.key());
        outcomes.get(stream).grow(labels.count());
        runs.add((long) stream << Integer.SIZE | labels.count());
        runs.add((long) labels.live() << 1 | (labels.steady() ? 1 : 0));
    }

    void noteTimes(Samples block) {
        for (int row = 0; row < block.size() && block.time(row) != Samples.NO_TIME; row++) {
            times.add(block.time(row));
        }
    }

    /** Returns the keys of the streams, in the order in which they appeared. */
    List<String> keys() {
        return outcomes.stream().map(Outcome::key).toList();
    }

    /** Returns the streams, with the times of their segments. Called at the end of the recording. */
    List<Outcome> outcomes() throws IOException {
        if (times.size() > 0) {
            LongSupplier time = times.reader();
            replay((stream, run) -> stream.noteTimes(run, time));
        }
        return outcomes;
    }

    /** Returns the times of all samples, in the order of the input. */
    LongSupplier times() {
        return times.reader();
    }

    /** Passes on the labels of all samples, in the order of the input. */
    void replay(RunReader reader) throws IOException {
        LongSupplier numbers = runs.reader();
        long[] next = new long[outcomes.size()];
        for (long left = runs.size() / 2; left > 0; left--) {
            long streamAndCount = numbers.getAsLong();
            long label = numbers.getAsLong();
            int stream = (int) (streamAndCount >> Integer.SIZE);
            int count = (int) streamAndCount;
            Outcome outcome = outcomes.get(stream);
            reader.read(outcome, new Labels(outcome.key(), next[stream], count, (int) (label >> 1), (label & 1) == 1));
            next[stream] += count;
        }
    }

    @Override
    public void close() throws IOException {
        try (runs) {
            times.close();
        }
    }

    private int numberOf(String key) {
        return numberByKey.computeIfAbsent(key, unseen -> {
            outcomes.add(new Outcome(key));
            return outcomes.size() - 1;
        });
    }
}
