package org.modewatch.engine.service.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.pipeline.AuditLog;
import org.modewatch.engine.pipeline.Faults;
import org.modewatch.engine.pipeline.Overrides;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.MissingPluginException;
import org.modewatch.engine.service.Home;
import org.modewatch.engine.service.Observer;
import org.modewatch.engine.service.PipelineStatus;
import org.modewatch.engine.service.PipelineStatus.State;
import org.modewatch.engine.service.UnavailableException;

/** The thread that owns one pipeline. Between blocks it serves requests; after a fault it tries again. */
final class Supervisor {
    private static final long IDLE_MILLIS = 100;
    private static final long LOOK_SECONDS = 10;

    private final String name;
    private final Health health;
    private final Semaphore wakeUp = new Semaphore(0);
    private final Inbox inbox = new Inbox(wakeUp::release);
    private final Runner runner;
    private final AuditLog audit;
    private final Queue<FutureTask<?>> requests = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean pluginsChanged = new AtomicBoolean();
    private final Backoff backoff = new Backoff();
    private final Thread thread;
    private long retryAt = System.nanoTime();
    private volatile boolean stopping;
    private volatile Condition condition = new Condition(State.STARTING, "");
    private volatile Shape shape;

    private record Condition(State state, String reason) {}

    Supervisor(PipelineConfig config, Home home, Catalog catalog, Workers workers) {
        name = config.name();
        health = new Health(name, this::status);
        runner = new Runner(config, home, catalog, new Guard(workers), health, inbox);
        audit = new AuditLog(home.audit(), name, "configuration");
        shape = Shape.before(config);
        thread = new Thread(this::run, "modewatch pipeline " + name);
    }

    void start() {
        thread.start();
    }

