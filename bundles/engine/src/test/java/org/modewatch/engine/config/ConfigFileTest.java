package org.modewatch.engine.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewatch.api.BadInputException;

class ConfigFileTest {
    @TempDir
    Path folder;

    @Test
    void flattensMapsAndLists() throws IOException {
        PipelineConfig config = read("""
                pipelines:
                  pump:
                    source: {type: file, path: 007.csv, ignore: [label, id]}
                    sinks:
                      - {type: jsonl, path: events.jsonl}
                      - type: console
                """);
        assertThat(config.values())
                .isEqualTo(Map.of(
                        "source.type",
                        "file",
                        "source.path",
                        "007.csv",
                        "source.ignore",
                        "label,id",
                        "sinks.0.type",
                        "jsonl",
                        "sinks.0.path",
                        "events.jsonl",
                        "sinks.1.type",
                        "console"));
        assertThat(config.sinks()).extracting(StageConfig::path).containsExactly("sinks.0", "sinks.1");
        assertThat(config.folder()).isEqualTo(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pipeline:~  a: {}                                  | line 1: unknown section 'pipeline'; did you mean 'pipelines'?
            pipelines:~  a:~    detectr: {type: emc}           | line 3: unknown stage 'detectr'; did you mean 'detector'?
            pipelines:~  a:~    detector: emc                  | line 3: detector is a map
            pipelines:~  a:~    sinks: {type: console}         | line 3: sinks is a list
            pipelines:~  a: {}~  a: {}                         | line 3: not valid YAML: Duplicate field 'a'
            pipelines:~  ../a: {}                              | line 2: a pipeline's name
            pipelines:~  a: {source: &x {}, store: *x}         | line 2: YAML aliases
            pipelines:~  a: {source: {password: hunter2]       | line 2: not valid YAML
            ""                                                 | line 1: the file must be a map
            """)
    void aFaultNamesFileLineAndCause(String yaml, String message) {
        assertThatThrownBy(() -> read(yaml.replace('~', '\n')).checkShape())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("plant.yaml, " + message)
                .hasMessageNotContaining("hunter2")
                .hasMessageNotContaining("\n");
    }

    @Test
    void mangledTextIsReadOrRefusedButNeverCrashes() throws IOException {
        String yaml = "pipelines:\n  a:\n    source: {type: file, ignore: [x, y]}\n    sinks:\n      - {type: csv}\n";
        String noise = ":{}[]-,&*!|>'\"%@ \n\t#?";
        Random random = new Random(3);
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            StringBuilder mangled = new StringBuilder(yaml);
            mangled.setCharAt(random.nextInt(yaml.length()), noise.charAt(random.nextInt(noise.length())));
            mangled.setLength(random.nextInt(4) == 0 ? random.nextInt(yaml.length()) : yaml.length());
            try {
                read(mangled.toString()).checkShape();
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 999);
    }

    private PipelineConfig read(String yaml) throws IOException {
        return ConfigFile.read(Files.writeString(folder.resolve("plant.yaml"), yaml))
                .get(0);
    }
}
