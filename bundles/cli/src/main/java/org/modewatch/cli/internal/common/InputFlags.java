package org.modewatch.cli.internal.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.modewatch.engine.config.PipelineConfig;
import picocli.CommandLine.Option;

/** The options that say how a file is read. Each stands for the source's setting of the same name. */
public final class InputFlags {
    @Option(names = "--columns", paramLabel = "A,B", order = 30, description = "Analyse only these columns or tags.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--ignore", paramLabel = "A,B", order = 31, description = "Leave these columns or tags out.")
    private List<String> ignore = new ArrayList<>();

    @Option(
            names = "--time",
            paramLabel = "COLUMN",
            order = 32,
            description = "The column of times, or DATE,TIME for two.")
    private String time = "";

    @Option(
            names = "--time-format",
            paramLabel = "FORM",
            order = 33,
            description = "day-first, month-first or year-first; for numbers excel, s, ms, us or ns.")
    private String timeFormat = "";

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            order = 34,
            description = "The zone of local times, such as Europe/Berlin (default: UTC).")
    private String zone = "";

    @Option(
            names = "--key",
            paramLabel = "COLUMN",
            order = 35,
            description = "The column that tells machines apart; each gets its own modes.")
    private String key = "";

    @Option(
            names = "--tag-column",
            paramLabel = "COLUMN",
            order = 36,
            description = "With one reading per row: the column that names the channel.")
    private String tag = "";

    @Option(
            names = "--value-column",
            paramLabel = "COLUMN",
            order = 37,
            description = "With one reading per row: the column of values.")
    private String value = "";

    @Option(
            names = "--missing",
            paramLabel = "VALUE",
            order = 38,
            description = "A number or word that marks a missing value. Repeatable.")
    private List<String> missing = new ArrayList<>();

    @Option(
            names = "--resample",
            paramLabel = "TIME",
            order = 39,
            description = "Make one sample for each 1s, 5min or the like.")
    private String resample = "";

    public PipelineConfig applyTo(PipelineConfig config) {
        Map<String, String> settings = Map.of(
                "columns", String.join(",", columns),
                "ignore", String.join(",", ignore),
                "time", time,
                "timeFormat", timeFormat,
                "zone", zone,
                "key", key,
                "tagColumn", tag,
                "valueColumn", value,
                "missing", String.join(",", missing),
                "resample", resample);
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            if (!setting.getValue().isEmpty()) {
                config = config.with("source." + setting.getKey(), setting.getValue());
            }
        }
        return config;
    }
}
