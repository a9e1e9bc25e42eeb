package org.modewatch.detector.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;
import org.modewatch.testkit.RecordingFindings;

/** Streams pieced together at random, with names, several recordings and restarts. The findings check their own rules. */
class RandomStreamsTest {
    private static final int PIECES = 30;

    /** The system property {@code seeds} tries more. */
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void findingsKeepToTheRulesAndARestartChangesNothing(long seed) {
        Random random = new Random(seed);
        List<String> names = IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(i -> "x" + i)
                .toList();
        Map<String, ?> settings = Map.of(
                "modes", random.nextBoolean() ? 0 : random.nextInt(1, 6),
                "minDuration", random.nextInt(4) > 0 ? 0 : random.nextInt(300),
                "sensitivity", random.nextBoolean() ? 1 : random.nextDouble(0.5, 5));
        double period = new double[] {Double.NaN, 0.001, 10}[random.nextInt(3)];
        Supplier<Detector> fresh = () -> Streams.auto(names, settings, period);
        Detector steady = fresh.get();
        Detector restarted = fresh.get();
        RecordingFindings expected = new RecordingFindings();
        RecordingFindings actual = new RecordingFindings();
        long[] kinds = random.longs(random.nextInt(2, 7)).toArray();

        for (int piece = 0; piece < PIECES; piece++) {
            double[][] samples = piece(kinds[random.nextInt(kinds.length)], names.size(), random);
            expected.feed(steady, samples);
            actual.feed(restarted, samples);
            List<Integer> settled = expected.settledModes();
            if (random.nextInt(12) == 0) {
                expected.finish(steady);
                actual.finish(restarted);
            } else if (random.nextInt(12) == 0 && !settled.isEmpty()) {
                expected.name(settled.get(settled.size() - 1));
                actual.name(settled.get(settled.size() - 1));
            }
            byte[] state = StateWriter.bytesOf((Stateful) restarted);
            restarted = fresh.get();
            ((Stateful) restarted).restore(new StateReader(state));
            assertThat(restarted.remarks()).isEqualTo(steady.remarks());
            for (int mode : settled.stream().distinct().toList()) {
                assertThat(restarted.describe(mode)).isEqualTo(steady.describe(mode));
            }
        }

        assertThat(actual.finish(restarted).all())
                .isEqualTo(expected.finish(steady).all());
    }

    private static double[][] piece(long kind, int channels, Random random) {
        double[][] samples = new double[1 + random.nextInt(random.nextBoolean() ? 40 : 1500)][channels];
        Random traits = new Random(kind);
        for (int channel = 0; channel < channels; channel++) {
            double level = traits.nextInt(3) * traits.nextDouble(20);
            double slope = traits.nextInt(4) == 0 ? traits.nextDouble(0.1) : 0;
            double amplitude = traits.nextInt(3) * traits.nextDouble(5);
            double pitch = traits.nextDouble(2);
            double deviation = traits.nextInt(3) / 2.0;
            int oddity = random.nextInt(25);
            for (int i = 0; i < samples.length; i++) {
                double value = level + slope * i + amplitude * Math.sin(pitch * i) + deviation * random.nextGaussian();
                samples[i][channel] = switch (oddity) {
                    case 0 -> channel > 0 ? Double.NaN : value;
                    case 1 -> Math.copySign(Double.MAX_VALUE, value);
                    case 2 -> Math.rint(value / 5);
                    case 3 -> value * Double.MIN_NORMAL;
                    default -> value;
                };
            }
        }
        return samples;
    }
}
