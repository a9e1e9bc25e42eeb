package org.modewatch.engine.input.table;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** Puts any number of samples in order, with a temporary file for what does not fit in memory. */
final class Sorter implements SampleSink, Closeable {
    private static final int LONGS_IN_MEMORY = 1 << 19;
    private static final int LONGS_PER_PAGE = 1024;

    // A record is these, and then its values.
    private static final int RANK = 0;
    private static final int TIME = 1;
    private static final int LINE = 2;
    private static final int KEY = 3;
    private static final int VALUES = 4;

    private final boolean byTime;
    private final int size;
    private final List<String> keys = new ArrayList<>();
    private final Map<String, Integer> keyNumbers = new HashMap<>();
    private final List<long[]> unsorted = new ArrayList<>();
    private final FileChannel file = Scratch.open();

    /** Where each sorted run ends in the file. */
    private final List<Long> runEnds = new ArrayList<>();

    private long count;

    private Sorter(int width, boolean byTime) throws IOException {
        this.byTime = byTime;
        size = VALUES + width;
    }

    /** Samples of the same time keep their order. */
    static Sorter byTime(int width) throws IOException {
        return new Sorter(width, true);
    }

    static Sorter lastFirst(int width) throws IOException {
        return new Sorter(width, false);
    }

    @Override
    public void add(String key, long time, long line, double[] values) throws IOException {
        long[] record = new long[size];
        record[RANK] = byTime ? time : -count++;
        record[TIME] = time;
        record[LINE] = line;
        record[KEY] = keyNumbers.computeIfAbsent(key, unseen -> {
            keys.add(key);
            return keys.size() - 1;
        });
        for (int i = 0; i < values.length; i++) {
            record[VALUES + i] = Double.doubleToRawLongBits(values[i]);
        }
        unsorted.add(record);
        if (unsorted.size() * size >= LONGS_IN_MEMORY) {
            writeRun();
        }
    }

    /** Passes on all samples so far, in order. */
    void replay(SampleSink sink) throws IOException {
        writeRun();
        Queue<Run> runs = new PriorityQueue<>(
                Comparator.<Run>comparingLong(run -> run.record[RANK]).thenComparingLong(run -> run.end));
        for (int i = 0; i < runEnds.size(); i++) {
            Run run = new Run(i == 0 ? 0 : runEnds.get(i - 1), runEnds.get(i));
            if (run.advance()) {
                runs.add(run);
            }
        }
        double[] values = new double[size - VALUES];
        for (Run run = runs.poll(); run != null; run = runs.poll()) {
            long[] record = run.record;
            Arrays.setAll(values, i -> Double.longBitsToDouble(record[VALUES + i]));
            sink.add(keys.get((int) record[KEY]), record[TIME], record[LINE], values);
            if (run.advance()) {
                runs.add(run);
            }
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void writeRun() throws IOException {
        unsorted.sort(Comparator.comparingLong(record -> record[RANK]));
        ByteBuffer bytes = ByteBuffer.allocate(unsorted.size() * size * Long.BYTES);
        unsorted.forEach(bytes.asLongBuffer()::put);
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
        runEnds.add(file.position());
        unsorted.clear();
    }

    private final class Run {
        private final long[] record = new long[size];
        private final ByteBuffer page = ByteBuffer.allocate((1 + LONGS_PER_PAGE / size) * size * Long.BYTES);
        private final long end;
        private LongBuffer records = LongBuffer.allocate(0);
        private long position;

        Run(long start, long end) {
            position = start;
            this.end = end;
        }

        boolean advance() throws IOException {
            if (!records.hasRemaining()) {
                if (position == end) {
                    return false;
                }
                page.clear().limit((int) Math.min(page.capacity(), end - position));
                while (page.hasRemaining()) {
                    if (file.read(page, position + page.position()) < 0) {
                        throw new EOFException("a temporary file was cut short");
                    }
                }
                position += page.limit();
                records = page.flip().asLongBuffer();
            }
            records.get(record);
            return true;
        }
    }
}
