package org.modewatch.metric.hellinger.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;
import org.modewatch.api.model.SparseRow;

class ChainHellingerTest {
    private final Metric<MarkovChain> metric = new ChainHellinger();

    @Test
    void takesTheRowThatDiffersMost() {
        Chain a = new Chain(new double[][] {{0.5, 0.5}, {0.36, 0.64}});
        Chain b = new Chain(new double[][] {{0.49, 0.51}, {0.64, 0.36}});

        assertThat(metric.distance(a, b)).isCloseTo(0.2, within(1e-15));
    }

    @Test
    void readsAnUnknownContextAsUniform() {
        Chain shorter = new Chain(new double[][] {{1, 0, 0, 0}});
        Chain longer = new Chain(new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}});

        assertThat(metric.distance(shorter, longer)).isCloseTo(Math.sqrt(0.5), within(1e-15));
    }

    @Test
    void stopsAtTheFirstRowPastTheLimit() {
        Chain a = new Chain(new double[][] {{0.36, 0.64}, {1, 0}});
        Chain b = new Chain(new double[][] {{0.64, 0.36}, {0, 1}});

        assertThat(metric.distance(a, b)).isEqualTo(1);
        assertThat(metric.distanceUpTo(a, b, 0.1)).isCloseTo(0.2, within(1e-15));
    }

    @Test
    void keepsTheContractOfAMetricOnRandomChains() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            int alphabet = 1 + random.nextInt(6);
            Chain a = randomChain(random, alphabet);
            Chain b = randomChain(random, alphabet);
            double distance = metric.distance(a, b);

            assertThat(distance).isBetween(0.0, 1.0).isEqualTo(metric.distance(b, a));
            assertThat(metric.distance(a, a)).isZero();
            assertThat(metric.distanceUpTo(a, b, distance)).isEqualTo(distance);
            assertThat(metric.distanceUpTo(a, b, distance - 0.01)).isGreaterThan(distance - 0.01);
        }
    }

    @Test
    void givesTheSameDistanceForRowsInShort() {
        Random random = new Random(2);
        for (int trial = 0; trial < 500; trial++) {
            int alphabet = 1 + random.nextInt(30);
            Chain a = mostlyEvenChain(random, alphabet);
            Chain b = mostlyEvenChain(random, alphabet);

            assertThat(metric.distance(new Sparse(a), new Sparse(b))).isCloseTo(metric.distance(a, b), within(1e-12));
            assertThat(metric.distance(new Sparse(a), b)).isCloseTo(metric.distance(a, b), within(1e-12));
        }
    }

    private static Chain mostlyEvenChain(Random random, int alphabet) {
        double[][] rows = new double[1 + random.nextInt(3)][alphabet];
        for (double[] row : rows) {
            Arrays.fill(row, 0.25 / alphabet);
            random.ints(3, 0, alphabet).forEach(symbol -> row[symbol] += 0.25);
        }
        return new Chain(rows);
    }

    private static Chain randomChain(Random random, int alphabet) {
        double[][] rows = new double[1 + random.nextInt(5)][];
        Arrays.setAll(rows, context -> {
            double[] weights = random.doubles(alphabet).toArray();
            double total = Arrays.stream(weights).sum();
            return Arrays.stream(weights).map(weight -> weight / total).toArray();
        });
        return new Chain(rows);
    }

    /** Lists only the symbols that are likelier than the least likely. */
    private record Sparse(Chain chain) implements MarkovChain {
        @Override
        public int alphabet() {
            return chain.alphabet();
        }

        @Override
        public int contexts() {
            return chain.contexts();
        }

        @Override
        public void row(int context, double[] row) {
            chain.row(context, row);
        }

        @Override
        public void sparseRow(int context, SparseRow row) {
            double[] full = chain.rows()[context];
            row.fill(Arrays.stream(full).min().orElseThrow());
            for (int symbol = 0; symbol < full.length; symbol++) {
                if (full[symbol] > row.rest()) {
                    row.add(symbol, full[symbol]);
                }
            }
        }

        @Override
        public double share(int context) {
            return chain.share(context);
        }
    }

    private record Chain(double[][] rows) implements MarkovChain {
        @Override
        public int alphabet() {
            return rows[0].length;
        }

        @Override
        public int contexts() {
            return rows.length;
        }

        @Override
        public void row(int context, double[] row) {
            System.arraycopy(rows[context], 0, row, 0, alphabet());
        }

        @Override
        public double share(int context) {
            return 1.0 / rows.length;
        }
    }
}
