package org.modewatch.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.modewatch.api.output.Event;

/** Events as JSON. */
public final class EventJson {
    private static final JsonFactory JSON = new JsonFactory();

    private EventJson() {}

    /** Returns {@code event} as one object on one line, without a line end. */
    public static String of(Event event) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            for (Map.Entry<String, Object> field : EventFields.of(event).entrySet()) {
                json.writeFieldName(field.getKey());
                if (field.getValue() instanceof EventFields.Why why) {
                    write(why.differences(), json);
                } else {
                    json.writePOJO(field.getValue());
                }
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(List<Event.Difference> why, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Event.Difference difference : why) {
            json.writeStartObject();
            json.writeStringField("channel", difference.channel());
            json.writeStringField("aspect", difference.aspect().name().toLowerCase(Locale.ROOT));
            json.writeNumberField("from", difference.from());
            json.writeNumberField("to", difference.to());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
