package org.modewatch.benchmark.probe;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.modewatch.api.input.Rows;

/** Endless rows: the channels, then the key if there are several, then the time if they are paced. */
final class Replay implements Rows {
    private final int channels;
    private final int turn;
    private final int rate;
    private final double[] values;
    private final String[] keys;
    private final List<String> columns = new ArrayList<>();
    private final long started = System.nanoTime();
    private long row;
    private int key;
    private int inTurn = -1;
    private int turnStart;
    private int offset;
    private long micros;

    Replay(ReplayFactory.Config config) {
        channels = config.channels();
        turn = config.turn();
        rate = config.rate();
        values = Vibration.of(channels, config.modes(), config.visit());
        keys = IntStream.range(0, config.keys())
                .mapToObj(number -> "k" + number)
                .toArray(String[]::new);
        IntStream.range(0, channels).forEach(channel -> columns.add("x" + channel));
        if (keys.length > 1) {
            columns.add("key");
        }
        if (rate > 0) {
            columns.add("time");
        }
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        while (!ready() && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(200_000);
        }
        micros = rate == 0 ? 0 : ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
        offset = row++ == 0 || offset + channels == values.length ? 0 : offset + channels;
        if (++inTurn == turn) {
            inTurn = 0;
            key = (key + 1) % keys.length;
            turnStart = key == 0 ? offset : turnStart;
            offset = turnStart;
        }
        return true;
    }

    @Override
    public boolean ready() {
        return rate == 0 || (double) row <= (double) (System.nanoTime() - started) / 1e9 * rate;
    }

    @Override
    public long line() {
        return row;
    }

    @Override
    public String text(int column) {
        return columns.get(column).equals("key")
                ? keys[key]
                : column < channels ? Double.toString(number(column)) : Long.toString(micros);
    }

    @Override
    public double number(int column) {
        return column < channels
                ? values[offset + column]
                : columns.get(column).equals("key") ? Double.NaN : (double) micros;
    }
}
