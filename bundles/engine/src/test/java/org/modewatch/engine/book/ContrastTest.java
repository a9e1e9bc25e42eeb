package org.modewatch.engine.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewatch.api.output.Event.Difference;
import org.modewatch.api.output.Event.Difference.Aspect;

class ContrastTest {
    private static final int WIDTH = 12;
    private static final List<String> CHANNELS =
            IntStream.range(0, WIDTH).mapToObj(column -> "c" + column).toList();
    private static final int WHITE = 4;
    private static final int SINE = 6;

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"1, 0", "1e-200, 0", "1e200, 0", "0.01, 1e9", "-3, 5"})
    void namesTheChannelAndTheAspectWhateverTheUnits(double scale, double offset) {
        DoubleUnaryOperator units = value -> offset + scale * value;
        List<Stretch> before = machine(2000, units, 0, 1, 20);

        Difference level = only(before, machine(400, units, 2, 1, 20), WHITE, Aspect.LEVEL);
        assertThat((level.to() - level.from()) / scale).isCloseTo(2, within(0.3));
        Difference spread = only(before, machine(400, units, 0, 3, 20), WHITE, Aspect.SPREAD);
        assertThat(spread.to() / Math.abs(scale)).isCloseTo(3, within(0.4));
        Difference rhythm = only(before, machine(400, units, 0, 1, 8), SINE, Aspect.RHYTHM);
        assertThat(rhythm.from()).isCloseTo(20, within(2.0));
        assertThat(rhythm.to()).isCloseTo(8, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({"2000, 400", "2000, 40", "2000, 1", "300, 300", "1, 2"})
    void noChangeGivesNothing(int before, int after) {
        for (int trial = 0; trial < 20; trial++) {
            assertThat(Contrast.between(
                            machine(before, value -> value, 0, 1, 20),
                            machine(after, value -> value, 0, 1, 20),
                            CHANNELS))
                    .isEmpty();
        }
    }

    @Test
    void listsTheThreeLargestInOrder() {
        List<Stretch> after = machine(400, value -> value, 0, 1, 20);
        double[] values = after.get(0).values();
        Arrays.setAll(values, at -> values[at] + (at % 4 == 0 ? 2 + at % WIDTH : at % WIDTH == SINE ? 0.5 : 0));
        assertThat(Contrast.between(machine(2000, value -> value, 0, 1, 20), after, CHANNELS))
                .extracting(Difference::channel)
                .containsExactly("c8", "c4", "c0");
    }

    @Test
    void aChangeThatIsNotSureYetIsExplainedByItsLargestDifference() {
        List<Stretch> before = List.of(new Stretch(0, 1, new double[] {1, -1, 2, -2, 1, -1}));
        List<Stretch> after = List.of(new Stretch(6, 1, new double[] {3, -3, 6, -6, 3, -3}));
        assertThat(Contrast.between(before, after, List.of("x"))).isEmpty();
        assertThat(Contrast.explaining(before, after, List.of("x")))
                .extracting(Difference::aspect)
                .containsExactly(Aspect.SPREAD);
    }

    @Test
    void gapsAreLeftOut() {
        List<Stretch> after = machine(600, value -> value, 0, 1, 8);
        for (int sample = 0; sample < 600; sample += 7) {
            Arrays.fill(after.get(0).values(), sample * WIDTH, (sample + 2) * WIDTH, Double.NaN);
        }
        List<Stretch> before = machine(2000, value -> value, 0, 1, 20);
        assertThat(only(before, after, SINE, Aspect.RHYTHM).to()).isCloseTo(8, within(0.5));
        Arrays.fill(after.get(0).values(), Double.NaN);
        assertThat(Contrast.between(before, after, CHANNELS)).isEmpty();
    }

    @Test
    void aConstantChannelCanStepOrWakeButOneGlitchIsNoChange() {
        double[] flat = new double[200];
        double[] other = new double[200];
        other[70] = 1e6;
        assertThat(between(flat, other)).isEmpty();
        Arrays.fill(other, Double.MAX_VALUE);
        assertThat(between(flat, other)).containsExactly(new Difference("x", Aspect.LEVEL, 0, Double.MAX_VALUE));
        Arrays.setAll(other, i -> i % 2 == 0 ? 1 : -1);
        assertThat(between(flat, other)).containsExactly(new Difference("x", Aspect.SPREAD, 0, 1));
    }

    @Test
    void aCounterExplainsNothingBesideAnotherChannel() {
        double[] before = new double[200];
        double[] after = new double[200];
        Arrays.setAll(before, at -> at % 2 == 0 ? at : random.nextGaussian());
        Arrays.setAll(after, at -> at % 2 == 0 ? 1e6 + at : 3 + random.nextGaussian());
        assertThat(Contrast.explaining(
                        List.of(new Stretch(0, 2, before)), List.of(new Stretch(5000, 2, after)), List.of("kwh", "kw")))
                .extracting(Difference::channel)
                .containsExactly("kw");
    }

    private static List<Difference> between(double[] before, double[] after) {
        return Contrast.between(List.of(new Stretch(0, 1, before)), List.of(new Stretch(0, 1, after)), List.of("x"));
    }

    private static Difference only(List<Stretch> before, List<Stretch> after, int column, Aspect aspect) {
        List<Difference> why = Contrast.between(before, after, CHANNELS);
        assertThat(why).extracting(Difference::channel).containsExactly(CHANNELS.get(column));
        assertThat(why.get(0).aspect()).isEqualTo(aspect);
        return why.get(0);
    }

    /** White noise, slow noise, a sine and a constant, three times over. The arguments shape two of the channels. */
    private List<Stretch> machine(int length, DoubleUnaryOperator units, double level, double spread, double period) {
        double[] values = new double[length * WIDTH];
        for (int column = 0; column < WIDTH; column++) {
            double slow = random.nextGaussian() / Math.sqrt(1 - 0.95 * 0.95);
            double phase = 2 * Math.PI * random.nextDouble();
            for (int i = 0; i < length; i++) {
                double noise = random.nextGaussian();
                slow = 0.95 * slow + noise;
                double value = switch (column % 4) {
                    case 0 -> column == WHITE ? level + spread * noise : noise;
                    case 1 -> slow;
                    case 2 -> Math.sin(phase + 2 * Math.PI * i / (column == SINE ? period : 500)) + 0.05 * noise;
                    default -> 0.1;
                };
                values[i * WIDTH + column] = units.applyAsDouble(value);
            }
        }
        return List.of(new Stretch(0, WIDTH, values));
    }
}
