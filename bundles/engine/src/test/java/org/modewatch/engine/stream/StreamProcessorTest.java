package org.modewatch.engine.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modewatch.api.output.Event;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.sample.Samples;

class StreamProcessorTest {
    private static final List<String> CHANNELS = List.of("x");
    private static final double GAP = Double.NaN;

    private final Recipe recipe = LevelDetector.recipe(5);
    private final Tape tape = new Tape();
    private StreamProcessor stream = new StreamProcessor("p", "k", CHANNELS, recipe, tape);

    @Test
    void reportsDriftModesAndReturns() {
        feed(steps(7, 10, 3, 10, 7, 10));
        assertThat(tape.events)
                .extracting(Event::detail)
                .containsExactly(
                        new Event.Mode(1, "mode 1", true, 0, 0, List.of()),
                        new Event.Drift(1),
                        new Event.Mode(2, "mode 2", true, 10, 1, level(7, 3)),
                        new Event.Drift(2),
                        new Event.Mode(1, "mode 1", false, 20, 2, level(3, 7)));
        assertThat(tape.events).extracting(Event::index).containsExactly(5L, 10L, 15L, 20L, 25L);
        assertThat(tape.labels)
                .hasToString("0?".repeat(5)
                        + "1!".repeat(5)
                        + "1?".repeat(5)
                        + "2!".repeat(5)
                        + "2?".repeat(5)
                        + "1!".repeat(5));
    }

    @Test
    void aGapIsAnEventAndDoesNotShiftTheStartOfAMode() {
        feed(steps(7, 10, 3, 2, GAP, 100, 3, 10));
        assertThat(tape.events)
                .extracting(Event::detail)
                .endsWith(new Event.Gap(12, 111), new Event.Mode(2, "mode 2", true, 10, 1, level(7, 3)));
    }

    @Test
    void neitherBlockSizesNorRestartsChangeAnything() {
        Random random = new Random(4);
        double[] values = randomSteps(random, 30_000);
        Tape whole = new Tape();
        StreamProcessor uninterrupted = new StreamProcessor("p", "k", CHANNELS, recipe, whole);
        uninterrupted.process(block(values), 0, values.length);
        for (int from = 0, to; from < values.length; from = to) {
            to = Math.min(values.length, from + 1 + random.nextInt(from < 20 ? 1 : 300));
            feed(Arrays.copyOfRange(values, from, to));
            stream = new StreamProcessor("p", "k", stream.save(), recipe, tape);
        }
        assertThat(tape.events).hasSizeGreaterThan(100).isEqualTo(whole.events);
        assertThat(tape.labels.toString()).isEqualTo(whole.labels.toString());
        assertThat(stream.save()).isEqualTo(uninterrupted.save());
    }

    @Test
    void restartsChangeNoReasonWhereVisitsAreShort() {
        Random random = new Random(6);
        double[] values = new double[20_000];
        for (int at = 0, level = 0; at < values.length; at++) {
            level = random.nextInt(8) == 0 ? random.nextInt(3) : level;
            values[at] = 10 * level + random.nextGaussian();
        }
        Recipe thresholds = ThresholdDetector.recipe(5, 15);
        Tape whole = new Tape();
        StreamProcessor uninterrupted = new StreamProcessor("p", "k", CHANNELS, thresholds, whole);
        uninterrupted.process(block(values), 0, values.length);

        stream = new StreamProcessor("p", "k", CHANNELS, thresholds, tape);
        for (int from = 0; from < values.length; from += 100) {
            feed(Arrays.copyOfRange(values, from, from + 100));
            stream = new StreamProcessor("p", "k", stream.save(), thresholds, tape);
        }

        assertThat(tape.events).hasSizeGreaterThan(1000).isEqualTo(whole.events);
        assertThat(tape.settled().stream().skip(10))
                .allMatch(mode -> !((Event.Mode) mode).why().isEmpty());
        assertThat(stream.save()).isEqualTo(uninterrupted.save());
    }

    @Test
    void theStateStopsGrowing() {
        Random random = new Random(5);
        feed(randomSteps(random, 200_000));
        int size = stream.save().length;
        feed(randomSteps(random, 2_000_000));
        assertThat(stream.save().length).isLessThan(size * 3 / 2);
    }

    @Test
    void anotherDetectorTakesOverTheIds() {
        feed(steps(7, 100, 3, 6000, 4, 100));
        tape.events.clear();
        stream = new StreamProcessor("p", "k", stream.save(), LevelDetector.recipe(20), tape);
        feed(steps(4, 100, 3, 100, 9, 100, 7, 100));
        assertThat(tape.settled())
                .containsExactly(
                        new Event.Mode(2, "mode 2", false, 6300, 3, level(4, 3)),
                        new Event.Mode(4, "mode 4", true, 6400, 2, level(3, 9)),
                        new Event.Mode(1, "mode 1", false, 6500, 4, level(9, 7)));
    }

