package org.modewatch.detector.emc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;

/** What must hold for any order, alphabet and settings. */
class EmcPropertiesTest {
    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithTheDenseAlgorithm(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Tuning tuning = tuning(random, false);
        int alphabet = random.nextInt(2, 5);
        int initial = random.nextBoolean() ? alphabet : 0;
        int[] symbols = widening(seed, alphabet);
        Run run = new Run(tuning, initial);
        DenseEmc dense = new DenseEmc(tuning, initial, alphabet);

        for (int symbol : symbols) {
            run.feed(symbol);
            dense.update(symbol);
            assertThat(List.of(run.live, run.steady)).isEqualTo(List.of(dense.live, dense.steady));
        }

        assertThat(Tensors.cells(run.emc.estimate(), tuning.order(), symbols))
                .containsExactly(dense.probabilities(dense.estimate), within(1e-12));
        if (run.steady) {
            run.emc.modes().get(run.live).catchUp();
        }
        for (int i = 0; i < dense.means.size(); i++) {
            assertThat(Tensors.cells(run.emc.modes().get(i + 1), tuning.order(), symbols))
                    .containsExactly(dense.probabilities(dense.means.get(i)), within(1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void endsInTheSameBitsAfterRestoresAtRandomPoints(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Tuning tuning = tuning(random, seed % 8 == 0);
        int[] symbols = widening(seed, random.nextInt(2, 5));
        int endOfRecording = random.nextInt(symbols.length);
        Run whole = new Run(tuning, 0);
        Run pieced = new Run(tuning, 0);

        for (int i = 0; i < symbols.length; i++) {
            if (i < 4 || i == endOfRecording + 1 || random.nextInt(400) == 0) {
                byte[] state = StateWriter.bytesOf(pieced.emc);
                pieced = new Run(tuning, 0);
                pieced.position = i;
                pieced.emc.restore(new StateReader(state));
            }
            whole.feed(symbols[i]);
            pieced.feed(symbols[i]);
            if (i == endOfRecording) {
                whole.finish();
                pieced.finish();
            }
        }

        assertThat(StateWriter.bytesOf(pieced.emc)).isEqualTo(StateWriter.bytesOf(whole.emc));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void showsAMetricOnlyProperChains(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Double> totals = new ArrayList<>();
        Metric<MarkovChain> hellinger = Run.hellinger();
        Metric<MarkovChain> summing = new Metric<>() {
            @Override
            public Class<MarkovChain> model() {
                return MarkovChain.class;
            }

            @Override
            public double distance(MarkovChain a, MarkovChain b) {
                Stream.of(a, b).filter(chain -> chain.contexts() > 0).forEach(chain -> totals.add(total(chain)));
                return hellinger.distance(a, b);
            }
        };

        new Run(tuning(random, false), 0, summing).feed(widening(seed, 4));

        assertThat(totals).isNotEmpty().allMatch(total -> Math.abs(total - 1) < 1e-9);
    }

    /** Adds up the probability of every transition. */
    private static double total(MarkovChain chain) {
        double[] row = new double[chain.alphabet()];
        double total = 0;
        for (int context = 0; context < chain.contexts(); context++) {
            chain.row(context, row);
            total += chain.share(context) * Arrays.stream(row).sum();
        }
        return total;
    }

    /** Returns four regimes, of which the first uses only two symbols. */
    private static int[] widening(int seed, int alphabet) {
        return IntStream.concat(
                        IntStream.of(Run.symbols(seed, 2, 600, 0)),
                        IntStream.of(Run.symbols(seed, alphabet, 600, 1, 0, 1)))
                .toArray();
    }

    private static Tuning tuning(SplittableRandom random, boolean automatic) {
        DoubleSupplier threshold = () -> automatic ? Tuning.AUTOMATIC : random.nextDouble(0.08, 0.35);
        return new Tuning(
                random.nextInt(4),
                random.nextDouble(0.9, 0.96),
                random.nextDouble(0.94, 0.99),
                random.nextBoolean() ? 0 : Math.pow(10, random.nextDouble(-9, -1)),
                threshold.getAsDouble(),
                threshold.getAsDouble(),
                threshold.getAsDouble(),
                threshold.getAsDouble(),
                random.nextInt(4) == 0 ? 2 : random.nextInt(3, 60));
    }
}
