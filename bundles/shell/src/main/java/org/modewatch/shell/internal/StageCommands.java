package org.modewatch.shell.internal;

import java.util.List;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.service.ShadowReport;
import org.modewatch.output.Table;
import org.modewatch.output.Words;

/** The commands that replace a stage, or try a candidate for it. */
final class StageCommands {
    static final List<Command> ALL = List.of(
            new Command(
                    "swap",
                    "PIPELINE STAGE PLUGIN [KEY=VALUE...]",
                    "Replace a stage, keeping the modes and losing no sample.",
                    """
                    STAGE is symbolizer, detector, metric, metachange, store, sink or sinks.N. The plugin 'none'
                    removes a sink or the metachange stage. If the swap fails, nothing has changed. It lasts
                    across restarts, until that stage is edited in the configuration file.
                    Example: mw:swap pump detector emc order=2""",
                    StageCommands::swap),
            new Command(
                    "rollback",
                    "PIPELINE",
                    "Undo the last swap.",
                    "",
                    call -> call.controls().rollback().forEach(call::say)),
            new Command(
                    "shadow",
                    "PIPELINE STAGE|off [PLUGIN] [KEY=VALUE...]",
                    "Try a candidate on the same samples, with no events going out.",
                    """
                    STAGE is symbolizer, detector or metric. A new candidate replaces the last, and 'off' ends it.
                    Example: mw:shadow pump detector hsdf""",
                    StageCommands::shadow),
            new Command(
                    "compare",
                    "PIPELINE",
                    "Show how the candidate agrees with what is in use, and what each costs.",
                    "Agreement is the share of samples with the same live mode, matching modes one to one.",
                    StageCommands::compare),
            new Command(
                    "promote",
                    "PIPELINE",
                    "Swap the candidate in.",
                    "mw:rollback undoes it.",
                    call -> call.controls().promote().forEach(call::say)));

    private StageCommands() {}

    private static void swap(Call call) {
        Arguments given = call.arguments();
        call.controls().swap(given.word(1), given.word(2), given.settings(3)).forEach(call::say);
    }

    private static void shadow(Call call) {
        Arguments given = call.arguments();
        boolean off = given.word(1).equals("off");
        if (off != (given.words().size() == 2)) {
            throw new BadInputException("after the pipeline, give either a stage and a plugin, or just 'off'");
        }
        if (off) {
            call.controls().dropShadow();
            call.say("No candidate runs now.");
            return;
        }
        call.controls().shadow(given.word(1), given.word(2), given.settings(3)).forEach(call::say);
    }

    private static void compare(Call call) {
        ShadowReport report = call.controls().compare();
        call.say(
                report.samples() == 0
                        ? "The candidate has seen no samples yet."
                        : "Agreement: " + Words.percent(report.agreement()) + " of "
                                + Words.count(report.samples(), "sample"));
        new Table("lrrrl")
                .row("", "changes", "new modes", "ns/sample", "stages")
                .row(row("active", report.active()))
                .row(row("candidate", report.candidate()))
                .print(call.out());
    }

    private static List<String> row(String role, ShadowReport.Side side) {
        double cost = side.nanosPerSample();
        return List.of(
                role,
                Words.number(side.changes()),
                Words.number(side.newModes()),
                Double.isNaN(cost) ? "-" : Words.number(Math.round(cost)),
                side.stages());
    }
}
