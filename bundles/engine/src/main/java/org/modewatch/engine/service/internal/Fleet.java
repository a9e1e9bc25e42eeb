package org.modewatch.engine.service.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;
import org.modewatch.engine.pipeline.Monitor;
import org.modewatch.engine.plugin.Spelling;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.service.NotFoundException;
import org.modewatch.engine.stream.Recipe;
import org.modewatch.engine.stream.StreamOutput;
import org.modewatch.engine.stream.StreamProcessor;

/** The streams of one pipeline. They work in parallel, yet their output comes in the order of the input's rows. */
final class Fleet {
    static final long MOST_BYTES_AT_ONCE = 32 << 20;

    private final String pipeline;
    private final Guard guard;
    private final Monitor monitor;
    private final NavigableMap<String, Member> members = new TreeMap<>();
    private final AtomicLong nanos = new AtomicLong();
    private final List<Output> pending = new ArrayList<>();
    private Recipe recipe;
    private boolean learning;

    Fleet(String pipeline, Recipe recipe, boolean learning, Guard guard, Monitor monitor) {
        this.monitor = monitor;
        this.pipeline = pipeline;
        this.recipe = recipe;
        this.learning = learning;
        this.guard = guard;
    }

    /** Adds or replaces streams from saved states. A state made with another recipe is handed over to this one. */
    void restore(Map<String, byte[]> states) {
        for (Iterator<String> keys = new TreeSet<>(states.keySet()).iterator(); keys.hasNext(); ) {
            Map<Member, byte[]> some = new LinkedHashMap<>();
            long bytes = 0;
            while (bytes < MOST_BYTES_AT_ONCE && keys.hasNext()) {
                String key = keys.next();
                byte[] state = requireNonNull(states.get(key));
                some.put(new Member(key), state);
                bytes += state.length;
            }
            long largest = some.values().stream()
                    .mapToLong(state -> state.length)
                    .max()
                    .orElse(0);
            guard.forEach(
                    detector(),
                    some.entrySet(),
                    largest,
                    entry -> entry.getKey().restore(entry.getValue()));
            for (Member member : some.keySet()) {
                members.put(member.key, member);
                pending.add(member.output);
            }
        }
    }

    /** Returns a fleet with the same modes and another recipe. This one is left as it is. */
    Fleet with(Recipe other) {
        Fleet copy = new Fleet(pipeline, other, learning, guard, monitor);
        copy.restore(save(true));
        return copy;
    }

    /** Takes a recipe with the same stages for the streams to come. */
    void refresh(Recipe same) {
        recipe = same;
    }

    /** Processes blocks. Rows whose key would be one more than {@code mostKeys} are only counted, by {@code overflow}. */
    List<Run> process(List<Samples> blocks, int mostKeys, IntConsumer overflow) {
        List<Run> runs = new ArrayList<>();
        Map<Member, List<Run>> work = new LinkedHashMap<>();
        for (Samples block : blocks) {
            for (int from = 0, to; from < block.size(); from = to) {
                to = block.endOfRun(from);
                String key = block.key(from);
                if (members.size() >= mostKeys && !members.containsKey(key)) {
                    overflow.accept(to - from);
                    continue;
                }
                Run run = new Run(block, from, to, new Output(key));
                work.computeIfAbsent(members.computeIfAbsent(key, Member::new), member -> new ArrayList<>())
                        .add(run);
                pending.add(run.output());
                runs.add(run);
            }
        }
        guard.forEach(detector(), work.entrySet(), 0, share -> share.getKey().process(share.getValue()));
        return runs;
    }

    /** Returns a stream that is about to be changed by an operator. */
    StreamProcessor edit(String key) {
        Member member = requireNonNull(members.get(key));
        member.changed = true;
        member.output = new Output(key);
        pending.add(member.output);
        return member.stream();
    }

    StreamProcessor stream(String key) {
        return requireNonNull(members.get(key)).stream();
    }

