package org.modewatch.cli.internal.common;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiConsumer;
import java.util.jar.JarFile;
import org.modewatch.engine.pipeline.Faults;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Keeps the framework's bundles in step with the jars in a folder. */
public final class PluginFolder {
    private final BundleContext context;
    private final Path folder;
    private final BiConsumer<Path, String> faults;
    private final Map<Path, Bundle> bundles = new TreeMap<>();

    /** For each jar, the size and time with which it was last seen, and last acted on. */
    private Map<Path, String> seen = Map.of();

    private final Map<Path, String> applied = new HashMap<>();

    /** Watches {@code folder}, and tells {@code faults} of each jar that cannot be used. */
    public PluginFolder(BundleContext context, Path folder, BiConsumer<Path, String> faults) {
        this.context = context;
        this.folder = folder;
        this.faults = faults;
    }

    /** Loads the jars that are there now. */
    public void load() throws IOException {
        seen = look();
        update();
    }

    /** Installs, updates and removes what has changed and then stayed as it is since the last call. */
    public boolean update() throws IOException {
        Map<Path, String> now = look();
        Set<Path> changed = new TreeSet<>(now.keySet());
        changed.addAll(applied.keySet());
        changed.removeIf(
                jar -> !Objects.equals(now.get(jar), seen.get(jar)) || Objects.equals(now.get(jar), applied.get(jar)));
        seen = now;
        List<Bundle> outdated =
                changed.stream().map(bundles::get).filter(Objects::nonNull).toList();
        for (Path jar : changed) {
            applied.compute(jar, (same, before) -> now.get(jar));
            attempt(jar, () -> apply(jar, now.containsKey(jar)));
        }
        if (!changed.isEmpty()) {
            refresh(outdated);
            // All, since a new jar may be the library that an older one was waiting for.
            bundles.forEach((jar, bundle) -> attempt(jar, bundle::start));
        }
        return !changed.isEmpty();
    }

    private void apply(Path jar, boolean present) throws IOException, BundleException {
        Bundle bundle = bundles.get(jar);
        if (!present) {
            if (bundles.remove(jar) != null) {
                requireNonNull(bundle).uninstall();
            }
            return;
        }
        // A jar that is still being copied has no directory yet, and must not displace the one that is running.
        try (JarFile whole = new JarFile(jar.toFile());
                InputStream bytes = Files.newInputStream(jar)) {
            if (whole.getManifest() == null
                    || whole.getManifest().getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                throw new IOException("it is not an OSGi bundle");
            }
            if (bundle == null) {
                bundles.put(jar, context.installBundle(jar.toUri().toString(), bytes));
            } else {
                bundle.stop();
                bundle.update(bytes);
            }
        }
    }

    /** Lets the framework drop the old class loaders. */
    private void refresh(List<Bundle> outdated) throws InterruptedIOException {
        if (outdated.isEmpty()) {
            return;
        }
        CountDownLatch done = new CountDownLatch(1);
        context.getBundle(Constants.SYSTEM_BUNDLE_ID)
                .adapt(FrameworkWiring.class)
                .refreshBundles(outdated, event -> done.countDown());
        try {
            done.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private Map<Path, String> look() throws IOException {
        Map<Path, String> stamps = new HashMap<>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "[!.]*.jar")) {
            for (Path jar : jars) {
                try {
                    BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
                    stamps.put(jar, file.size() + " " + file.lastModifiedTime() + " " + file.fileKey());
                } catch (NoSuchFileException justRemoved) {
                    stamps.remove(jar);
                }
            }
        }
        return stamps;
    }

    private void attempt(Path jar, Step step) {
        try {
            step.run();
        } catch (IOException | BundleException | IllegalStateException e) {
            faults.accept(jar, "cannot be loaded: " + Faults.describe(e));
        }
    }

    private interface Step {
        void run() throws IOException, BundleException;
    }
}
