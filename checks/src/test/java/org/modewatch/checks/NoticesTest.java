package org.modewatch.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class NoticesTest {
    @Test
    void everyLibraryThatIsShippedHasANotice() throws IOException {
        List<String> listed = Pattern.compile("`([\\w.-]+)`")
                .matcher(Files.readString(Built.ROOT.resolve("THIRD-PARTY.md")))
                .results()
                .map(name -> name.group(1))
                .toList();

        assertThat(shipped())
                .contains("jackson-databind", "kafka-clients", "io.netty.buffer")
                .filteredOn(library -> listed.stream().noneMatch(library::startsWith))
                .isEmpty();
    }

    /** Returns the names of others' jars, alone or within our bundles, and of the packages that are copied into those. */
    private static Set<String> shipped() throws IOException {
        Set<String> libraries = new TreeSet<>();
        for (Path jar : Built.jars()) {
            if (!Built.isOwn(jar)) {
                libraries.add(jar.getFileName().toString().replaceFirst("-\\d.*", ""));
                continue;
            }
            try (ZipFile bundle = new ZipFile(jar.toFile())) {
                for (String entry : bundle.stream().map(ZipEntry::getName).toList()) {
                    if (entry.endsWith(".jar")) {
                        libraries.add(entry.replaceAll("^lib/|\\.jar$", ""));
                    } else if (entry.endsWith(".class") && !entry.startsWith("org/modewatch/")) {
                        libraries.add(entry.replaceFirst("/[^/]*$", "").replace('/', '.'));
                    }
                }
            }
        }
        return libraries;
    }
}
