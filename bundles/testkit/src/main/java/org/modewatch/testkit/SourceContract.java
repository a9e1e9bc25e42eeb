package org.modewatch.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Rows;
import org.modewatch.api.input.Source;
import org.modewatch.api.input.SourceFactory;

/**
 * What every source of a finite input must do. A plugin's test extends this class, and supplies its {@link #factory}
 * and {@link #prepare}.
 */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class SourceContract {
    private Path folder = Path.of("");
    private Settings settings = Settings.DEFAULTS;

    /** Returns the factory under test. */
    protected abstract SourceFactory factory();

    /** Provides an input that ends and can be read again, and returns the settings that read it. Paths start from {@code folder}. */
    protected abstract Settings prepare(Path folder) throws IOException;

    @BeforeEach
    protected final void prepareInput(@TempDir Path temporary) throws IOException {
        folder = temporary;
        settings = prepare(folder);
    }

    @Test
    protected void opensNothingUntilItRuns(@TempDir Path empty) {
        assertThat(factory().create(settings, new TestSurroundings("pump", empty)))
                .isNotNull();
        assertThat(empty).isEmptyDirectory();
    }

    @Test
    protected void deliversTheSameInputEachTime() throws IOException, InterruptedException {
        Source source = create();
        List<Object> first = run(source).input;

        assertThat(first).as("input").isNotEmpty();
        Checks.same("input of a new source", run(create()).input, first);
    }

    @Test
    protected void reportsProgressAsAShare() throws IOException, InterruptedException {
        assertThat(run(create()).shares).isSorted().allMatch(share -> share >= 0 && share <= 1);
    }

    @Test
    protected void passesOnAFailureAndCanRunAgain() throws IOException, InterruptedException {
        Source source = create();
        Recorder failing = new Recorder(() -> {
            throw new IOException("the pipeline failed");
        });

        assertThatThrownBy(() -> source.run(failing)).hasStackTraceContaining("the pipeline failed");

        Checks.same("input after a failure", run(source).input, run(create()).input);
    }

    @Test
    protected void endsWhenInterrupted() throws InterruptedException {
        Source source = create();
        CountDownLatch delivering = new CountDownLatch(1);
        Recorder full = new Recorder(() -> {
            delivering.countDown();
            try {
                Thread.sleep(Long.MAX_VALUE);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
        });
        ExecutorService thread = Executors.newSingleThreadExecutor();
        Future<?> running = thread.submit(() -> {
            source.run(full);
            return full;
        });
        delivering.await();

        running.cancel(true);
        thread.shutdown();

        assertThat(thread.awaitTermination(30, TimeUnit.SECONDS))
                .as("its thread has ended")
                .isTrue();
    }

    private Source create() {
        return factory().create(settings, new TestSurroundings("pump", folder));
    }

    private static Recorder run(Source source) throws IOException, InterruptedException {
        Recorder recorder = new Recorder(() -> {});
        source.run(recorder);
        return recorder;
    }

    @FunctionalInterface
    private interface Obstacle {
        void meet() throws IOException;
    }

    private static final class Recorder implements Intake {
        private final List<Object> input = new ArrayList<>();
        private final List<Double> shares = new ArrayList<>();
        private final Obstacle beforeReading;

        Recorder(Obstacle beforeReading) {
            this.beforeReading = beforeReading;
        }

        @Override
        public void read(String name, InputStream bytes) throws IOException {
            beforeReading.meet();
            for (byte value : bytes.readAllBytes()) {
                input.add(value);
            }
        }

        @Override
        public void read(String name, Rows rows) throws IOException {
            beforeReading.meet();
            input.addAll(Tables.read(rows));
        }

        @Override
        public void progress(double share) {
            shares.add(share);
        }
    }
}
