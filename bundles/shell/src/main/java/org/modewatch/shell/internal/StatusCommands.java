package org.modewatch.shell.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.engine.plugin.Setting;
import org.modewatch.engine.plugin.Spelling;
import org.modewatch.engine.service.Controls;
import org.modewatch.engine.service.Pipeline;
import org.modewatch.engine.service.PipelineStatus;
import org.modewatch.engine.service.StreamStatus;
import org.modewatch.output.Table;
import org.modewatch.output.Words;

/** The commands that say what is there, and how it is doing. */
final class StatusCommands {
    static final List<Command> ALL = List.of(
            new Command("pipelines", "", "List the pipelines and their states.", "", StatusCommands::pipelines),
            new Command(
                    "plugins",
                    "[PLUGIN]",
                    "List the installed plugins, or show the settings of one.",
                    "With a name, it also shows where the plugin is in use, and with which values.",
                    StatusCommands::plugins),
            new Command(
                    "status",
                    "PIPELINE [--key K] [--json]",
                    "Show a pipeline's state, stages, warnings and current mode.",
                    """
                    --json gives one line for scripts. The stream's fields are left out where there are
                    several streams and no --key, and while the pipeline cannot answer.""",
                    StatusCommands::status));

    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private StatusCommands() {}

    /** Asks a pipeline something, unless it is in no state to answer, or turns out to be stuck. */
    static <T> Optional<T> promptly(PipelineStatus status, Callable<T> question) {
        if (status.state() != PipelineStatus.State.RUNNING && status.state() != PipelineStatus.State.FINISHED) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    Threads.call("modewatch-question", question).get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS));
        } catch (ExecutionException | TimeoutException noAnswer) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    private static void pipelines(Call call) {
        Table table = new Table("lllrrl").row("pipeline", "state", "detector", "streams", "samples", "");
        for (Pipeline pipeline : call.plant().pipelines()) {
            PipelineStatus status = pipeline.status();
            table.row(
                    status.name(),
                    status.state(),
                    status.detector(),
                    Words.number(status.keys()),
                    Words.number(status.samples()),
                    status.reason());
        }
        table.print(call.out());
    }

    private static void plugins(Call call) {
        List<Plugin<?>> plugins = call.plant().plugins();
        if (call.arguments().words().isEmpty()) {
            Table table = new Table("lll").row("kind", "name", "version");
            plugins.forEach(plugin -> table.row(plugin.kind().name(), plugin.name(), plugin.version()));
            table.print(call.out());
            return;
        }
        String name = call.arguments().word(0);
        if (!call.plant().pluginNames().contains(name)) {
            throw new BadInputException(
                    Spelling.unknown("plugin", name, call.plant().pluginNames()));
        }
        plugins.stream().filter(plugin -> plugin.name().equals(name)).forEach(plugin -> describe(plugin, call));
    }

    private static void describe(Plugin<?> plugin, Call call) {
        call.say(plugin + " " + plugin.version() + ": " + plugin.schema().description());
        Table table = new Table("lll").row("setting", "default", "allowed");
        for (Setting setting : plugin.schema().settings()) {
            table.row(setting.key(), Objects.toString(setting.fallback(), "(required)"), setting.allowed());
        }
        if (!plugin.schema().settings().isEmpty()) {
            table.print(call.out());
        }
        for (Pipeline pipeline : call.plant().pipelines()) {
            pipeline.status().stages().forEach((stage, text) -> {
                if (Plant.kindOf(stage).equals(Optional.of(plugin.kind()))
                        && (text + " ").startsWith(plugin.name() + " ")) {
                    call.say("In use in " + pipeline.name() + " as " + stage + ": " + text);
                }
            });
        }
    }

    private static void status(Call call) throws IOException {
        PipelineStatus status = call.pipeline().status(); // once, or "running" could stand without its stream
        StatusReport report = new StatusReport(status, stream(call, status));
        if (call.arguments().flags().contains("--json")) {
            call.out().println(report.json());
        } else {
            report.print(call.out());
        }
    }

    private static Optional<StreamStatus> stream(Call call, PipelineStatus status) {
        String key = call.key();
        if (key == null && status.keys() != 1) {
            return Optional.empty();
        }
        Controls controls = call.controls();
        if (key != null) {
            Optional<List<String>> keys = promptly(status, controls::keys);
            if (keys.isEmpty()) {
                return Optional.empty();
            }
            if (!keys.get().contains(key)) {
                throw new BadInputException(Spelling.unknown("key", key, keys.get()));
            }
        }
        return promptly(status, () -> controls.stream(key));
    }
}