    /** Returns the key that an operator means, who need name none where there is only one. */
    String choose(@Nullable String key) {
        if (members.isEmpty()) {
            throw new NotFoundException("the pipeline has had no samples yet");
        }
        if (key == null && members.size() > 1) {
            throw new BadInputException("the pipeline has " + members.size()
                    + " streams; choose one with --key, such as " + members.firstKey());
        }
        if (key != null && !members.containsKey(key)) {
            throw new NotFoundException(Spelling.unknown("key", key, keys()));
        }
        return key == null ? members.firstKey() : key;
    }

    /** Reads from one stream. Even that may call its detector, so it is guarded. */
    <T> T view(@Nullable String key, Function<StreamProcessor, T> view) {
        StreamProcessor stream = stream(choose(key));
        return guard.get("", 0, () -> view.apply(stream));
    }

    <T> List<T> viewAll(Function<StreamProcessor, T> view) {
        return guard.get(
                "",
                0,
                () -> members.values().stream().map(Member::stream).map(view).toList());
    }

    /** Returns what the streams have produced since the last call. */
    List<Output> takeOutput() {
        List<Output> output = List.copyOf(pending);
        pending.clear();
        return output;
    }

    /**
     * Returns the states of all streams, or of those that have changed since {@link #markSaved}. Of these, only some
     * megabytes are saved now; the rest are saved when they are asked for, so no stream may change until then.
     */
    Map<String, byte[]> save(boolean all) {
        Map<String, Supplier<byte[]>> states = new ConcurrentHashMap<>();
        AtomicLong bytes = new AtomicLong();
        List<Member> chosen = members.values().stream()
                .filter(member -> all || member.changed)
                .toList();
        guard.forEach(detector(), chosen, 0, member -> {
            if (all || bytes.get() < MOST_BYTES_AT_ONCE) {
                byte[] state = member.stream().save();
                bytes.addAndGet(state.length);
                states.put(member.key, () -> state);
            } else {
                states.put(member.key, member.stream()::save);
            }
        });
        return new LazyEntries(states);
    }

    void markSaved() {
        members.values().forEach(member -> member.changed = false);
    }

    /** Allows or forbids new modes in all streams, present and future. */
    void learn(boolean on) {
        learning = on;
        keys().forEach(key -> edit(key).learn(on));
    }

    boolean isLearning() {
        return learning;
    }

    Recipe recipe() {
        return recipe;
    }

    Set<String> keys() {
        return Collections.unmodifiableSet(members.keySet());
    }

    long samples() {
        return members.values().stream()
                .mapToLong(member -> member.stream().size())
                .sum();
    }

    /** Returns the time that the streams have spent on samples. */
    long nanos() {
        return nanos.get();
    }

    private String detector() {
        return recipe.stages().get(0).plugin().toString();
    }

    /** Successive rows of one key, and what came of them. */
    record Run(Samples block, int from, int to, Output output) {}

    /** One stream, and where its output goes at the moment. */
    private final class Member implements StreamOutput {
        final String key;
        Output output;
        boolean changed = true;

        /** Null until a worker has created it. */
        @Nullable
        StreamProcessor stream;

        Member(String key) {
            this.key = key;
            output = new Output(key);
        }

        StreamProcessor stream() {
            return requireNonNull(stream);
        }

        void restore(byte[] state) {
            stream = new StreamProcessor(pipeline, key, state, recipe, this);
        }

        void process(List<Run> runs) {
            if (stream == null) {
                stream = new StreamProcessor(pipeline, key, runs.get(0).block().channels(), recipe, this);
                stream.learn(learning);
            }
            changed = true;
            long started = System.nanoTime();
            for (Run run : runs) {
                output = run.output();
                stream.process(run.block(), run.from(), run.to());
            }
            nanos.addAndGet(System.nanoTime() - started);
        }

        @Override
        public void event(Event event) {
            output.events().add(event);
        }

        @Override
        public void warn(String warning) {
            monitor.warn(warning);
        }

        @Override
        public void labels(Labels labels) {
            output.labels().add(labels);
        }
    }
}
