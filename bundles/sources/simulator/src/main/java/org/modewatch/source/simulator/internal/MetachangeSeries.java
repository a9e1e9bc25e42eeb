package org.modewatch.source.simulator.internal;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewatch.source.simulator.internal.Schedule.Visit;

/** Series that alternate between modes 0 and 1 until that pattern itself changes (Fukushima and Yamanishi). */
final class MetachangeSeries implements Signal {
    private static final double NOISE = 0.1;
    private static final double STEP = 0.5;
    private static final double SMALLER_STEP = 0.45;
    private static final int UNUSUAL = 2;

    private interface Sampler {
        double sample(int mode, int positionInVisit);
    }

    private final Schedule schedule;
    private final Sampler sampler;

    private MetachangeSeries(List<Visit> before, List<Visit> after, Sampler sampler) {
        schedule = new Schedule(Stream.concat(before.stream(), after.stream()).toList());
        this.sampler = sampler;
    }

    /** Experiment 1: coin flips whose bias alternates, at another interval from sample {@code 100 * length} on. */
    static Signal alongTime(int length, int laterLength, long seed) {
        Random random = Seeds.random(seed);
        return new MetachangeSeries(
                alternating(100, length),
                alternating(100, laterLength),
                (mode, position) -> random.nextDouble() < (mode == 0 ? 0.2 : 0.8) ? 1 : 0);
    }

    /** Experiment 2: steps in the mean, then a ramp from sample {@code 20 * length}. */
    static Signal alongState(int length, long seed) {
        Random random = Seeds.random(seed);
        return new MetachangeSeries(
                alternating(20, length),
                List.of(new Visit(UNUSUAL, length), new Visit(0, 3 * length)),
                (mode, position) ->
                        (mode == UNUSUAL ? STEP * position / length : STEP * mode) + NOISE * random.nextGaussian());
    }

    /** Experiment 3: steps in the mean, then a smaller one out of time, at {@code 100 * length + laterLength}. */
    static Signal alongBoth(int length, int laterLength, long seed) {
        Random random = Seeds.random(seed);
        return new MetachangeSeries(
                alternating(100, length),
                List.of(new Visit(0, laterLength), new Visit(UNUSUAL, 3 * laterLength)),
                (mode, position) -> (mode == UNUSUAL ? SMALLER_STEP : STEP * mode) + NOISE * random.nextGaussian());
    }

    private static List<Visit> alternating(int segments, int length) {
        return IntStream.range(0, segments)
                .mapToObj(i -> new Visit(i % 2, length))
                .toList();
    }

    @Override
    public List<String> channels() {
        return List.of("x");
    }

    @Override
    public long naturalLength() {
        return schedule.length();
    }

    @Override
    public int next(double[] values) {
        int mode = schedule.advance();
        values[0] = sampler.sample(mode, schedule.position());
        return mode;
    }
}
