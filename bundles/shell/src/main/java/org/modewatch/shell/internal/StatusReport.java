package org.modewatch.shell.internal;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.service.PipelineStatus;
import org.modewatch.engine.service.StreamStatus;
import org.modewatch.output.Table;
import org.modewatch.output.Terminal;
import org.modewatch.output.Words;

/** A pipeline's status, with that of one stream if it is known, for people and for scripts. */
record StatusReport(PipelineStatus status, Optional<StreamStatus> stream) {
    private static final ObjectWriter JSON = new ObjectMapper().writer().with(JsonWriteFeature.ESCAPE_NON_ASCII);

    void print(PrintWriter out) {
        out.println(Terminal.safe(
                status.name() + ": " + status.state() + (status.reason().isEmpty() ? "" : ": " + status.reason())));
        Table table = new Table("ll");
        stream.ifPresent(one -> table.row("now", now(one) + (one.learning() ? "" : "; learning is off")));
        table.row("samples", Words.number(status.samples()) + " in " + Words.count(status.keys(), "stream"));
        countIfAny(table, "backlog", status.backlog());
        countIfAny(table, "rejected", status.rejected());
        countIfAny(table, "faults", status.faults());
        status.stages()
                .forEach((stage, text) ->
                        table.row(stage, text + (status.overrides().contains(stage) ? "  (override)" : "")));
        status.overrides().stream()
                .filter(stage -> !status.stages().containsKey(stage))
                .forEach(stage -> table.row(stage, "none  (override)"));
        if (!status.shadow().isEmpty()) {
            table.row("shadow", status.shadow());
        }
        status.warnings().forEach(warning -> table.row("warning", warning));
        table.print(out);
    }

    String json() throws IOException {
        ObjectNode json = status.toJson();
        stream.ifPresent(one -> json.put("key", one.key())
                .put("streamSamples", one.samples())
                .put("mode", one.mode())
                .put("modeName", modeName(one))
                .put("steady", one.steady())
                .put("learning", one.learning())
                .put("warmUpLeft", one.warmUpLeft()));
        return JSON.writeValueAsString(json);
    }

    private static void countIfAny(Table table, String label, long count) {
        if (count > 0) {
            table.row(label, Words.number(count));
        }
    }

    private static String now(StreamStatus stream) {
        if (stream.mode() == 0) {
            return stream.warmUpLeft() > 0
                    ? "warming up, for at least " + Words.count(stream.warmUpLeft(), "more sample")
                    : "in no known mode yet";
        }
        String mode = "mode " + stream.mode();
        String name = modeName(stream);
        return (stream.steady() ? "steady in " : "drifting from ")
                + mode
                + (name.isEmpty() || name.equals(mode) ? "" : " (" + name + ")");
    }

    private static String modeName(StreamStatus stream) {
        return stream.modes().stream()
                .filter(mode -> mode.id() == stream.mode())
                .map(KnownMode::name)
                .findFirst()
                .orElse("");
    }
}
