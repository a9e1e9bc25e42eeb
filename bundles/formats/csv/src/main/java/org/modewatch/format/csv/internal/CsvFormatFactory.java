package org.modewatch.format.csv.internal;

import java.util.List;
import java.util.Optional;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Format;
import org.modewatch.api.input.FormatFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the format {@code csv}. */
@Component(property = "modewatch.name=csv")
public final class CsvFormatFactory implements FormatFactory {
    @ObjectClassDefinition(name = "CSV", description = "Reads delimited UTF-8 text whose first row names the columns.")
    @interface Config {
        @AttributeDefinition(
                description =
                        "The character between cells, or 'tab'. With 'auto' it is the most frequent of comma, semicolon and tab in the first row.")
        String delimiter() default "auto";
    }

    @Override
    public Format create(Settings settings) {
        Optional<Character> delimiter =
                Delimiters.parse(settings.as(Config.class).delimiter());
        return bytes -> CsvRows.open(bytes, delimiter);
    }

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv", "txt");
    }
}
