package org.modewatch.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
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
    private final Thread onSignal = new Thread(this::deleteCache, "modewatch-stop");

    Platform() throws IOException, BundleException {
        framework = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE,
                cache.toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                LOGGING_PACKAGES,
                // A jar in plugins/ may be another build of a bundle that the distribution has too.
                Constants.FRAMEWORK_BSNVERSION,
                Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                // Jetty would otherwise listen on every address as soon as its bundle starts.
                "org.apache.felix.http.require.config",
                "true",
                // Configurations may hold passwords, which should not reach the disk.
                "felix.cm.pm",
                "memory",
                "felix.service.urlhandlers",
                "false"));
        Runtime.getRuntime().addShutdownHook(onSignal);
        framework.start();
    }

    /** Starts the feature {@code core} under {@code bundles}, and offers the others to whoever needs them. */
    void load(Path bundles) {
        BundleContext context = framework.getBundleContext();
        FeatureFolders features = new FeatureFolders(context, bundles);
        context.registerService(Consumer.class.getName(), features, marked("modewatch.features"));
        // For a command that halts the process, and so would cut the shutdown hook short.
        context.registerService(Runnable.class, this::deleteCache, marked("modewatch.cleanup"));
        features.load(bundles.resolve("core"));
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
    public void close() throws BundleException {
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException shuttingDown) {
            return; // a signal came first, and its hook is at work
        }
        try {
            framework.stop();
            framework.waitForStop(STOP_TIMEOUT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            deleteCache();
        }
    }

    @SuppressWarnings("JdkObsolete") // the framework takes a Dictionary
    private static Dictionary<String, String> marked(String property) {
        return new Hashtable<>(Map.of(property, "true"));
    }

    /** On a signal the framework is left running, so that a service can drain with all its plugins in place. */
    private synchronized void deleteCache() {
        if (Files.notExists(cache)) {
            return;
        }
        try (Stream<Path> files = Files.walk(cache)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            System.err.println("modewatch: could not remove " + cache + ": " + e);
        }
    }
}
