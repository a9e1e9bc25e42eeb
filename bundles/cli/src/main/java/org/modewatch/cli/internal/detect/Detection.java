package org.modewatch.cli.internal.detect;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.output.Event;
import org.modewatch.api.store.Store;
import org.modewatch.cli.internal.common.Progress;
import org.modewatch.cli.internal.common.Recording;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.Secrets;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.pipeline.Place;
import org.modewatch.engine.pipeline.Streams;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.stream.Recipe;
import org.modewatch.engine.stream.StreamProcessor;
import org.modewatch.engine.stream.Training;
import org.modewatch.output.EventJson;
import org.modewatch.output.Terminal;
import org.modewatch.output.Words;
import org.modewatch.views.Report;

/** Runs one recipe over recordings, and presents what it found. */
final class Detection {
    private final Subcommand command;
    private final OutputOptions outputs;
    private final PipelineConfig config;
    private final Recipe recipe;
    private final Place place;
    private final Report report = new Report();
    private final Set<String> warned = new HashSet<>();
    private boolean firstResult = true;

    Detection(Subcommand command, PipelineConfig config, Training training, OutputOptions outputs) {
        this.command = command;
        this.config = config;
        this.outputs = outputs;
        recipe = Recipe.resolve(config, command.catalog(), training);
        place = new Place(
                config.name(),
                config.folder(),
                Objects.requireNonNullElse(outputs.store, config.folder()),
                command::warn);
    }

    void run(List<Recording> recordings) throws IOException {
        try (Store store = outputs.store == null ? null : fileStore()) {
            for (Recording recording : recordings) {
                run(recording, store);
            }
        }
        if (outputs.report != null) {
            recipe.stages().forEach(stage -> report.setting(stage.config().path(), stage.toString()));
            config.stage("source").values().forEach((key, value) -> {
                if (!key.equals("type") && !key.equals("path")) {
                    report.setting("source." + key, Secrets.shown(key, value));
                }
            });
            report.write(
                    recordings.stream()
                            .map(recording ->
                                    Path.of(recording.title()).getFileName().toString())
                            .collect(joining(", ")),
                    outputs.report);
            command.err().println("The report is in " + Terminal.safe(outputs.report.toString()));
        }
    }

    private Store fileStore() {
        return Stage.resolve(command.catalog(), Kind.STORE, config.stage("store"), "file")
                .create((factory, settings) -> factory.create(settings, place));
    }

    private void run(Recording recording, @Nullable Store store) throws IOException {

        try (Progress progress = new Progress(command.err(), recording.title(), "sample");
                Transcript transcript = new Transcript(
                        event -> {
                            announce(event, progress);
                            report.event(event);
                        },
                        warning -> warnOnce(warning, progress))) {
            Streams streams = new Streams(config.name(), recipe, store, transcript);
            Account account = new Account(progress) {
                @Override
                public void accept(Samples block) {
                    transcript.noteTimes(block);
                    if (outputs.report != null) {
                        report.samples(block, recording::stream);
                    }
                    streams.process(block, recording::stream);
                    progress.add(block.size());
                }
            };
            recording.feed().read(place, account);
            if (streams.byKey().isEmpty()) {
                throw new BadInputException(recording.title() + ": there are no samples below the header");
            }
            account.print(recording.title(), command.err(), false);
            account.warnings().forEach(warning -> report.warning(recording.title() + ": " + warning));
            streams.byKey().forEach((key, stream) -> warnIfWarmingUp(recording.title(key), stream));
            streams.finish();
            if (recording.labels() != null) {
                LabelsFile.write(recording, recording.labels(), transcript, account.isRearranged());
            }
            for (Outcome outcome : transcript.outcomes()) {
                StreamProcessor stream = requireNonNull(streams.byKey().get(outcome.key()));
                present(recording.title(outcome.key()), outcome, stream);
                report.finish(outcome.key(), outcome.segments(), stream.modes(), stream.remarks());
            }
        }
    }

    private void announce(Event event, Progress progress) {
        if (outputs.shape == OutputOptions.Shape.JSONL) {
            progress.clear();
            command.out().print(EventJson.of(event) + "\n");
            if (command.out().checkError()) { // flushes too
                throw new UncheckedIOException(new IOException("standard output is closed"));
            }
        }
    }

    private void warnOnce(String warning, Progress progress) {
        if (warned.add(warning)) {
            progress.clear();
            command.warn(warning);
            report.warning(warning);
        }
    }

    private void warnIfWarmingUp(String title, StreamProcessor stream) {
        if (stream.warmUpLeft() > 0 && stream.live() == 0) {
            command.warn(title + ": still warming up at the end; needs "
                    + Words.count(stream.warmUpLeft(), "more sample") + " for a sound result");
        }
    }

    private void present(String title, Outcome outcome, StreamProcessor stream) {
        Summary summary = new Summary(title, outcome, stream.modes(), stream.channels(), stream::hasFounded);
        switch (outputs.shape) {
            case TABLE -> summary.printTable(command.out(), stream.remarks());
            case CSV -> summary.printCsv(command.out(), firstResult);
            case JSONL -> {}
        }
        command.out().flush();
        if (outputs.shape != OutputOptions.Shape.TABLE) {
            stream.remarks().forEach(remark -> command.warn(title + ": " + remark));
        }
        firstResult = false;
    }
}
