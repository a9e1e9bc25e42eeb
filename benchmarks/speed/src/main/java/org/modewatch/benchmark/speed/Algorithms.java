package org.modewatch.benchmark.speed;

import java.io.IOException;
import java.util.function.DoubleConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Samples per second of each algorithm alone, on one thread. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class Algorithms {
    private static final int BATCH = 500;

    @Param("emc4")
    public String subject = "";

    private Subjects.Subject chosen = new Subjects.Subject(new double[0], value -> {});
    private int next;

    @Setup
    public void choose() throws IOException, ReflectiveOperationException {
        chosen = new Subjects().named(subject);
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public void samples() {
        double[] data = chosen.data();
        DoubleConsumer update = chosen.update();
        for (int i = next; i < next + BATCH; i++) {
            update.accept(data[i]);
        }
        next = (next + BATCH) % data.length;
    }
}
