package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
    @TempDir
    Path folder;

    @Test
    void describeShowsSettingsWithRangesAndDefaults() {
        assertThat(Modewatch.run("describe", "emc").succeeded())
                .contains(
                        "detector emc",
                        "hellinger (default)",
                        "lambdaFast: a number from 0",
                        "tau: a whole number from 2");
        assertThat(Modewatch.run("describe", "file").succeeded())
                .contains("source file", "store file", "path: text; required", "ignore:");
    }

    @Test
    void aPluginGoesWithItsJarAndComesBackFromAFolder() throws IOException {
        Path distribution = folder.resolve("odd name 100%");
        Path core = Files.createDirectories(distribution.resolve("bundles/core"));
        Path extra = Files.createDirectories(folder.resolve("extra"));
        try (Stream<Path> jars = Files.list(Modewatch.DISTRIBUTION.resolve("bundles/core"))) {
            for (Path jar : jars.toList()) {
                Files.copy(
                        jar, (jar.toString().contains("symbolizer-uniform") ? extra : core).resolve(jar.getFileName()));
            }
        }
        InputStream none = InputStream.nullInputStream();

        assertThat(Modewatch.run(distribution, none, "list").succeeded())
                .contains("quantile")
                .doesNotContain(" uniform ");
        assertThat(Modewatch.run(distribution, none, "demo").succeeded()).contains("mode 1");
        assertThat(Modewatch.run(distribution, none, "list", "--plugins", extra).succeeded())
                .contains(" uniform ");
    }
}
