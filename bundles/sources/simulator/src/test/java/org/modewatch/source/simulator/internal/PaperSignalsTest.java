package org.modewatch.source.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaperSignalsTest {
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Series(double[] values, int[] labels) {
        static Series of(Signal signal) {
            int length = Math.toIntExact(signal.naturalLength());
            Series series = new Series(new double[length], new int[length]);
            double[] sample = new double[1];
            for (int i = 0; i < length; i++) {
                series.labels[i] = signal.next(sample);
                series.values[i] = sample[0];
            }
            return series;
        }

        List<Integer> changes() {
            return IntStream.range(1, labels.length)
                    .filter(i -> labels[i] != labels[i - 1])
                    .boxed()
                    .toList();
        }

        DoubleSummaryStatistics in(int mode) {
            return IntStream.range(0, labels.length)
                    .filter(i -> labels[i] == mode)
                    .mapToDouble(i -> values[i])
                    .summaryStatistics();
        }
    }

    @Test
    void symbolsFollowTheChainOfTheirMode() {
        SwitchingChains signal = new SwitchingChains(1);
        Series series = Series.of(signal);
        double[][] surplus = new double[4][4];
        for (int i = 1; i < series.values.length; i++) {
            int from = (int) series.values[i - 1];
            surplus[from][(int) series.values[i]]++;
            for (int to = 0; to < 4; to++) {
                surplus[from][to] -= signal.probability(series.labels[i], from, to);
            }
        }
        assertThat(series.changes()).hasSize(9);
        assertThat(Arrays.stream(surplus).flatMapToDouble(Arrays::stream)).allMatch(count -> Math.abs(count) < 100);
    }

    @Test
    void mackeyGlassStaysOnItsAttractorThroughFifteenSegments() {
        Series series = Series.of(new MackeyGlass(1));
        assertThat(series.changes()).hasSize(14);
        assertThat(series.in(0).getMin()).isBetween(0.2, 0.5);
        assertThat(series.in(0).getMax()).isBetween(1.25, 1.45);
    }

    @Test
    void oscillatorsSwitchBetweenEpochsAndDifferInAmplitude() {
        Series series = Series.of(new Oscillators(3, 1));
        assertThat(series.labels).hasSize(400_000);
        assertThat(series.changes()).isNotEmpty().allMatch(change -> change % 1000 == 0);
        assertThat(series.in(0).getMax()).isGreaterThan(1.5 * series.in(1).getMax());
        assertThat(series.in(2).getMin()).isCloseTo(-2, within(0.02));
    }

    @Test
    void noiseHasTheRequestedShareAndLeavesTheLabels() {
        Series clean = Series.of(new MackeyGlass(1));
        Series noisy = Series.of(new Noisy(() -> new MackeyGlass(1), 9, 1));
        double mean = Arrays.stream(clean.values).average().orElseThrow();
        double signal =
                Arrays.stream(clean.values).map(x -> Math.pow(x - mean, 2)).sum();
        double noise = IntStream.range(0, clean.values.length)
                .mapToDouble(i -> Math.pow(noisy.values[i] - clean.values[i], 2))
                .sum();
        assertThat(signal / noise).isCloseTo(9, within(0.7));
        assertThat(noisy.labels).isEqualTo(clean.labels);
    }

    @Test
    void metachangesComeWhereThePaperPutsThem() {
        Series time = Series.of(MetachangeSeries.alongTime(50, 70, 1));
        assertThat(time.changes()).hasSize(199).containsSequence(4950, 5000, 5070);
        assertThat(time.in(1).getAverage()).isCloseTo(0.8, within(0.02));

        Series state = Series.of(MetachangeSeries.alongState(500, 1));
        assertThat(state.changes()).endsWith(9500, 10_000, 10_500);
        assertThat(state.in(2).getAverage()).isCloseTo(0.25, within(0.02));

        Series both = Series.of(MetachangeSeries.alongBoth(40, 90, 1));
        assertThat(both.changes()).endsWith(3960, 4000, 4090);
        assertThat(both.in(2).getAverage()).isCloseTo(0.45, within(0.02));
    }
}
