package org.modewatch.cluster.internal;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.pipeline.Overrides;
import org.modewatch.engine.stream.StreamProcessor;

/** This instance's share of a pipeline: the partitions that it holds now, and what they have in common. Thread-safe. */
final class Share {
    private final Setup setup;
    private final Recipes recipes;
    private final CommandTopic commands;
    private final Condition condition;
    private final Audience audience = new Audience();
    private final Map<Partition, Count> partitions = new ConcurrentHashMap<>();
    private volatile Chosen chosen;

    record Count(int keys, int unloaded, long samples) {
        static final Count NONE = new Count(0, 0, 0);

        Count plus(Count other) {
            return new Count(keys + other.keys, unloaded + other.unloaded, samples + other.samples);
        }
    }

    private record Chosen(Overrides overrides, Recipes.Choice choice) {}

    Share(Setup setup, Recipes recipes) {
        this.setup = setup;
        this.recipes = recipes;
        commands = new CommandTopic(setup);
        condition = new Condition(setup.name());
        chosen = new Chosen(Overrides.NONE, recipes.under(Overrides.NONE, ""));
    }

    /** Takes up the latest swap that was read. Throws if this instance lacks one of its plugins. */
    synchronized void followSwaps() {
        Overrides latest = commands.overrides();
        if (!latest.equals(chosen.overrides())) {
            chosen = new Chosen(latest, recipes.under(latest, ""));
        }
    }

    /** Returns the stages that every machine is to use from its next message on. */
    Recipes.Choice choice() {
        return chosen.choice();
    }

    Set<String> swapped() {
        return chosen.overrides().stages().keySet();
    }

    void add(Partition partition) {
        partitions.put(partition, Count.NONE);
    }

    void report(Partition partition, Count count) {
        partitions.replace(partition, count);
    }

    void remove(Partition partition) {
        partitions.remove(partition);
    }

    /** Counts a new machine, or refuses it. */
    void admit(Partition partition) {
        int most = setup.plan().limits().keys();
        Count count = count();
        if (count.keys() + count.unloaded() >= most) {
            throw new BadInputException("this instance would have more than " + most + " keys; raise limits.keys");
        }
        partitions.merge(partition, new Count(1, 0, 0), Count::plus);
    }

    Count count() {
        return partitions.values().stream().reduce(Count.NONE, Count::plus);
    }

    <T> Stream<T> each(BiFunction<String, StreamProcessor, T> view) {
        return partitions.keySet().stream().flatMap(partition -> partition.each(view).stream());
    }

    <T> Optional<T> look(String key, Function<StreamProcessor, T> view) {
        return partitions.keySet().stream()
                .flatMap(partition -> partition.look(key, view).stream())
                .findFirst();
    }

    String pipeline() {
        return setup.name();
    }

    Recipes recipes() {
        return recipes;
    }

    CommandTopic commands() {
        return commands;
    }

    Condition condition() {
        return condition;
    }

    Audience audience() {
        return audience;
    }
}
