package org.modewatch.benchmark.speed;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link Algorithms} under JMH, each subject once. */
final class Micro {
    private final Map<String, RunResult> results = new HashMap<>();

    /** Returns samples per second. */
    double rate(String subject) {
        return result(subject).getPrimaryResult().getScore();
    }

    double bytesPerSample(String subject) {
        return requireNonNull(result(subject).getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
    }

    private RunResult result(String subject) {
        return results.computeIfAbsent(subject, unseen -> {
            try {
                return new Runner(new OptionsBuilder()
                                .include(Algorithms.class.getName())
                                .param("subject", subject)
                                .addProfiler(GCProfiler.class)
                                .shouldFailOnError(true)
                                .verbosity(VerboseMode.SILENT)
                                .build())
                        .runSingle();
            } catch (RunnerException e) {
                throw new IllegalStateException(subject + " failed", e);
            }
        });
    }
}
