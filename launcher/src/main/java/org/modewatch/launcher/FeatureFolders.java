package org.modewatch.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Loads the folders under {@code bundles}, each of which is a feature. Thread-safe. */
final class FeatureFolders implements Consumer<String> {
    private final BundleContext context;
    private final Path root;

    /** Features share libraries, and each folder has its own copy. */
    private final Set<Path> installed = new HashSet<>();

    private final Set<Path> loaded = new HashSet<>();

    FeatureFolders(BundleContext context, Path root) {
        this.context = context;
        this.root = root;
    }

    /** Loads each feature that has a bundle of ours, not yet installed, whose name starts with {@code prefix}. */
    @Override
    public synchronized void accept(String prefix) {
        for (Path feature : list(root)) {
            if (Files.isDirectory(feature)
                    && !loaded.contains(feature)
                    && list(feature).stream()
                            .map(Path::getFileName)
                            .anyMatch(jar ->
                                    jar.toString().startsWith("modewatch-" + prefix) && !installed.contains(jar))) {
                load(feature);
            }
        }
    }

    /** Starts every bundle of a feature. One that cannot start is reported, and the others go on. */
    synchronized void load(Path feature) {
        loaded.add(feature);
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : list(feature)) {
            try {
                if (jar.toString().endsWith(".jar") && installed.add(jar.getFileName())) {
                    // By reference, so that the jar is not copied. Felix decodes this location as a URL.
                    bundles.add(context.installBundle(
                            "reference:file:" + jar.toAbsolutePath().toString().replace("%", "%25")));
                }
            } catch (BundleException e) {
                skip(String.valueOf(jar.getFileName()), e);
            }
        }
        for (Bundle bundle : bundles) {
            try {
                bundle.start();
            } catch (BundleException e) {
                skip(bundle.getSymbolicName(), e);
            }
        }
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void skip(String bundle, BundleException cause) {
        System.err.println("modewatch: going on without " + bundle + ": " + cause.getMessage());
    }
}
