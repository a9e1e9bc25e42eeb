package org.modewatch.engine.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class LiningUpTest {
    @RepeatedTest(20)
    void aLongExportInAnyOrderAndOnChangeGivesItsWideTable(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition() * 7919L);
        boolean onChange = random.nextBoolean();
        int stagger = random.nextBoolean() ? 0 : 7;
        List<String> wide = new ArrayList<>();
        List<String> readings = new ArrayList<>();
        int[] values = {0, 0, 0};
        for (int second = 0; second < 200; second++) {
            for (int tag = 0; tag < values.length; tag++) {
                boolean changes = second == 0 || second == 199 || random.nextInt(2 + 3 * tag) == 0;
                values[tag] += changes ? 1 : 0;
                if (changes || !onChange) {
                    readings.add((1_800_000_000_000L + 1000L * second + (long) stagger * tag) + "|T" + tag + "|"
                            + values[tag] + "|Good");
                }
            }
            wide.add(values[0] + " " + values[1] + " " + values[2]);
        }
        Collections.shuffle(readings, random);

        Input input = Input.read("Timestamp|TagName|Value|Quality\n" + String.join("\n", readings), "columns=T0,t1,T2");

        assertThat(held(input.samples)).isEqualTo(wide);
    }

    @Test
    void badReadingsAreMissingAndUnknownTagsAreRefused() {
        String table = "time|tag|value|quality\n1|a|20.1|Good\n1|b|ON|Good\n2|a|0|Bad\n2|b|OFF|Good";
        assertThat(Input.read(table).samples).containsExactly("20.1 1", "missing 0");
        assertThat(Input.read(table, "live").samples).containsExactly("20.1 1", "missing 0");
        assertThat(Input.read(table, "ignore=B").channels).containsExactly("a");
        assertThatThrownBy(() -> Input.read(table, "columns=c")).hasMessageContainingAll("'c'", "Known: a, b");
    }

    @Test
    void resamplingAveragesHoldsAndLeavesAGapOpen() {
        Input input = Input.read("time|x|on\n0|1|no\n1|3|yes\n2|5|no\n6|7|no\n8|8|no\n1000|9|no", "resample=2s");
        assertThat(input.samples).containsExactly("2 1", "5 0", "5 0", "7 0", "8 0", "9 0");
        assertThat(input.times).extracting(Instant::getEpochSecond).containsExactly(0L, 2L, 4L, 6L, 8L, 1000L);
        assertThatThrownBy(() -> Input.read("x\n1", "resample=1s")).hasMessageContaining("--time");
    }

    @Test
    void moreSamplesThanFitInMemoryAreSortedStably() throws IOException {
        Random random = new Random(1);
        List<Long> order = new ArrayList<>();
        try (Sorter sorter = Sorter.byTime(1)) {
            for (int line = 0; line < 250_000; line++) {
                sorter.add("k", random.nextInt(1000), line, new double[] {line});
            }
            sorter.replay((key, time, line, values) -> order.add(time * 1_000_000 + (long) values[0]));
        }
        assertThat(order).hasSize(250_000).isSorted();
    }

    /** Fills in missing values as a stream does. */
    private static List<String> held(List<String> samples) {
        String[] last = new String[3];
        List<String> held = new ArrayList<>();
        for (String sample : samples) {
            String[] values = sample.split(" ", -1);
            Arrays.setAll(last, i -> values[i].equals("missing") ? last[i] : values[i]);
            held.add(String.join(" ", last));
        }
        return held;
    }
}
