package org.modewatch.cli.internal.service;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.PluginFolder;
import org.modewatch.engine.pipeline.Faults;
import org.modewatch.engine.service.Home;
import org.modewatch.engine.service.Pipeline;
import org.modewatch.engine.service.Shell;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the pipelines of a configuration in a home, and follows edits, until the process is told to stop. */
final class LiveService {
    private static final long POLL_MILLIS = 200;

    private final Host host;
    private final Path file;
    private final Home home;
    private final CountDownLatch signalled = new CountDownLatch(1);
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean drained;

    LiveService(Host host, Path file, Home home) {
        this.host = host;
        this.file = file;
        this.home = home;
    }

    /** However it ends, {@code last} is closed once the home is free, and before a signal may end the process. */
    void run(Consumer<Deployment> onRunning, Closeable last) throws IOException, InterruptedException {
        try (last;
                HomeLock unused = new HomeLock(home)) {
            // Logback reads these when the first logger is asked for.
            System.setProperty("modewatch.logs", home.logs().toString());
            System.setProperty("modewatch.logsPattern", home.logs().toString().replace("%", "\\%"));
            System.setProperty(
                    "logback.configurationFile",
                    System.getProperty("logback.configurationFile", "logback-service.xml"));
            Runtime.getRuntime().addShutdownHook(new Thread(this::onSignal, "modewatch signal"));
            serve(LoggerFactory.getLogger(LiveService.class), onRunning);
            drained = true;
        } finally {
            ended.countDown();
        }
    }

    private void serve(Logger log, Consumer<Deployment> onRunning) throws IOException, InterruptedException {
        PluginFolder plugins =
                new PluginFolder(host.context(), home.plugins(), (jar, fault) -> log.warn("{} {}", jar, fault));
        plugins.load();
        Shell shell = host.shell();
        Deployment deployment = new Deployment(file, home, host);
        deployment.apply();
        // Configuration Admin delivers on a thread of its own, and the shell should not open on an empty service.
        for (int polls = 0;
                polls < 500
                        && host.services(Pipeline.class).size()
                                < deployment.names().size();
                polls++) {
            Thread.sleep(10);
        }
        try (Closeable unused = shell.serve(home)) {
            log.info("modewatch is running; for its shell: modewatch shell --home {}", home.root());
            onRunning.accept(deployment);
            boolean refused = false;
            while (!signalled.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                boolean pluginsChanged = update(plugins);
                if (deployment.isEdited() || (refused && pluginsChanged)) {
                    refused = !apply(deployment, log);
                }
            }
        } finally {
            host.services(Pipeline.class).parallelStream().forEach(Pipeline::stop);
        }
    }

    private boolean update(PluginFolder plugins) {
        try {
            return Files.isDirectory(home.plugins()) && plugins.update();
        } catch (IOException unreadableForNow) {
            return false;
        }
    }

    private boolean apply(Deployment deployment, Logger log) {
        try {
            deployment.apply();
            log.info("applied {}", file);
            return true;
        } catch (IOException | RuntimeException e) {
            log.error("the edit is ignored: {}", Faults.describe(e));
            return false;
        }
    }

    /** Lets the service drain, and then ends with status 0: being told to stop is no failure. */
    private void onSignal() {
        signalled.countDown();
        try {
            ended.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (drained) {
            host.cleanUp();
            Runtime.getRuntime().halt(0);
        }
    }
}
