package org.modewatch.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** A running OSGi framework that leaves nothing behind: all that must last is in the stores. */
final class Platform implements AutoCloseable {
    private static final long STOP_TIMEOUT_MILLIS = 60_000;

    // Logging is on the class path and not in bundles, where SLF4J would need a service loader mediator.
    private static final String LOGGING_PACKAGES =
            "org.slf4j;org.slf4j.spi;org.slf4j.helpers;org.slf4j.event;version=2.0.20";

    private final Path cache = Files.createTempDirectory("modewatch");
    private final Framework framework;
    private final Thread onSignal = new Thread(this::stop, "modewatch-stop");

    Platform() throws IOException, BundleException {
        framework = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE,
                cache.toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                LOGGING_PACKAGES,
                "felix.service.urlhandlers",
                "false"));
        Runtime.getRuntime().addShutdownHook(onSignal);
        framework.start();
    }

    /** Starts every bundle in {@code folder}. One that cannot start is reported, and the others go on. */
    void load(Path folder) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                try {
                    // By reference, so that the jar is not copied. Felix decodes this location as a URL.
                    bundles.add(framework
                            .getBundleContext()
                            .installBundle("reference:file:"
                                    + jar.toAbsolutePath().toString().replace("%", "%25")));
                } catch (BundleException e) {
                    skip(String.valueOf(jar.getFileName()), e);
                }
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

    @SuppressWarnings("unchecked") // the launcher and the bundles share no type but those of the JDK
    Optional<ToIntFunction<String[]>> commandLine() {
        BundleContext context = framework.getBundleContext();
        try {
            ServiceReference<?>[] found =
                    context.getServiceReferences(ToIntFunction.class.getName(), "(modewatch.main=true)");
            return Optional.ofNullable(found)
                    .map(services -> (ToIntFunction<String[]>) context.getService(services[0]));
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public void close() {
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException shuttingDown) {
            // A signal came first, and the hook has done the work.
        }
    }

    private synchronized void stop() {
        if (!Files.exists(cache)) {
            return;
        }
        try {
            framework.stop();
            framework.waitForStop(STOP_TIMEOUT_MILLIS);
            try (Stream<Path> files = Files.walk(cache)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        } catch (BundleException | IOException e) {
            System.err.println("modewatch: could not tidy up " + cache + ": " + e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void skip(String bundle, BundleException cause) {
        System.err.println("modewatch: going on without " + bundle + ": " + cause.getMessage());
    }
}
