package org.modewatch.cli.internal.detect;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.modewatch.cli.internal.common.Progress;
import org.modewatch.engine.sample.Receiver;
import org.modewatch.output.Table;
import org.modewatch.output.Terminal;

/** Collects how one input was understood, to show it when all is read. */
abstract class Account implements Receiver {
    private static final List<String> ORDER = List.of("format", "time", "rows", "channels", "left out", "samples");

    private final List<Map.Entry<String, String>> facts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Progress progress;
    private boolean rearranged;

    Account(Progress progress) {
        this.progress = progress;
    }

    @Override
    public final void note(String topic, String fact) {
        facts.add(Map.entry(topic, fact));
    }

    @Override
    public final void warn(String warning) {
        warnings.add(warning);
    }

    @Override
    public final void rearranged() {
        rearranged = true;
    }

    @Override
    public final void progress(double share) {
        progress.share(share);
    }

    /** Returns whether the samples are other than the input's rows in their order. */
    final boolean isRearranged() {
        return rearranged;
    }

    final List<String> warnings() {
        return warnings;
    }

    /** Prints the facts; {@code inFull} adds the first and the last sample. */
    final void print(String title, PrintWriter out, boolean inFull) {
        progress.clear();
        Table table = new Table("ll");
        facts.stream()
                .filter(fact -> inFull || ORDER.contains(fact.getKey()))
                .sorted(Comparator.comparingInt(fact -> Math.floorMod(ORDER.indexOf(fact.getKey()), ORDER.size() + 1)))
                .forEach(fact -> table.row(fact.getKey(), fact.getValue()));
        warnings.forEach(warning -> table.row("warning", warning));
        out.println("Read " + Terminal.safe(title) + ":");
        table.print(out);
        out.flush();
    }
}
