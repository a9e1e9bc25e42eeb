package org.modewatch.source.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Rows;

class SimulatorTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void thePumpReturnsToStatesAndCavitatesLate(long seed) throws Exception {
        List<String> labels = simulate(Map.of("seed", seed, "label", true)).stream()
                .skip(1)
                .map(row -> row.get(5))
                .toList();
        List<Integer> visits = new ArrayList<>();
        for (int start = 0, i = 1; i <= labels.size(); i++) {
            if (i == labels.size() || !labels.get(i).equals(labels.get(start))) {
                visits.add(i - start);
                start = i;
            }
        }
        assertThat(visits).hasSize(9).allMatch(length -> length >= 1500 && length <= 3000);
        assertThat(Set.copyOf(labels)).containsOnly("0", "1", "2", "3");
        assertThat(labels.indexOf("3")).isGreaterThan(labels.size() / 2);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theCompressorHasShortVisitsACounterAndAThermalTail(long seed) throws Exception {
        List<List<String>> table = simulate(Map.of("signal", "compressor", "seed", seed, "label", true));
        assertThat(table.remove(0))
                .containsExactly("time", "power_kw", "pressure_bar", "outlet_c", "energy_kwh", "label");
        assertThat(table).hasSize(3 * 8640);
        assertThat(table.get(6).get(0)).isEqualTo("2026-01-05T06:01:00Z");

        double[] labels = column(table, 5);
        assertThat(labels).containsOnly(0, 1, 2);
        assertThat(IntStream.range(1, labels.length).filter(row -> labels[row] != labels[row - 1]))
                .hasSizeBetween(500, 2000);
        assertThat(column(table, 4)).isSorted();
        double[] outlet = column(table, 3);
        DoubleSummaryStatistics whileOff = IntStream.range(0, labels.length)
                .filter(row -> labels[row] == 0)
                .mapToDouble(row -> outlet[row])
                .summaryStatistics();
        assertThat(whileOff.getMax() - whileOff.getMin()).isGreaterThan(30);
    }

    @Test
    void theSeedDecidesTheSamples() throws Exception {
        List<List<String>> table = simulate(Map.of("samples", 61));
        assertThat(table)
                .hasSize(62)
                .isEqualTo(simulate(Map.of("samples", 61)))
                .isNotEqualTo(simulate(Map.of("samples", 61, "seed", 2)));
        assertThat(table.get(0)).containsExactly("time", "flow", "pressure", "current", "vibration");
        assertThat(table.get(61).get(0)).isEqualTo("2026-01-05T06:01:00Z");
    }

    @Test
    void aSlowRateIsNotReadyAndCanBeInterrupted() throws IOException {
        Rows rows = new SignalRows(new Pump(1), 10, false, new Pace(1e-6, 0), share -> {});
        assertThat(rows.next()).isTrue();
        assertThat(rows.ready()).isFalse();
        Thread.currentThread().interrupt();
        assertThatThrownBy(rows::next).isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static double[] column(List<List<String>> rows, int column) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
    }

    private static List<List<String>> simulate(Map<String, ?> settings) throws Exception {
        List<List<String>> table = new ArrayList<>();
        new SimulatorFactory().create(Settings.of(settings), null).run(new Intake() {
            @Override
            public void read(String name, InputStream bytes) {
                throw new AssertionError("the simulator has rows");
            }

            @Override
            public void read(String name, Rows rows) throws IOException {
                table.add(rows.columns());
                while (rows.next()) {
                    table.add(IntStream.range(0, rows.columns().size())
                            .mapToObj(rows::text)
                            .toList());
                }
            }

            @Override
            public void progress(double share) {
                assertThat(share).isBetween(0.0, 1.0);
            }
        });
        return table;
    }
}
