package org.modewatch.shell.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.service.PipelineStatus;
import org.modewatch.engine.service.StreamStatus;
import org.modewatch.output.Table;
import org.modewatch.output.Terminal;
import org.modewatch.output.Words;

/** A pipeline's status, with that of one stream if it is known, for people and for scripts. */
record StatusReport(PipelineStatus status, Optional<StreamStatus> stream) {
    private static final JsonFactory JSON =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    static String state(PipelineStatus status) {
        return status.state().name().toLowerCase(Locale.ROOT);
    }

    void print(PrintWriter out) {
        out.println(Terminal.safe(
                status.name() + ": " + state(status) + (status.reason().isEmpty() ? "" : ": " + status.reason())));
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
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("name", status.name());
            json.writeStringField("state", state(status));
            json.writeStringField("reason", status.reason());
            json.writeStringField("detector", status.detector());
            json.writeObjectFieldStart("stages");
            for (Map.Entry<String, String> stage : status.stages().entrySet()) {
                json.writeStringField(stage.getKey(), stage.getValue());
            }
            json.writeEndObject();
            writeList(json, "overrides", new TreeSet<>(status.overrides()));
            json.writeStringField("shadow", status.shadow());
            json.writeNumberField("samples", status.samples());
            json.writeNumberField("keys", status.keys());
            json.writeNumberField("backlog", status.backlog());
            json.writeNumberField("rejected", status.rejected());
            json.writeNumberField("faults", status.faults());
            writeList(json, "warnings", status.warnings());
            if (stream.isPresent()) {
                writeStream(json, stream.get());
            }
            json.writeEndObject();
        }
        return text.toString();
    }

    private static void writeStream(JsonGenerator json, StreamStatus stream) throws IOException {
        json.writeStringField("key", stream.key());
        json.writeNumberField("streamSamples", stream.samples());
        json.writeNumberField("mode", stream.mode());
        json.writeStringField("modeName", modeName(stream));
        json.writeBooleanField("steady", stream.steady());
        json.writeBooleanField("learning", stream.learning());
        json.writeNumberField("warmUpLeft", stream.warmUpLeft());
    }

    private static void writeList(JsonGenerator json, String field, Collection<String> items) throws IOException {
        json.writeFieldName(field);
        json.writeArray(items.toArray(String[]::new), 0, items.size());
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
