package org.modewatch.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Where the build has put things. */
final class Built {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private Built() {}

    /** Returns the jars of all features, each once, sorted by name. */
    static List<Path> jars() throws IOException {
        Map<Path, Path> byName = new TreeMap<>();
        try (Stream<Path> files = Files.walk(ROOT.resolve("features/target/export"))) {
            files.filter(file -> file.toString().endsWith(".jar")).forEach(jar -> byName.put(jar.getFileName(), jar));
        }
        return List.copyOf(byName.values());
    }

    static List<Path> ownBundles() throws IOException {
        return jars().stream().filter(Built::isOwn).toList();
    }

    static boolean isOwn(Path jar) {
        return jar.getFileName().toString().startsWith("modewatch-");
    }

    /** Returns the jar of a module right under {@code bundles}. */
    static Path bundle(String module) {
        return ROOT.resolve("bundles/%s/target/modewatch-%s-%s.jar"
                .formatted(module, module, System.getProperty("modewatch.version")));
    }
}
