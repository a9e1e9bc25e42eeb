package org.modewatch.format.json.internal;

import java.util.List;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Format;
import org.modewatch.api.input.FormatFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the format {@code json}. */
@Component(property = "modewatch.name=json")
public final class JsonFormatFactory implements FormatFactory {
    @ObjectClassDefinition(name = "JSON", description = "Reads JSON Lines, or an array of records.")
    @interface Config {}

    @Override
    public Format create(Settings settings) {
        return bytes -> new JsonRows(new Splitter(Unicode.reader(bytes)));
    }

    @Override
    public List<String> extensions() {
        return List.of("json", "jsonl", "ndjson");
    }
}
