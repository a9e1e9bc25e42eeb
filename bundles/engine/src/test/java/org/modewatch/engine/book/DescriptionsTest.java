package org.modewatch.engine.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DescriptionsTest {
    private static final List<String> CHANNELS = List.of("energy", "noise", "power", "vibration");
    private static final int LENGTH = 2000;

    private final Random random = new Random(1);

    @Test
    void aDetectorsOwnWordsStandAloneIfNoOtherModeHasThem() {
        assertThat(describe(mode(1, "power below 20", 5, 1), mode(2, "power above 20", 50, 1)))
                .containsExactly("power below 20", "power above 20");
    }

    @Test
    void modesWithTheSameWordsAreToldApartByTheirExamples() {
        List<String> texts = describe(mode(1, "off", 0, 1), mode(2, "on", 50, 1), mode(3, "on", 50, 8));

        assertThat(texts.get(0)).isEqualTo("off");
        assertThat(texts.get(1)).matches("on, vibration varying by (0\\.9|1)[\\d.]*");
        assertThat(texts.get(2)).matches("on, vibration varying by [78][\\d.]*");
    }

    @Test
    void withoutWordsAllModesGetTheSameTellingTraitsAndNoCounter() {
        assertThat(describe(mode(1, "", 5, 1), mode(2, "", 50, 1), mode(3, "", 50, 8)))
                .allMatch(text -> text.matches("power about 50?, vibration varying by [\\d.]+"))
                .doesNotHaveDuplicates();
    }

    @Test
    void aLoneModeIsDescribedByItsLevels() {
        assertThat(describe(mode(1, "", 47, 0)).get(0)).endsWith("power about 47, vibration about 0");
    }

    @Test
    void nothingIsSaidOfWhatTheExamplesLack() {
        assertThat(describe(mode(1, "", Double.NaN, 0), new KnownMode(2, "b", "", new Usage(), List.of())))
                .satisfiesExactly(
                        first -> assertThat(first).contains("vibration").doesNotContain("power"),
                        second -> assertThat(second).isEmpty());
    }

    private static List<String> describe(KnownMode... modes) {
        Descriptions descriptions = new Descriptions(List.of(modes), CHANNELS);
        return IntStream.rangeClosed(1, modes.length).mapToObj(descriptions::of).toList();
    }

    private KnownMode mode(int id, String definition, double power, double vibration) {
        double[] values = IntStream.range(id * LENGTH, (id + 1) * LENGTH)
                .boxed()
                .flatMapToDouble(index ->
                        DoubleStream.of(index, random.nextGaussian(), power, vibration * random.nextGaussian()))
                .toArray();
        Stretch example = new Stretch((long) id * LENGTH, CHANNELS.size(), values);
        return new KnownMode(id, "mode " + id, definition, new Usage(), List.of(example));
    }
}
