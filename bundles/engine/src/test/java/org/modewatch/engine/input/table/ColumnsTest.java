package org.modewatch.engine.input.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {
    @Test
    void onlyMeasurementsAreChannels() {
        String rows = IntStream.range(0, 300)
                .mapToObj(i -> (i + 140) + "|2026-01-01 00:00|2026-01-02|" + i % 3 + "|4||batch" + i + "||1\n")
                .collect(joining());
        Input input = Input.read("|start|end| x |x|spare|lot||label\n" + rows);

        assertThat(input.channels).containsExactly("x", "x (2)", "label");
        assertThat(input.warnings).anyMatch(warning -> warning.contains("'label' is used as a channel"));
        assertThat(input.facts.get("left out"))
                .contains("column 1 (row numbers)", "end", "spare (empty)", "lot (free text)");
        assertThat(Input.read("a|Flow Rate\n1|2", "columns= flow RATE ").samples)
                .containsExactly("2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "NaN",
                "NULL",
                "#N/A",
                "#DIV/0!",
                "Bad",
                "Bad Input",
                "I/O Timeout",
                "Shutdown",
                "-",
                "-1",
                "kaputt"
            })
    void aMissingValueMayComeFirstOrLater(String cell) {
        Input input = Input.read("x|y\n" + cell + "|5\n3|5\n" + cell + "|5", "missing=-1,KAPUTT");
        assertThat(input.samples).containsExactly("missing 5", "3 5", "missing 5");
    }

    @Test
    void statesAreChannelsWhateverComesFirst() {
        Input one = Input.read("pump|gear\nON|low\noff|HIGH\nBad|Shutdown");
        Input other = Input.read("pump|gear\nFALSE|high\ntrue|low");
        assertThat(one.samples.subList(0, 2)).containsExactly(other.samples.get(1), other.samples.get(0));
        assertThat(one.samples.get(0)).startsWith("1 ");
        assertThat(one.samples.get(2)).matches("missing [\\d.]+");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5\noops", "oops\n5", "NaN\n12 kW", "NaN\n(2.5)"})
    void aWordNeverPassesForANumber(String cells) {
        assertThatThrownBy(() -> Input.read("x\n" + cells)).hasMessageContainingAll("table, line 3", "--missing");
    }

    @Test
    void aLikelySentinelDrawsAWarningButAValueAmongOthersDoesNot() {
        assertThat(Input.read("x\n5\n-9999\n7").warnings)
                .singleElement()
                .asString()
                .endsWith("--missing -9999");
        assertThat(Input.read("x\n-200\n-250\n100").warnings).isEmpty();
    }

    @Test
    void aBadQualityHidesItsValue() {
        assertThat(Input.read("a|a quality|b\n5|Good|2\n0|Bad|2").samples).containsExactly("5 2", "missing 2");
        assertThat(Input.read("a|b|Quality\n5|2|192\n0|0|0").samples).containsExactly("5 2", "missing missing");
        assertThat(Input.read("a|quality\n5|7").channels).containsExactly("a", "quality");
    }

    @Test
    void noLiveRowWaitsForTheNext() {
        assertThat(Input.read("a|time|state|spare\n1|10|idle|\n2|11|run|\n3|12|run|4", "live").fetched)
                .containsExactly(1, 2, 3);
    }
}