    void stop() {
        stopping = true;
        wakeUp.release();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Hears that a plugin has come or gone. */
    void reconsider() {
        pluginsChanged.set(true);
        wakeUp.release();
    }

    /** Applies an edited configuration soon. One that cannot run is reported and ignored. */
    void configure(PipelineConfig config) {
        post(new FutureTask<>(() -> reconfigure(config), true));
    }

    /** Does something between two blocks, and waits for it. What fails is thrown as a {@link BadInputException}. */
    <T> T ask(Function<Runner, T> request) {
        FutureTask<T> task = new FutureTask<>(() -> {
            try {
                return request.apply(runner);
            } finally {
                if (runner.session().isEmpty()) {
                    retryAt = System.nanoTime();
                }
                publish();
            }
        });
        return await(task, Long.MAX_VALUE);
    }

    /** Reads something between two blocks. Unlike {@link #ask}, it neither hastens a retry nor waits for long. */
    <T> T look(Function<Fleet, T> question) {
        return await(
                new FutureTask<>(() -> question.apply(
                        runner.session().orElseThrow(this::unavailable).fleet())),
                LOOK_SECONDS);
    }

    Runnable observe(Observer observer) {
        return runner.observers.add(observer);
    }

    private UnavailableException unavailable() {
        String reason = condition.reason();
        return new UnavailableException(
                "pipeline " + name + " is not running" + (reason.isEmpty() ? " yet" : ": " + reason));
    }

    private <T> T await(FutureTask<T> task, long seconds) {
        post(task);
        try {
            return task.get(seconds, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            requests.remove(task);
            throw new UnavailableException("pipeline " + name + " has not answered for " + seconds + " seconds");
        } catch (ExecutionException e) {
            throw new BadInputException(Faults.describe(requireNonNull(e.getCause())), e.getCause());
        } catch (CancellationException e) {
            throw new BadInputException("pipeline " + name + " has stopped", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BadInputException("stopped waiting for pipeline " + name + ", which may still do it", e);
        }
    }

    PipelineStatus status() {
        Condition now = condition;
        Shape last = shape;
        long backlog = inbox.backlog();
        String outages = Stream.of(last.sourceFault(), health.stalls())
                .filter(reason -> !reason.isEmpty())
                .collect(joining("; "));
        if (now.state() == State.RUNNING && !outages.isEmpty()) {
            now = new Condition(State.FAILED, outages);
        } else if (now.state() == State.RUNNING && !last.sourceHasBegun()) {
            now = new Condition(State.STARTING, "");
        } else if (now.state() == State.RUNNING && last.finished()) {
            now = new Condition(State.FINISHED, "");
        }
        return new PipelineStatus(
                name,
                now.state(),
                now.reason(),
                last.detector(),
                last.stages(),
                last.overrides(),
                last.shadow(),
                last.samples(),
                last.keys(),
                backlog,
                health.rejected(),
                health.faults(),
                health.warnings());
    }

    private void post(FutureTask<?> task) {
        requests.add(task);
        wakeUp.release();
        if (condition.state() == State.STOPPED) {
            task.cancel(false);
        }
    }

    private void run() {
        try {
            while (!stopping) {
                boolean busy = turn();
                FutureTask<?> request = requests.poll();
                if (request != null) {
                    request.run();
                } else if (!busy && wakeUp.tryAcquire(IDLE_MILLIS, TimeUnit.MILLISECONDS)) {
                    wakeUp.drainPermits();
                }
            }
            drain();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            runner.close();
            condition = new Condition(State.STOPPED, "");
            requests.forEach(request -> request.cancel(false));
        }
    }

    /** Does the next piece of work, and returns whether there was any. */
    private boolean turn() {
        try {
            boolean retry =
                    runner.session().isEmpty() && System.nanoTime() - retryAt >= 0 && !runner.guard.isExhausted();
            if (pluginsChanged.getAndSet(false) || retry) {
                runner.reconcile();
            }
            return runner.session().map(this::work).orElse(false);
        } catch (RuntimeException | Error fault) {
            fail(fault);
            return false;
        } finally {
            publish();
        }
    }

    private boolean work(Session session) {
        boolean busy = session.process();
        boolean mayHaveHealed = condition.state() != State.RUNNING && !inbox.isReplaying();
        if (session.isCheckpointDue() || mayHaveHealed) {
            session.checkpoint();
        }
        if (mayHaveHealed) {
            publish();
            condition = new Condition(State.RUNNING, "");
            backoff.reset();
            health.recover();
        }
        return busy;
    }

    private void fail(Throwable fault) {
        String reason = Faults.describe(fault);
        if (MissingPluginException.explains(fault)) {
            saveIfPossible();
            runner.disconnectIfUninstalled();
            if (condition.state() != State.WAITING) {
                health.inform("waiting for a plugin: " + reason);
            }
            condition = new Condition(State.WAITING, reason);
        } else {
            health.fail(reason, fault);
            String stuck = "; " + Guard.MOST_STUCK
                    + " threads are stuck, so it is not tried again until one returns or it is replaced";
            condition = new Condition(State.FAILED, reason + (runner.guard.isExhausted() ? stuck : ""));
        }
        runner.interrupt();
        retryAt = System.nanoTime() + backoff.next().toNanos();
    }

    /** The classes of a bundle that has gone may no longer work, and then the last checkpoint serves. */
    private void saveIfPossible() {
        try {
            runner.session().ifPresent(Session::checkpoint);
        } catch (Fault fault) {
            health.inform("going back to the last checkpoint: " + fault.getMessage());
        }
    }

    private void reconfigure(PipelineConfig config) {
        if (config.equals(runner.base())) {
            return;
        }
        boolean wasRunning = runner.session().isPresent();
        try {
            Overrides remaining = runner.overrides().over(config);
            runner.adopt(config, remaining, runner.plan(config, remaining, ""));
            audit.note("configure", null, runner.stagesInUse().toString());
        } catch (RuntimeException fault) {
            if (wasRunning) {
                health.warn("an edit of the configuration is ignored: " + Faults.describe(fault));
            } else {
                runner.expect(config);
            }
            retryAt = System.nanoTime();
        }
    }

    private void drain() {
        runner.disconnect();
        try {
            Optional<Session> session = runner.session();
            while (session.isPresent() && session.get().process()) {
                publish();
            }
            session.ifPresent(Session::checkpoint);
            health.inform("stopped after " + shape.samples() + " samples");
        } catch (RuntimeException fault) {
            health.fail("stopped at its last checkpoint: " + Faults.describe(fault), fault);
        }
    }

    private void publish() {
        shape = Shape.of(runner, shape, inbox);
    }
}
