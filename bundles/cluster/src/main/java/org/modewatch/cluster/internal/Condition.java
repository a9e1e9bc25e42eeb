package org.modewatch.cluster.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.kafka.common.errors.TimeoutException;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.pipeline.Faults;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What has gone wrong in a pipeline on this instance. Thread-safe. */
final class Condition {
    private static final int MOST_WARNINGS = 10;
    private static final Logger LOG = LoggerFactory.getLogger(Condition.class);

    private final String pipeline;
    private final Deque<String> warnings = new ArrayDeque<>();
    private String failure = "";
    private long faults;
    private long rejected;

    record Report(String failure, long faults, long rejected, List<String> warnings) {}

    Condition(String pipeline) {
        this.pipeline = pipeline;
    }

    /** Words the first cause, which Kafka wraps several times. */
    static String reasonOf(Throwable fault) {
        if (fault instanceof TimeoutException) {
            return "Kafka does not answer: " + fault.getMessage();
        }
        Throwable cause = fault.getCause();
        return cause == null || fault instanceof BadInputException ? Faults.describe(fault) : reasonOf(cause);
    }

    synchronized void fail(Throwable fault) {
        String reason = reasonOf(fault);
        if (!reason.equals(failure)) {
            LOG.error("{} has failed, and will be tried again: {}", pipeline, reason);
            LOG.debug("in full", fault);
        }
        failure = reason;
        faults++;
    }

    synchronized void recover() {
        failure = "";
    }

    /** Warns ever more rarely, so that a flood of bad messages does not fill the log. */
    synchronized void reject(String reason) {
        if (++rejected <= MOST_WARNINGS || Long.bitCount(rejected) == 1) {
            warn(reason);
        }
    }

    synchronized void warn(String warning) {
        if (!warnings.contains(warning)) {
            LOG.warn("{}: {}", pipeline, warning);
            warnings.add(warning);
        }
        if (warnings.size() > MOST_WARNINGS) {
            warnings.remove();
        }
    }

    synchronized Report report() {
        return new Report(failure, faults, rejected, List.copyOf(warnings));
    }
}
