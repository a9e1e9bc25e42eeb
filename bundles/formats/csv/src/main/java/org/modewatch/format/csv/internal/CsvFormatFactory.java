package org.modewatch.format.csv.internal;

import java.util.List;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Format;
import org.modewatch.api.input.FormatFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the format {@code csv}. */
@Component(property = "modewatch.name=csv")
public final class CsvFormatFactory implements FormatFactory {
    @ObjectClassDefinition(name = "CSV", description = "Reads delimited text, and finds out how it is written.")
    @interface Config {
        @AttributeDefinition(
                description =
                        "What stands between cells: comma, semicolon, tab, pipe, space (any run of them), another character, or none for a single column.")
        String delimiter() default "auto";

        @AttributeDefinition(description = "The decimal mark: point or comma. The other one may group thousands.")
        String decimal() default "auto";

        @AttributeDefinition(
                description =
                        "The character set, such as windows-1251. With 'auto' it is UTF-8, UTF-16 or Windows-1252.")
        String encoding() default "auto";

        @AttributeDefinition(description = "The number of the line that names the columns, or none.")
        String header() default "auto";
    }

    @Override
    public Format create(Settings settings) {
        Config config = settings.as(Config.class);
        Options options = Options.parse(config.delimiter(), config.decimal(), config.encoding(), config.header());
        return bytes -> new CsvRows(bytes, options);
    }

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv", "txt");
    }
}