    @Test
    void aDetectorThatCannotReadItsStateIsTaughtAgainWithAWarning() {
        feed(steps(7, 100, 3, 100));
        byte[] state = stream.save();
        stream = new StreamProcessor("p", "k", state, recipe, tape);
        assertThat(tape.warnings).isEmpty();

        state[state.length - 1 - Long.BYTES - Integer.BYTES] = 2; // the version before the detector's two fields
        stream = new StreamProcessor("p", "k", state, recipe, tape);
        feed(steps(7, 100));

        assertThat(tape.warnings).singleElement().asString().contains("level5 cannot read", "version 2");
        assertThat(stream.live()).isOne();
    }

    @Test
    void theAutoOfTheFirstReleaseHandsItsModesOverWithoutAWarning() {
        Recipe auto = Recipes.of("auto", (settings, wiring) -> new LevelDetector(5, 5));
        stream = new StreamProcessor("p", "k", CHANNELS, auto, tape);
        feed(steps(7, 100, 3, 100));
        stream.name(1, "loaded");
        byte[] state = stream.save();
        state[state.length - 1 - Long.BYTES - Integer.BYTES] = 2; // the detector cannot read this

        new StreamProcessor("p", "k", state, auto, tape);
        assertThat(tape.warnings).as("for the state of a later release").hasSize(1);

        tape.warnings.clear();
        state[new String(state, ISO_8859_1).indexOf("detector auto") - Integer.BYTES - 1] = 1;
        stream = new StreamProcessor("p", "k", state, auto, tape);
        feed(steps(7, 100));
        assertThat(tape.warnings).isEmpty();
        assertThat(stream.liveName()).isEqualTo("loaded");
    }

    @Test
    void aNameSurvivesWhenACoarserDetectorJoinsItsModeWithLargerOnes() {
        feed(steps(2, 500, 3, 50, 4, 300, 9, 100));
        stream.name(2, "unloaded");

        stream = new StreamProcessor("p", "k", stream.save(), ThresholdDetector.recipe(5), tape);
        assertThat(stream.live()).isEqualTo(4);
        feed(steps(2, 10));

        assertThat(stream.live()).isEqualTo(2);
        assertThat(stream.liveName()).isEqualTo("unloaded");
    }

    @Test
    void aNameDoesNotGoToAModeThatHasOnlyAFewOfItsSamples() {
        feed(steps(2, 500, 3.1, 20, 3.9, 200));
        stream.name(2, "loaded");

        stream = new StreamProcessor("p", "k", stream.save(), ThresholdDetector.recipe(3.5), tape);
        assertThat(stream.liveName()).isEqualTo("loaded");
        feed(steps(2, 10));

        assertThat(stream.live()).isOne();
    }

    @Test
    void theDetectorsWordsFollowTheBooksIds() {
        stream = new StreamProcessor("p", "k", CHANNELS, ThresholdDetector.recipe(3, 6), tape);
        feed(steps(9, 10, 1, 10, 5, 10));
        stream.merge(3, 2);
        stream.finish();

        assertThat(stream.modes())
                .extracting(KnownMode::definition)
                .containsExactly("x in range 3", "x in range 1 or x in range 2");
        assertThat(stream.remarks()).containsExactly("x decides the modes.");
    }

    @Test
    void anotherRecordingCountsFromZeroAndKnowsTheModes() {
        feed(steps(7, 100, 3, 100));
        stream.finish();
        tape.events.clear();
        stream = new StreamProcessor("p", "k", stream.save(), recipe, tape);
        feed(steps(3, 50, 7, 50));
        assertThat(tape.settled())
                .containsExactly(
                        new Event.Mode(2, "mode 2", false, 0, 0, List.of()),
                        new Event.Mode(1, "mode 1", false, 50, 2, level(3, 7)));
    }

    @Test
    void aDriftThatLeadsBackHasNoReasons() {
        feed(steps(7, 20, 3, 2, 7, 20));
        assertThat(tape.settled()).last().isInstanceOfSatisfying(Event.Mode.class, back -> {
            assertThat(back.previous()).isEqualTo(back.mode());
            assertThat(back.why()).isEmpty();
        });
    }

    private static List<Event.Difference> level(double from, double to) {
        return List.of(new Event.Difference("x", Event.Difference.Aspect.LEVEL, from, to));
    }

    private void feed(double[] values) {
        stream.process(block(values), 0, values.length);
    }

    private static Samples block(double[] values) {
        Samples block = new Samples("test", CHANNELS, values.length);
        Arrays.stream(values).forEach(value -> block.add("k", Samples.NO_TIME, 0, new double[] {value}));
        return block;
    }

    /** Takes pairs of a value and how often it is repeated. */
    private static double[] steps(double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .boxed()
                .flatMapToDouble(
                        pair -> DoubleStream.generate(() -> pairs[2 * pair]).limit((long) pairs[2 * pair + 1]))
                .toArray();
    }

    private static double[] randomSteps(Random random, int length) {
        double[] values = new double[length];
        for (int from = 0, to; from < length; from = to) {
            to = Math.min(length, from + 1 + random.nextInt(200));
            Arrays.fill(values, from, to, random.nextInt(6) == 0 ? GAP : 1 + random.nextInt(4));
        }
        return values;
    }
}
