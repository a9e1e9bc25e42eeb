package org.modewatch.engine.config;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;

/** Writes a pipeline's source and analysis as YAML that {@link ConfigFile} reads. */
public final class ConfigText {
    private ConfigText() {}

    public static String of(PipelineConfig config) throws IOException {
        YAMLFactory factory = YAMLFactory.builder()
                .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
                .disable(YAMLGenerator.Feature.SPLIT_LINES)
                .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
                .build();
        StringWriter text = new StringWriter();
        try (JsonGenerator yaml = factory.createGenerator(text)) {
            yaml.writeStartObject();
            yaml.writeObjectFieldStart("pipelines");
            yaml.writeObjectFieldStart(config.name());
            for (String stage : List.of("source", "symbolizer", "detector", "metric", "metachange")) {
                write(config.stage(stage), yaml);
            }
            if (config.values().containsKey(PipelineConfig.TRAIN)) {
                yaml.writeStringField(PipelineConfig.TRAIN, config.values().get(PipelineConfig.TRAIN));
            }
            yaml.writeEndObject();
            yaml.writeEndObject();
            yaml.writeEndObject();
        }
        return text.toString();
    }

    private static void write(StageConfig stage, JsonGenerator yaml) throws IOException {
        if (!stage.isEmpty()) {
            yaml.writeObjectFieldStart(stage.path());
            Comparator<String> typeFirst = Comparator.comparing(key -> !key.equals(StageConfig.TYPE));
            for (String key : stage.values().keySet().stream().sorted(typeFirst).toList()) {
                yaml.writeStringField(key, stage.values().get(key));
            }
            yaml.writeEndObject();
        }
    }
}
