package org.modewatch.engine.input.table;

import java.io.IOException;

/** Takes samples one at a time. */
@FunctionalInterface
interface SampleSink {
    /** Takes a sample, whose values are valid only during the call. */
    void add(String key, long time, long line, double[] values) throws IOException;
}
