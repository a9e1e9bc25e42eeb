package org.modewatch.views;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modewatch.engine.sample.Samples;

/**
 * Successive samples, thinned to a bounded number of points. A point keeps the least and the greatest value of its
 * samples, so that no spike is lost. Not thread-safe.
 */
public final class Trace {
    private final List<String> channels;
    private final int mostPoints;
    private final List<Point> points = new ArrayList<>();
    private long from;
    private long end;
    private long step = 1;

    private static final class Point {
        final long time;
        final double[] min;
        final double[] max;

        Point(long time, int channels) {
            this.time = time;
            min = new double[channels];
            Arrays.fill(min, Double.NaN);
            max = min.clone();
        }

        void take(int channel, double value) {
            if (value < min[channel] || Double.isNaN(min[channel])) {
                min[channel] = value;
            }
            if (value > max[channel] || Double.isNaN(max[channel])) {
                max[channel] = value;
            }
        }
    }

    /** Starts a trace whose first sample has the index {@code firstIndex} in its stream. */
    public Trace(List<String> channels, long firstIndex, int mostPoints) {
        this.channels = List.copyOf(channels);
        this.mostPoints = Math.max(2, mostPoints);
        from = firstIndex;
        end = firstIndex;
    }

    /** Adds a row of a block, which has this trace's channels in any order. */
    public void add(Samples block, int row) {
        Point point = next(block.time(row));
        boolean inOrder = block.channels().equals(channels);
        for (int channel = 0; channel < channels.size(); channel++) {
            point.take(
                    channel,
                    block.value(row, inOrder ? channel : block.channels().indexOf(channels.get(channel))));
        }
    }

    /** Adds a sample, whose time is in nanoseconds since 1970 or {@link Samples#NO_TIME}. */
    public void add(long time, double[] sample) {
        Point point = next(time);
        for (int channel = 0; channel < sample.length; channel++) {
            point.take(channel, sample[channel]);
        }
    }

    /** Drops the points that lie wholly before the last {@code samples}. */
    public void keepLast(long samples) {
        int dropped = (int) (Math.max(0, end - samples - from) / step);
        points.subList(0, dropped).clear();
        from += dropped * step;
    }

    public List<String> channels() {
        return channels;
    }

    public long from() {
        return from;
    }

    public long end() {
        return end;
    }

    int points() {
        return points.size();
    }

    /** Joins each two points. */
    void halve() {
        int kept = 0;
        for (int i = 0; i < points.size(); i += 2) {
            Point point = points.get(i);
            for (int channel = 0; i + 1 < points.size() && channel < channels.size(); channel++) {
                point.take(channel, points.get(i + 1).min[channel]);
                point.take(channel, points.get(i + 1).max[channel]);
            }
            points.set(kept++, point);
        }
        points.subList(kept, points.size()).clear();
        step *= 2;
    }

    /** Returns the median seconds from one sample to the next, if there are times. */
    OptionalDouble period() {
        double[] periods = IntStream.range(1, points.size())
                .filter(i -> points.get(i - 1).time != Samples.NO_TIME && points.get(i).time > points.get(i - 1).time)
                .mapToDouble(i -> (double) (points.get(i).time - points.get(i - 1).time) / 1e9 / (double) step)
                .sorted()
                .toArray();
        // Where the times are too coarse to tell most points apart, the steps that show are too long by as much.
        return periods.length == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        periods[periods.length / 2] * periods.length / Math.max(periods.length, timed() - 1));
    }

    ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("from", from)
                .put("end", end)
                .put("step", step);
        if (points.isEmpty() || timed() < points.size()) {
            json.putNull("time");
        } else {
            ArrayNode times = json.putArray("time");
            points.forEach(point -> times.add(Rounding.plain(BigDecimal.valueOf(point.time / 1000, 3))));
        }
        json.set("min", columns(point -> point.min));
        json.set("max", step == 1 ? null : columns(point -> point.max));
        return json;
    }

    private long timed() {
        return points.stream().filter(point -> point.time != Samples.NO_TIME).count();
    }

    private ArrayNode columns(Function<Point, double[]> side) {
        ArrayNode columns = JsonNodeFactory.instance.arrayNode();
        IntStream.range(0, channels.size())
                .forEach(channel -> columns.add(Rounding.forChart(points.stream()
                        .mapToDouble(point -> side.apply(point)[channel])
                        .toArray())));
        return columns;
    }

    private Point next(long time) {
        if (end - from == points.size() * step && points.size() == mostPoints) {
            halve();
        }
        if (end - from == points.size() * step) {
            points.add(new Point(time, channels.size()));
        }
        end++;
        return points.get(points.size() - 1);
    }
}
