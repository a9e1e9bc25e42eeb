package org.modewatch.format.csv.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Format;
import org.modewatch.api.input.Rows;

class CsvFormatTest {
    private static final Format FORMAT = new CsvFormatFactory().create(Settings.DEFAULTS);

    @Test
    void ignoresTheMarkAndSkipsBlankLines() throws IOException {
        Rows rows = open("\uFEFFtime,v\r\n\r\n  \r\n1,2\r\n\r\n");
        assertThat(rows.columns()).containsExactly("time", "v");
        assertThat(rows.next()).isTrue();
        assertThat(rows.line()).isEqualTo(4);
        assertThat(rows.number(1)).isEqualTo(2);
        assertThat(rows.next()).isFalse();
    }

    @Test
    void aBlankLineInOneColumnIsAnEmptyCell() throws IOException {
        assertThat(table(open("v\n1\n\n2"))).containsExactly(List.of("1"), List.of(""), List.of("2"));
    }

    @Test
    void detectsTheDelimiterUnlessItIsGiven() throws IOException {
        assertThat(open("\nflow, l/s;\"a,b,\nc\"\n").columns()).containsExactly("flow, l/s", "a,b,\nc");
        assertThat(open("5\" pipe\tb\n").columns()).containsExactly("5\" pipe", "b");
        Format given = new CsvFormatFactory().create(Settings.of(Map.of("delimiter", "|")));
        assertThat(given.open(new ByteArrayInputStream("a,b|c".getBytes(UTF_8))).columns())
                .containsExactly("a,b", "c");
        assertThatThrownBy(() -> new CsvFormatFactory().create(Settings.of(Map.of("delimiter", "ab"))))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void faultsNameTheirLine() {
        assertRefused("", "the input is empty");
        assertRefused("\n\n", "the input is empty");
        assertRefused("a,b\n1,2\n3\n", "line 3: the row has 1 cell, but the header has 2");
        assertRefused("a,b\n1,2,3\n", "line 2: the row has 3 cells");
        assertRefused("a,b\n1,2\n3,\"4\n5,6\n", "line 3: a quote is opened and never closed");
        assertRefused("a,b\n\"1\"2,3\n", "line 2: text follows a closing quote");
        assertRefused("a\0,\0b\0\n\0", "line 1: this is not UTF-8");
        assertRefused("a,".repeat(10_001), "line 1: more than the limit of 10000 columns");
        assertRefused("a".repeat(2 << 20), "line 1: the row is longer");
        assertRefused("a\n1\n" + "1".repeat(2 << 20), "line 3: the row is longer");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1d",
                "1f",
                "0x10",
                "0x1p4",
                "",
                ".",
                "-",
                "1e",
                "e1",
                "1e+",
                "1 2",
                "1.2.3",
                "NaN",
                "Infinity",
                "1e999"
            })
    void onlyDecimalsAreNumbers(String text) {
        assertThat(Decimals.parse(text.toCharArray(), 0, text.length())).isNaN();
    }

    @Test
    void numbersAgreeWithTheJdk() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String text = i % 2 == 0
                    ? Double.toString(Math.scalb(random.nextGaussian(), random.nextInt(-900, 900)))
                    : draw(random, "0123456789+-.eE ", 6);
            boolean decimal = text.matches(" *[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)? *")
                    && Double.isFinite(Double.parseDouble(text));
            assertThat(Double.valueOf(Decimals.parse(text.toCharArray(), 0, text.length())))
                    .as(text)
                    .isEqualTo(Double.valueOf(decimal ? text : "NaN"));
        }
    }

    @Test
    void randomTablesSurviveAnyCuttingAndReadyNeverWaits() throws IOException {
        Random random = new Random(2);
        int readyRows = 0;
        for (int round = 0; round < 300; round++) {
            List<List<String>> table = Stream.generate(
                            () -> List.of(draw(random, "a,;\"\r\n é€", 4), draw(random, "1\" ", 3)))
                    .limit(20)
                    .toList();
            Trickle bytes = new Trickle(write(table, random), random);
            Rows rows = FORMAT.open(bytes);
            for (List<String> expected : table) {
                boolean ready = rows.ready();
                int reads = bytes.reads;
                assertThat(rows.next()).isTrue();
                assertThat(List.of(rows.text(0), rows.text(1))).isEqualTo(expected);
                assertThat(ready).isEqualTo(bytes.reads == reads);
                readyRows += ready ? 1 : 0;
            }
            assertThat(rows.ready()).isFalse();
            assertThat(rows.next()).isFalse();
        }
        assertThat(readyRows).isBetween(1000, 5900);
    }

    private static String write(List<List<String>> table, Random random) {
        String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        StringBuilder text = new StringBuilder("a,b" + end);
        for (List<String> row : table) {
            text.append(row.stream().map(CsvFormatTest::quoted).collect(joining(",")))
                    .append(end.repeat(random.nextInt(1, 3)));
        }
        return text.toString();
    }

    private static String quoted(String cell) {
        return cell.matches("(?s)\".*|.*[,\r\n].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    private static String draw(Random random, String alphabet, int longest) {
        return random.ints(random.nextInt(longest + 1), 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(joining());
    }

    private static void assertRefused(String text, String message) {
        assertThatThrownBy(() -> table(open(text)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    private static Rows open(String text) throws IOException {
        return FORMAT.open(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    private static List<List<String>> table(Rows rows) throws IOException {
        List<List<String>> table = new ArrayList<>();
        while (rows.next()) {
            table.add(IntStream.range(0, rows.columns().size())
                    .mapToObj(rows::text)
                    .toList());
        }
        return table;
    }

    /** Live input: a few bytes at a time, and every read might wait. */
    private static final class Trickle extends FilterInputStream {
        private final Random random;
        private int reads;

        Trickle(String text, Random random) {
            super(new ByteArrayInputStream(text.getBytes(UTF_8)));
            this.random = random;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            reads++;
            return in.read(target, offset, Math.min(length, random.nextInt(1, 40)));
        }

        @Override
        public int available() {
            return 0;
        }
    }
}
