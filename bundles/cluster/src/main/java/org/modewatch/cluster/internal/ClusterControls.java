package org.modewatch.cluster.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.pipeline.AuditLog;
import org.modewatch.engine.pipeline.Overrides;
import org.modewatch.engine.pipeline.Swap;
import org.modewatch.engine.service.Controls;
import org.modewatch.engine.service.NotFoundException;
import org.modewatch.engine.service.RecentPast;
import org.modewatch.engine.service.Requests;
import org.modewatch.engine.service.ShadowReport;
import org.modewatch.engine.service.StreamStatus;
import org.modewatch.engine.service.StreamSummary;
import org.modewatch.engine.stream.Recipe;
import org.modewatch.engine.stream.StreamOutput;
import org.modewatch.engine.stream.StreamProcessor;

/** Changes reach the whole cluster through the {@link CommandTopic}. Questions are answered for this instance. */
record ClusterControls(Share share, PipelineConfig base, AuditLog audit) implements Controls {
    @Override
    public List<String> keys() {
        return share.each((key, stream) -> key).sorted().toList();
    }

    @Override
    public StreamStatus stream(@Nullable String key) {
        return look(key, StreamStatus::of);
    }

    @Override
    public List<StreamSummary> summaries() {
        return share.each((key, stream) -> StreamSummary.of(stream))
                .sorted(Comparator.comparing(StreamSummary::key))
                .toList();
    }

    @Override
    public RecentPast recentPast(@Nullable String key) {
        return look(key, RecentPast::of);
    }

    @Override
    public void name(@Nullable String key, int id, String name) {
        Requests.checkName(name);
        send(new Command(Command.Action.NAME, required(key), id, 0, name.strip()), "name", id + " " + name);
    }

    @Override
    public void merge(@Nullable String key, int first, int second) {
        Requests.checkMerge(first, second);
        send(new Command(Command.Action.MERGE, required(key), first, second, ""), "merge", first + " " + second);
    }

    @Override
    public void forget(@Nullable String key, int id) {
        send(new Command(Command.Action.FORGET, required(key), id, 0, ""), "forget", String.valueOf(id));
    }

    @Override
    public void learn(@Nullable String key, boolean on) {
        Command.Action action = on ? Command.Action.LEARN : Command.Action.STOP_LEARNING;
        send(new Command(action, key == null ? "" : required(key), 0, 0, ""), "learn", on ? "on" : "off");
    }

    @Override
    public List<String> swap(String stage, String plugin, Map<String, String> settings) {
        Swap swap = Swap.of(stage, plugin, settings, base);
        if (!Recipes.STAGES.contains(swap.path())) {
            throw refusal("sinks and the store cannot be swapped", "they are part of Kafka's transactions");
        }
        List<String> changes = override(overrides -> overrides.with(swap, base), swap.path());
        audit.note("swap", null, swap.toString());
        return changes;
    }

    @Override
    public List<String> rollback() {
        List<String> changes = override(Overrides::rolledBack, "");
        audit.note("rollback", null, String.join("; ", changes));
        return changes;
    }

    @Override
    public List<String> shadow(String stage, String plugin, Map<String, String> settings) {
        throw noShadow();
    }

    @Override
    public void dropShadow() {
        throw noShadow();
    }

    @Override
    public ShadowReport compare() {
        throw noShadow();
    }

    @Override
    public List<String> promote() {
        throw noShadow();
    }

    @Override
    public void exportModes(@Nullable String key, Path file) {
        throw refusal("modes cannot be exported", "they are kept in Kafka, not in files");
    }

    @Override
    public void importModes(@Nullable String key, Path file, boolean replace) {
        throw refusal("modes cannot be imported", "they are kept in Kafka, not in files");
    }

    @Override
    public void backup(Path folder) {
        throw refusal("there is no backup", "the state is in Kafka's topics, so replicate those");
    }

    private void send(Command command, String action, String detail) {
        String key = command.key().isEmpty() ? null : command.key();
        Answer answer = share.commands().ask(command, () -> audit.note(action, key, detail));
        if (key != null && !answer.held()) {
            throw new NotFoundException("no instance has the key '" + key + "'");
        }
        if (!answer.refusal().isEmpty()) {
            throw new BadInputException(answer.refusal());
        }
    }

    private List<String> override(UnaryOperator<Overrides> change, String insisted) {
        Recipes.Choice before = share.choice();
        share.commands().override(overrides -> {
            Overrides wanted = change.apply(overrides);
            tryOut(share.recipes().under(wanted, insisted).recipe());
            return wanted;
        });
        share.followSwaps();
        Recipes.Choice after = share.choice();
        List<String> changes = after.differences(before).stream()
                .map(path -> after.stages().containsKey(path)
                        ? path + " is now " + after.stages().get(path)
                        : path + " " + before.stages().get(path) + " is no longer used")
                .toList();
        return changes.isEmpty() ? List.of("nothing has changed") : changes;
    }

    /** Hands a copy of one machine over, so that stages which do not suit the data are refused before they spread. */
    private void tryOut(Recipe recipe) {
        keys().stream()
                .findFirst()
                .ifPresent(key -> share.look(key, StreamProcessor::save)
                        .ifPresent(
                                state -> new StreamProcessor(base.name(), key, state, recipe, StreamOutput.NOWHERE)));
    }

    private <T> T look(@Nullable String key, Function<StreamProcessor, T> view) {
        String chosen = required(key);
        return share.look(chosen, view)
                .orElseThrow(() -> new NotFoundException(
                        "this instance does not hold the key '" + chosen + "'; another one of the cluster may"));
    }

    private static String required(@Nullable String key) {
        if (key == null || key.isEmpty()) {
            throw new BadInputException("in a cluster, choose a stream with --key");
        }
        return key;
    }

    private static BadInputException noShadow() {
        return refusal("there is no shadow", "run the candidate as a second pipeline on the same topic");
    }

    private static BadInputException refusal(String what, String why) {
        return new BadInputException("in a cluster, " + what + ": " + why);
    }
}
