package org.modewatch.web.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.engine.plugin.Setting;
import org.modewatch.engine.service.ShadowReport;
import org.modewatch.engine.service.StreamSummary;

/** The engine's records as the API shows them. */
final class Shapes {
    private Shapes() {}

    static JsonNode summary(StreamSummary stream, Optional<Duration> idle) {
        Instant time = stream.time();
        return Json.object()
                .put("key", stream.key())
                .put("samples", stream.samples())
                .put("mode", stream.mode())
                .put("name", stream.name())
                .put("steady", stream.steady())
                .put("warmUpLeft", stream.warmUpLeft())
                .put("time", time == null ? null : Long.valueOf(time.toEpochMilli()))
                .put("idleSeconds", idle.map(span -> span.toMillis() / 1000.0).orElse(null));
    }

    static JsonNode shadow(ShadowReport report) {
        ObjectNode json = Json.object().put("samples", report.samples()).put("agreement", finite(report.agreement()));
        json.set("active", side(report.active()));
        return json.set("candidate", side(report.candidate()));
    }

    static JsonNode messages(List<String> messages) {
        return Json.object().set("messages", Json.texts(messages));
    }

    static JsonNode plugin(Plugin<?> plugin) {
        return Json.object()
                .put("kind", plugin.kind().name())
                .put("name", plugin.name())
                .put("version", plugin.version())
                .put("description", plugin.schema().description())
                .set("settings", Json.array(plugin.schema().settings(), Shapes::setting));
    }

    private static JsonNode setting(Setting setting) {
        return Json.object()
                .put("key", setting.key())
                .put("description", setting.description())
                .put("type", type(setting))
                .put("default", setting.fallback())
                .put("min", setting.min())
                .put("max", setting.max())
                .set("options", Json.texts(setting.options()));
    }

    private static String type(Setting setting) {
        if (setting.type().isArray()) {
            return "list";
        }
        if (setting.isNumber()) {
            return setting.isWhole() ? "integer" : "number";
        }
        if (setting.type() == boolean.class) {
            return "boolean";
        }
        return setting.options().isEmpty() ? "text" : "choice";
    }

    private static JsonNode side(ShadowReport.Side side) {
        return Json.object()
                .put("stages", side.stages())
                .put("changes", side.changes())
                .put("newModes", side.newModes())
                .put("nanosPerSample", finite(side.nanosPerSample()));
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
