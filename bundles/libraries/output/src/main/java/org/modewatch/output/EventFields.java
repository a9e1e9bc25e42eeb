package org.modewatch.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modewatch.api.output.Event;

/** The fields of each type of event, under the names and in the order that every output uses. */
final class EventFields {
    /** Every name that {@link #of} can give. */
    static final List<String> NAMES = List.of(
            "id",
            "type",
            "pipeline",
            "key",
            "index",
            "time",
            "mode",
            "name",
            "new",
            "start",
            "previous",
            "why",
            "from",
            "to",
            "seconds",
            "merged",
            "score",
            "stage",
            "plugin");

    /** The one field with a structure, which a table shows as text. */
    record Why(List<Event.Difference> differences) {
        @Override
        public String toString() {
            return Reasons.withValues(differences);
        }
    }

    private EventFields() {}

    /** Returns the fields that {@code event} has, each a text, a number, a boolean or a {@link Why}. */
    static Map<String, Object> of(Event event) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", event.id());
        fields.put("type", event.detail().type());
        fields.put("pipeline", event.pipeline());
        fields.put("key", event.key());
        fields.put("index", event.index());
        if (event.time() != null) {
            fields.put("time", event.time().toString());
        }
        add(event.detail(), fields);
        return fields;
    }

    private static void add(Event.Detail detail, Map<String, Object> fields) {
        if (detail instanceof Event.Drift drift) {
            fields.put("mode", drift.mode());
        } else if (detail instanceof Event.Mode mode) {
            fields.put("mode", mode.mode());
            fields.put("name", mode.name());
            fields.put("new", mode.isNew());
            fields.put("start", mode.start());
            fields.put("previous", mode.previous());
            fields.put("why", new Why(mode.why()));
        } else if (detail instanceof Event.Revision revision) {
            fields.put("from", revision.from());
            fields.put("to", revision.to());
            fields.put("mode", revision.mode());
            if (revision.merged() != 0) {
                fields.put("merged", revision.merged());
            }
        } else if (detail instanceof Event.Metachange metachange) {
            fields.put("score", metachange.score());
        } else if (detail instanceof Event.Gap gap) {
            fields.put("from", gap.from());
            fields.put("to", gap.to());
            if (gap.silence() != null) {
                fields.put("seconds", gap.silence().toNanos() / 1e9);
            }
        } else if (detail instanceof Event.Swap swap) {
            fields.put("stage", swap.stage());
            fields.put("plugin", swap.plugin());
        }
    }
}
