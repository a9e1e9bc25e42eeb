package org.modewatch.source.opcua.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTest implements Sampler.Output {
    private static final long NOW = 1_800_000_000_000L;
    private static final long HOUR = 3_600_000;

    private final List<Long> times = new ArrayList<>();
    private final List<List<Double>> rows = new ArrayList<>();
    private int misplaced;
    private Sampler sampler = subscribed("", NOW);

    @Override
    public void sample(long time, double[] values) {
        times.add(time);
        rows.add(Arrays.stream(values).boxed().toList());
    }

    @Override
    public void misplaced(Sampler.Change change) {
        misplaced++;
    }

    @Test
    void nodesThatNeverChangeGiveSamplesFromNowOn() throws IOException {
        sampler.advance(NOW + 4000);
        assertThat(times).containsExactly(NOW, NOW + 1000, NOW + 2000);
        assertThat(rows).containsOnly(List.of(20.1, 7.0));
    }

    @Test
    void badQualityIsMissingForAsLongAsItLasts() throws IOException {
        sampler.advance(NOW + 2000);
        send(Double.NaN, NOW + 1000, NOW + 1000);
        sampler.advance(NOW + 200_000);
        send(20.2, NOW + 301_000, NOW + 301_000);
        sampler.flush();
        assertThat(rows).hasSize(302).startsWith(List.of(20.1, 7.0)).endsWith(List.of(20.2, 7.0));
        assertThat(rows.subList(1, 301)).containsOnly(List.of(Double.NaN, 7.0));
    }

    @Test
    void whatAFullQueueDroppedIsMissing() throws IOException {
        send(1, NOW + 1000, NOW + 1000);
        sampler.add(List.of(new Sampler.Change(0, 2, NOW + 4000, NOW + 4000, true)), NOW + 4000);
        sampler.flush();
        assertThat(rows).extracting(row -> row.get(0)).containsExactly(1.0, Double.NaN, Double.NaN, 2.0);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -HOUR, -10_000 * HOUR, 120_000})
    void aSourceWithAnotherClockKeepsItsTimes(long skew) throws IOException {
        for (int i = 1; i <= 60; i++) {
            send(i, NOW + skew + i * 1000L, NOW + i * 1000L);
        }
        sampler.flush();
        assertThat(times).hasSize(60).startsWith(NOW + skew + 1000).endsWith(NOW + skew + 60_000);
        assertThat(rows).doesNotHaveDuplicates();
        assertThat(misplaced).isZero();
    }

    @ParameterizedTest
    @ValueSource(longs = {-HOUR, HOUR, 500_000 * HOUR})
    void aClockThatJumpsLosesNoValue(long jump) throws IOException {
        for (int i = 1; i <= 60; i++) {
            send(i, NOW + (i > 30 ? jump : 0) + i * 1000L, NOW + i * 1000L);
        }
        sampler.flush();
        assertThat(times).hasSize(60).isSorted().endsWith(NOW + 60_000);
        assertThat(rows).doesNotHaveDuplicates();
        assertThat(misplaced).isEqualTo(30);
    }

    @Test
    void aNewSubscriptionNeitherFillsTheOutageNorGoesBack() throws IOException {
        sampler.advance(NOW + 12_000);
        sampler = subscribed(sampler.position(), NOW + 60_000);
        send(1, NOW + 5000, NOW + 61_000);
        sampler.flush();
        assertThat(times).hasSize(13).isSorted().endsWith(NOW + 10_000, NOW + 60_000, NOW + 61_000);
    }

    @Test
    void eachSampleHasTheLastValueBeforeItHoweverChangesAreBatched() throws IOException {
        Random random = new Random(1);
        NavigableMap<Long, Double> truth = new TreeMap<>();
        List<Sampler.Change> batch = new ArrayList<>();
        long time = NOW;
        for (int i = 0; i < 2000; i++) {
            time += 1 + random.nextInt(3000);
            truth.put(time, (double) i);
            batch.add(new Sampler.Change(0, i, time, time, false));
            if (random.nextInt(8) == 0) {
                sampler.add(batch, time + random.nextInt(500));
                sampler.advance(time + 500);
                batch.clear();
            }
        }
        assertThat(times).hasSizeGreaterThan(2500);
        for (int i = 0; i < times.size(); i++) {
            assertThat(times.get(i)).isEqualTo(times.get(0) + i * 1000L);
            assertThat(rows.get(i))
                    .containsExactly(truth.floorEntry(times.get(i)).getValue(), 7.0);
        }
    }

    private Sampler subscribed(String position, long now) {
        Sampler fresh = new Sampler(2, 1000, 2000, position, this);
        fresh.add(List.of(new Sampler.Change(0, 20.1, 0, now, false), new Sampler.Change(1, 7, 0, now, false)), now);
        return fresh;
    }

    private void send(double value, long sourceTime, long now) throws IOException {
        sampler.add(List.of(new Sampler.Change(0, value, sourceTime, now, false)), now);
        sampler.advance(now);
    }
}
