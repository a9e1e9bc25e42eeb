package org.modewatch.engine.service.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Vitals;
import org.modewatch.engine.pipeline.Monitor;
import org.modewatch.engine.service.PipelineStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts and logs what went wrong in one pipeline. Thread-safe. */
final class Health implements Monitor {
    private static final Logger LOG = LoggerFactory.getLogger(Health.class);
    private static final int MOST_WARNINGS = 8;

    private final String pipeline;
    private final Supplier<PipelineStatus> status;
    private final Deque<String> warnings = new ArrayDeque<>();
    private final Map<String, String> stalls = new TreeMap<>();
    private long rejected;
    private long malformed;
    private long faults;
    private String lastFault = "";

    Health(String pipeline, Supplier<PipelineStatus> status) {
        this.status = status;
        this.pipeline = pipeline;
    }

    void inform(String message) {
        LOG.info("{}: {}", pipeline, message);
    }

    @Override
    public synchronized void warn(String message) {
        if (!warnings.remove(message)) {
            LOG.warn("{}: {}", pipeline, message);
        }
        warnings.addLast(message);
        if (warnings.size() > MOST_WARNINGS) {
            warnings.removeFirst();
        }
    }

    /** Counts a malformed row. Reasons are shown ever more rarely, so that a broken feed cannot flood the log. */
    synchronized void reject(String reason) {
        rejected++;
        if (Long.bitCount(++malformed) == 1) {
            warn("left out: " + reason);
        }
    }

    /** Counts rows of keys past the limit. */
    synchronized void rejectKeys(int rows, int mostKeys) {
        rejected += rows;
        warn("left out: rows of keys beyond the first " + mostKeys + "; raise limits.keys");
    }

    /** Counts a failure. One that repeats at each retry is logged once. */
    synchronized void fail(String reason, Throwable fault) {
        faults++;
        if (!reason.equals(lastFault)) {
            Throwable root = fault;
            while (root.getCause() != null && !(root instanceof BadInputException)) {
                root = root.getCause();
            }
            boolean isBug =
                    !(root instanceof BadInputException || root instanceof IOException || root instanceof Fault);
            LOG.error("{}: {}", pipeline, reason, isBug ? root : null);
        }
        lastFault = reason;
    }

    synchronized void recover() {
        lastFault = "";
        inform("running");
    }

    @Override
    public synchronized void stalled(String part, String reason) {
        if (reason.isEmpty()) {
            if (stalls.remove(part) != null) {
                inform(part + " is no longer stalled");
            }
        } else if (stalls.put(part, reason) == null) {
            faults++;
            LOG.error("{}: {}: {}", pipeline, part, reason);
        }
    }

    /** Returns why parts that work in the background cannot go on, or an empty text. */
    synchronized String stalls() {
        return stalls.entrySet().stream()
                .map(stall -> stall.getKey() + ": " + stall.getValue())
                .collect(joining("; "));
    }

    @Override
    public Optional<Vitals> vitals() {
        PipelineStatus now = status.get();
        boolean healthy = now.state() == PipelineStatus.State.RUNNING || now.state() == PipelineStatus.State.FINISHED;
        return now.state() == PipelineStatus.State.STOPPED
                ? Optional.empty()
                : Optional.of(new Vitals(healthy, now.backlog(), now.rejected(), now.faults()));
    }

    synchronized long rejected() {
        return rejected;
    }

    synchronized long faults() {
        return faults;
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }
}
