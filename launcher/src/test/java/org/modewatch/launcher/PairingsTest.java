package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.modewatch.launcher.Modewatch.run;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stages go together in every way that fits, and in no other. */
class PairingsTest {
    @TempDir
    static Path folder;

    private static Path recording;

    @BeforeAll
    static void simulateSeveralChannels() {
        recording = folder.resolve("pump.csv");
        run("simulate", "--samples", 7000, "-o", recording).succeeded();
    }

    /** Each detector of symbols meets every symbolizer and every metric. */
    static Stream<String> pairings() {
        List<String> symbolizers = Modewatch.plugins("symbolizer").stream()
                .filter(name -> !name.equals("categorical"))
                .toList();
        List<String> metrics = Modewatch.plugins("metric");
        List<String> detectors = List.of("emc", "hsdf");
        return IntStream.range(0, detectors.size() * symbolizers.size())
                .mapToObj(i -> "--detector " + detectors.get(i % 2) + " --symbolizer " + symbolizers.get(i / 2)
                        + " --metric " + metrics.get(i % metrics.size()));
    }

    @ParameterizedTest
    @MethodSource("pairings")
    @ValueSource(
            strings = {
                "--detector density --metric ise --metachange mcat",
                "--detector density --metric hellinger",
                "--detector streamscope --metachange mcas",
                "--detector smdl --metachange mci"
            })
    void whatFitsRuns(String options) {
        assertThat(run("detect", recording, "--ignore", "label", List.of(options.split(" ", -1)))
                        .succeeded())
                .contains("mode 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            density     | --metric     | pfsa     | these metrics can: hellinger, ise
            streamscope | --metric     | pfsa     | one of these detectors: emc, hsdf
            smdl        | --metric     | ise      | one of these detectors: density, emc, hsdf
            density     | --symbolizer | quantile | one of these detectors: emc, hsdf
            """)
    void whatDoesNotFitIsRefusedWithTheNamesThatWould(String detector, String option, String plugin, String message) {
        Modewatch.Result result = run("detect", recording, "--detector", detector, option, plugin);
        assertThat(result.err()).hasLineCount(1).contains(message);
        assertThat(result.status()).isEqualTo(2);
    }
}
