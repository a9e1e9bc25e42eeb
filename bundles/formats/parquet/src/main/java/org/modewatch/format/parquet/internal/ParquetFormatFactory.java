package org.modewatch.format.parquet.internal;

import java.util.List;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Format;
import org.modewatch.api.input.FormatFactory;
import org.modewatch.decoding.Faults;
import org.modewatch.decoding.SpooledFile;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the format {@code parquet}. */
@Component(property = "modewatch.name=parquet")
public final class ParquetFormatFactory implements FormatFactory {
    @ObjectClassDefinition(name = "Parquet", description = "Reads the flat columns of a Parquet table.")
    @interface Config {}

    @Override
    public Format create(Settings settings) {
        return bytes ->
                SpooledFile.open(bytes, file -> Faults.blamingFile(ParquetRows.KIND, () -> ParquetRows.open(file)));
    }

    @Override
    public List<String> extensions() {
        return List.of("parquet");
    }
}
