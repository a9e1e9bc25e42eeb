package org.modewatch.engine.input.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.engine.sample.Silences;

class TimesTest {
    private static final Instant START = Instant.parse("2026-03-14T14:30:00Z");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-14T14:30:00Z",
                "2026-03-14 14:30",
                "2026-03-14T15:30:00.000+01:00",
                "2026-03-14 09:30:00-0500",
                "2026-03-14T15:30:00+01:00[Europe/Berlin]",
                "2026/3/14 14:30:00,0",
                "14.03.2026 15:30:00 CET",
                "14/3/26 14.30.00",
                "3/14/2026 2:30 PM",
                "3/14/2026, 2:30:00\u202fPM",
                "14-Mar-26 14:30:00",
                "Sat, 14 Mar 2026 14:30:00 GMT",
                "March 14, 2026 2:30 pm",
                "20260314143000",
                "20260314T143000Z",
                "2026-03-14 14:30:00 +0000 UTC",
                "2026-03-14_14-30-00",
                "1773498600",
                "1773498600000",
                "1773498600000000",
                "1773498600000000000",
                "46095.604166667"
            })
    void oneMomentIsReadInEveryForm(String text) {
        assertThat(Input.read("time|x\n" + text + "|1.5").times).containsExactly(START);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"noon", "2026-02-30", "9999-01-01", "2026-03-14 25:00", "31/31/2026", "2026-03-14 14:30 Mars"})
    void theRestIsRefusedWithItsLine(String text) {
        assertThatThrownBy(() -> Input.read("time|x\n" + text + "|1.5"))
                .hasMessageStartingWith("table, line 2: '" + text);
    }

    @RepeatedTest(40)
    void timesInARandomStyleAndDirectionComeBack(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition() * 7919L);
        List<String> styles = List.of(
                "dd/MM/uuuu HH:mm:ss",
                "M/d/uu h:mm:ss a",
                "dd.MM.uuuu|HH.mm.ss",
                "HH:mm:ss|M/d/uuuu",
                "dd-MMM-uu HH:mm:ss.SSS",
                "uuuu-MM-dd HH:mm:ssXXX");
        String style = styles.get(random.nextInt(styles.size()));
        DateTimeFormatter form =
                DateTimeFormatter.ofPattern(style, Locale.ENGLISH).withZone(ZoneId.of("Europe/Berlin"));
        Instant start = Instant.parse(random.nextBoolean() ? "2026-10-24T10:00:00Z" : "2026-03-28T10:00:00Z")
                .plus(Duration.ofDays(random.nextBoolean() ? 0 : random.nextInt(365)));
        Duration step = Duration.ofMinutes(List.of(10, 30, 60).get(random.nextInt(3)));
        List<Instant> times =
                Stream.iterate(start, time -> time.plus(step)).limit(300).toList();
        List<String> rows = new ArrayList<>(
                times.stream().map(time -> form.format(time) + "|1.5").toList());
        if (random.nextBoolean()) {
            Collections.reverse(rows);
        }
        String header = !style.contains("|") ? "when" : style.startsWith("HH") ? "Time|Date" : "Date|Time";

        Input input = Input.read(header + "|x\n" + String.join("\n", rows), "zone=Europe/Berlin");

        assertThat(input.times).as(style).isEqualTo(times);
        assertThat(input.channels).containsExactly("x");
        assertThat(input.warnings).isEmpty();
    }

    @Test
    void theOrderOfDayAndMonthMayShowLateButIsNeverGuessed() {
        DateTimeFormatter form = DateTimeFormatter.ofPattern("MM/dd/uuuu HH:mm:ss");
        LocalDateTime start = LocalDateTime.parse("2026-01-02T00:00:00");
        String oneDay = "time|x\n"
                + IntStream.range(0, 86_400)
                        .mapToObj(second -> form.format(start.plusSeconds(second)) + "|" + second % 7 + "\n")
                        .collect(joining());

        Input input = Input.read(oneDay + "01/03/2026 00:00:00|0");
        assertThat(input.times).hasSize(86_401).isSorted().startsWith(Instant.parse("2026-01-02T00:00:00Z"));
        assertThat(input.samples.get(86_399)).isEqualTo("5");

        String brief = "time|x\n01/02/2026 10:00|1\n01/02/2026 10:01|2";
        assertThatThrownBy(() -> Input.read(brief)).hasMessageContainingAll("table, line 2", "--time-format");
        assertThat(Input.read(brief, "timeFormat=day-first").times).startsWith(Instant.parse("2026-02-01T10:00:00Z"));
    }

    @Test
    void timesOfDayRunOverMidnightAndNumbersTakeTheirUnitFromTheName() {
        assertThat(Input.read("clock|x\n23:59:59|1\n00:00:01|2").facts.get("samples"))
                .endsWith("every 2 s");
        assertThat(Input.read("Time (ms)|x\n0|1\n20|2").facts.get("samples")).endsWith("every 20 ms");
        assertThat(Input.read("t|x\n0|1\n0.5|2\n1|2").facts.get("samples")).endsWith("every 500 ms");
        assertThat(Input.read("T|x\n20.5|1\n20.7|2\n20.6|2").channels).containsExactly("T", "x");
    }

    @Test
    void repeatedAndLateRowsKeepTheirPlaceAndAreCounted() {
        Input input = Input.read("time|x\n5|1\n4|2\n6|3\n6|4\n7|5\n8|6");
        assertThat(input.samples).containsExactly("1", "2", "3", "4", "5", "6");
        assertThat(input.warnings)
                .singleElement()
                .asString()
                .contains("repeats in 1 row and goes back in 1 row", "line 3");
    }

    @Test
    void aRowWithoutATimeIsBlankOrGetsThatOfTheRowBefore() {
        Input input = Input.read("when|x\n|-\n2026-03-14 14:30|1\n|2\n|");
        assertThat(input.times).containsExactly(START, START);
        assertThat(input.warnings).anyMatch(warning -> warning.contains("missing in 1 row"));
    }

    @Test
    void aGapIsFarLongerThanTheUsualPausesAndTwoAreANewRate() {
        Silences silences = new Silences();
        assertThat(LongStream.of(1, 0, 2, 1, 5, 600, 1, 600, 600, 600).mapToObj(silences::isGap))
                .containsExactly(false, false, false, false, false, true, false, true, false, false);
    }
}
