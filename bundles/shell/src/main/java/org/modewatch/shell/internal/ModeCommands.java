package org.modewatch.shell.internal;

import java.util.List;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.book.Descriptions;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.book.Usage;
import org.modewatch.engine.service.StreamStatus;
import org.modewatch.output.Table;
import org.modewatch.output.Words;

/** The commands on a stream's modes. */
final class ModeCommands {
    static final List<Command> ALL = List.of(
            new Command(
                    "modes",
                    "PIPELINE [--key K]",
                    "List a stream's modes.",
                    "The mean stay is in samples. 'next' is the mode that has followed most often.",
                    ModeCommands::modes),
            new Command(
                    "name",
                    "PIPELINE ID NAME [--key K]",
                    "Give a mode a name, which outlasts swaps and restarts.",
                    "An empty name takes the name away. Example: mw:name pump 2 \"heavy load\"",
                    ModeCommands::name),
            new Command(
                    "merge",
                    "PIPELINE ID ID [--key K]",
                    "Make two modes one.",
                    "It has the lower id, and that mode's name if it had one.",
                    ModeCommands::merge),
            new Command(
                    "forget",
                    "PIPELINE ID [--key K]",
                    "Drop a mode.",
                    "If the machine returns to it, it is a new mode.",
                    ModeCommands::forget),
            new Command("learn", "PIPELINE on|off [--key K]", "Allow or forbid new modes.", """
                    When off, only known modes are reported, and anything else is a drift.
                    Without --key it holds for all streams, also future ones.""", ModeCommands::learn),
            new Command(
                    "export",
                    "PIPELINE FILE [--key K]",
                    "Write a stream's modes to a new file.",
                    "The file has their names and examples, for mw:import on a twin machine.",
                    ModeCommands::exportModes),
            new Command(
                    "import",
                    "PIPELINE FILE [--key K] [--replace]",
                    "Give a stream the modes of an exported one, in place of its own.",
                    "A stream gives up modes that have names only with --replace.",
                    ModeCommands::importModes));

    private ModeCommands() {}

    private static void modes(Call call) {
        StreamStatus stream = call.controls().stream(call.key());
        if (stream.modes().isEmpty()) {
            call.say("No modes yet, after " + Words.count(stream.samples(), "sample") + ".");
        } else {
            modeTable(stream).print(call.out());
        }
        stream.remarks().forEach(call::say);
    }

    private static Table modeTable(StreamStatus stream) {
        long total = stream.modes().stream()
                .mapToLong(mode -> mode.usage().samples())
                .sum();
        Table table =
                new Table("rlrrrrll").row("id", "name", "share", "visits", "mean stay", "next", "description", "");
        Descriptions descriptions = new Descriptions(stream.modes(), stream.channels());
        for (KnownMode mode : stream.modes()) {
            Usage usage = mode.usage();
            table.row(
                    mode.id(),
                    mode.name(),
                    Words.percent((double) usage.samples() / Math.max(1, total)),
                    Words.number(usage.visits()),
                    Words.number(Math.round(usage.meanDwell())),
                    usage.likelyNext().map(String::valueOf).orElse("-"),
                    descriptions.of(mode.id()),
                    mode.id() == stream.mode() && stream.steady() ? "<- now" : "");
        }
        return table;
    }

    private static void name(Call call) {
        int id = call.arguments().modeId(1);
        String name = call.arguments().word(2);
        call.controls().name(call.key(), id, name);
        call.say("Mode " + id + (name.isEmpty() ? " has no name now." : " is now called '" + name + "'."));
    }

    private static void merge(Call call) {
        int first = call.arguments().modeId(1);
        int second = call.arguments().modeId(2);
        call.controls().merge(call.key(), first, second);
        call.say("Mode " + Math.max(first, second) + " is now part of mode " + Math.min(first, second) + ".");
    }

    private static void forget(Call call) {
        int id = call.arguments().modeId(1);
        call.controls().forget(call.key(), id);
        call.say("Mode " + id + " is forgotten.");
    }

    private static void learn(Call call) {
        String choice = call.arguments().word(1);
        if (!List.of("on", "off").contains(choice)) {
            throw new BadInputException("learning is 'on' or 'off', not '" + choice + "'");
        }
        call.controls().learn(call.key(), choice.equals("on"));
        call.say("Learning is " + choice + ".");
    }

    private static void exportModes(Call call) {
        call.controls().exportModes(call.key(), call.path(1));
        call.say("Wrote the modes to " + call.path(1));
    }

    private static void importModes(Call call) {
        call.controls()
                .importModes(call.key(), call.path(1), call.arguments().flags().contains("--replace"));
        call.say("Took the modes from " + call.path(1));
    }
}
