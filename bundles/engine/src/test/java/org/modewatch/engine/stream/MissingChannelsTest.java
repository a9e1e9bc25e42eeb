package org.modewatch.engine.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.output.Event;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.sample.Samples;

class MissingChannelsTest {
    private static final List<String> CHANNELS = List.of("power", "flow");
    private static final double NONE = Double.NaN;

    private final List<double[]> seen = new ArrayList<>();
    private final Tape tape = new Tape();

    @Test
    void aChannelOfEveryRowIsMissingAfterTenSamplesAndDrawsOneWarning() {
        run(true, block(3000, row -> 1, row -> row >= 500 && row < 2500 ? NONE : 8));

        assertThat(rowsWithoutFlow())
                .isEqualTo(IntStream.range(510, 2500).boxed().toList());
        assertThat(tape.warnings).singleElement().asString().contains("'flow' of 'k'");
        assertThat(tape.settled()).hasSize(1);
    }

    @Test
    void aShortOutageDrawsNoWarningUnlessItLastsAnHour() {
        IntToDoubleFunction flow = row -> row >= 50 && row < 74 ? NONE : 8;
        run(true, block(100, row -> 1, flow));
        assertThat(tape.warnings).isEmpty();

        Samples slow = new Samples("test", CHANNELS, 100);
        IntStream.range(0, 100)
                .forEach(row -> slow.add("k", row * 300_000_000_000L, row, new double[] {1, flow.applyAsDouble(row)}));
        run(true, slow);
        assertThat(tape.warnings).hasSize(1);
    }

    @Test
    void aSlowTagIsHeldBetweenItsReadingsAndMissingBeforeThem() {
        run(true, block(5000, row -> 1, row -> row % 60 == 30 ? row : NONE));

        assertThat(rowsWithoutFlow()).isEqualTo(IntStream.range(0, 30).boxed().toList());
        assertThat(seen.get(149)).containsExactly(1, 90);
        assertThat(tape.warnings).isEmpty();
        assertThat(gaps()).isEmpty();
    }

    @Test
    void anyOtherDetectorGetsTheLastValue() {
        run(false, block(3000, row -> 1, row -> row >= 500 ? NONE : 8));

        assertThat(seen).hasSize(3000).allMatch(sample -> sample[1] == 8);
        assertThat(tape.warnings).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 999, 1000, 1001, 1900, 5000})
    void aStepIsFoundBesideAChannelThatStartsInTheLastRow(int rows) {
        run(false, block(rows, row -> row < rows / 2 ? 1 : 9, row -> row == rows - 1 ? 8 : NONE));

        assertThat(starts()).containsExactly(0L, (long) (rows / 2));
        assertThat(seen).hasSize(rows);
        assertThat(rowsWithoutFlow()).isEmpty();
        assertThat(gaps()).isEmpty();
    }

    @Test
    void aChannelThatNeverStartsLeavesOnlyTheEmptySamplesAsGaps() {
        run(false, block(80, row -> row / 10 == 2 || row >= 70 ? NONE : row < 50 ? 1 : 9, row -> NONE));

        assertThat(starts()).containsExactly(0L, 50L);
        assertThat(gaps()).containsExactly(new Event.Gap(20, 29), new Event.Gap(70, 79));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 40, 300, 999})
    void theWaitForAChannelThatComesAndStaysIsAGap(int wait) {
        run(false, block(1500, row -> 1, row -> row < wait ? NONE : 8));

        assertThat(gaps()).containsExactly(new Event.Gap(0, wait - 1));
        assertThat(seen).hasSize(1500 - wait);
    }

    @Test
    void examplesWithAMissingChannelTeachADetectorThatNeedsIt() {
        StreamProcessor first = run(true, block(600, row -> row < 300 ? 1 : 9, row -> row < 400 ? NONE : 8));
        assertThat(first.modes())
                .extracting(KnownMode::examples)
                .allMatch(examples -> examples.get(0).samples().count() == 300);
        seen.clear();

        StreamProcessor second = new StreamProcessor("p", "k", first.save(), recipe(false), tape);
        second.process(block(1, row -> 9, row -> 8), 0, 1);

        assertThat(seen).hasSize(601);
        assertThat(rowsWithoutFlow()).isEmpty();
        assertThat(second.live()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void restartsChangeNothing(boolean acceptsMissing) {
        Random random = new Random(1);
        Samples block = block(
                3000,
                row -> random.nextInt(20) == 0 ? NONE : row / 70 % 2 * 9 + random.nextDouble(),
                row -> row < 419 || row / 200 % 3 == 0 || row % 4 != 0 ? NONE : random.nextDouble());
        byte[] expected = run(acceptsMissing, block).save();
        double[][] expectedSamples = seen.toArray(double[][]::new);
        seen.clear();

        Tape interrupted = new Tape();
        StreamProcessor stream = new StreamProcessor("p", "k", CHANNELS, recipe(acceptsMissing), interrupted);
        for (int from = 0; from < block.size(); from += 30) {
            stream.process(block, from, from + 30);
            stream = new StreamProcessor("p", "k", stream.save(), recipe(acceptsMissing), interrupted);
        }
        stream.finish();

        assertThat(interrupted.events).isEqualTo(tape.events);
        assertThat(Arrays.deepEquals(seen.toArray(), expectedSamples)).isTrue();
        assertThat(stream.save()).isEqualTo(expected);
    }

    private Recipe recipe(boolean acceptsMissing) {
        return ThresholdDetector.recipe(acceptsMissing, seen, 5);
    }

    private StreamProcessor run(boolean acceptsMissing, Samples block) {
        StreamProcessor stream = new StreamProcessor("p", "k", CHANNELS, recipe(acceptsMissing), tape);
        stream.process(block, 0, block.size());
        stream.finish();
        return stream;
    }

    private List<Integer> rowsWithoutFlow() {
        return IntStream.range(0, seen.size())
                .filter(row -> Double.isNaN(seen.get(row)[1]))
                .boxed()
                .toList();
    }

    private List<Long> starts() {
        return tape.settled().stream().map(mode -> ((Event.Mode) mode).start()).toList();
    }

    private List<Event.Detail> gaps() {
        return tape.events.stream()
                .map(Event::detail)
                .filter(Event.Gap.class::isInstance)
                .toList();
    }

    private static Samples block(int rows, IntToDoubleFunction power, IntToDoubleFunction flow) {
        Samples block = new Samples("test", CHANNELS, rows);
        for (int row = 0; row < rows; row++) {
            block.add("k", Samples.NO_TIME, row, new double[] {power.applyAsDouble(row), flow.applyAsDouble(row)});
        }
        return block;
    }
}
