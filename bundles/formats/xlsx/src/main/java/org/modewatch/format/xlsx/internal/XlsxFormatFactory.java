package org.modewatch.format.xlsx.internal;

import java.util.List;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Format;
import org.modewatch.api.input.FormatFactory;
import org.modewatch.decoding.Faults;
import org.modewatch.decoding.SpooledFile;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the format {@code xlsx}. */
@Component(property = "modewatch.name=xlsx")
public final class XlsxFormatFactory implements FormatFactory {
    @ObjectClassDefinition(name = "Excel", description = "Reads one sheet of an Excel workbook.")
    @interface Config {
        @AttributeDefinition(
                description = "The name of the sheet to read. If empty, the first sheet that holds a table.")
        String sheet() default "";
    }

    @Override
    public Format create(Settings settings) {
        String sheet = settings.as(Config.class).sheet().strip();
        return bytes ->
                SpooledFile.open(bytes, file -> Faults.blamingFile("workbook", () -> XlsxRows.open(file, sheet)));
    }

    @Override
    public List<String> extensions() {
        return List.of("xlsx", "xlsm");
    }
}
