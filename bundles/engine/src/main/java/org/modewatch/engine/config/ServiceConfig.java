package org.modewatch.engine.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A whole configuration file.
 *
 * @param pipelines in their order; there is at least one
 * @param sections the other top-level sections that were written, such as {@link #WEB}, by name
 * @param folder what relative paths start from
 */
public record ServiceConfig(List<PipelineConfig> pipelines, Map<String, StageConfig> sections, Path folder) {
    public static final String WEB = "web";
    public static final String CLUSTER = "cluster";

    public Optional<StageConfig> section(String name) {
        return Optional.ofNullable(sections.get(name));
    }
}
