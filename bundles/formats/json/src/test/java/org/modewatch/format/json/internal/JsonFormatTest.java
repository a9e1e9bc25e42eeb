package org.modewatch.format.json.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.FormatFactory;
import org.modewatch.api.input.Rows;
import org.modewatch.testkit.FormatContract;

class JsonFormatTest extends FormatContract {
    @Override
    protected FormatFactory factory() {
        return new JsonFormatFactory();
    }

    @Override
    protected byte[] encode(List<String> columns, double[][] rows) {
        return Arrays.stream(rows)
                .map(row -> "{\"%s\":%s,\"%s\":%s}\n".formatted(columns.get(0), row[0], columns.get(1), row[1]))
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }

    @Test
    void readsTheSameTableInAnyLayoutAndEncoding() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
            String indent = random.nextBoolean() ? end + "  " : "";
            List<String> expected = new ArrayList<>(List.of("t|m.v|s"));
            List<String> records = new ArrayList<>();
            for (int row = random.nextInt(1, 9); row > 0; row--) {
                long time = random.nextLong();
                double value = random.nextGaussian();
                List<String> fields =
                        Arrays.asList("\"t\":" + time, "\"m\":{\"v\":" + value + "}", "\"s\":\"ü\\\"],}\\\\\"");
                if (!records.isEmpty()) {
                    Collections.shuffle(fields, random);
                }
                records.add("{" + indent + String.join("," + indent, fields) + indent + "}");
                expected.add(time + "|" + value + "|ü\"],}\\");
            }
            String text = random.nextBoolean()
                    ? "[" + indent + String.join("," + indent, records) + "]"
                    : String.join(end.repeat(random.nextInt(1, 3)), records);
            text = (random.nextBoolean() ? "\uFEFF" : "") + text + end.repeat(random.nextInt(3));
            Charset charset = List.of(UTF_8, UTF_16LE, UTF_16BE).get(random.nextInt(3));

            assertThat(read(open(new ByteArrayInputStream(text.getBytes(charset)))))
                    .as(text)
                    .isEqualTo(expected);
        }
    }

    @Test
    void readsRowsWithoutNames() throws IOException {
        assertThat(read(open("1\n2.5"))).containsExactly("", "1", "2.5");
        assertThat(read(open("[\n1,\n2\n]"))).containsExactly("", "1", "2");
        assertThat(read(open("[1,2]\n[3,null]"))).containsExactly("|", "1|2", "3|");
        assertThat(read(open("[[1,2],[3,4]]"))).containsExactly("|", "1|2", "3|4");
    }

    @Test
    void absentFieldsAreEmptyAndQuotedNumbersAreNumbers() throws IOException {
        assertThat(read(open("{'a':true}\n{'b':NaN,'a':null}"))).containsExactly("a|b", "true|", "|NaN");
        Rows rows = open("{'a':' 1.5'}");
        assertThat(rows.next()).isTrue();
        assertThat(rows.number(0)).isEqualTo(1.5);
    }

    @Test
    void namesAFieldThatComesTooLate() throws IOException {
        Rows rows = open("{'a':1}\n".repeat(2000) + "{'a':1,'b':2}");
        assertThat(read(rows)).hasSize(2002);
        assertThat(rows.remarks()).singleElement().asString().contains("line 2001", "'b'");
    }

    @Test
    void goesOnAfterAnyMalformedLine() throws IOException {
        for (String bad : List.of(
                "{'v':",
                "{'v':'x",
                "{",
                "}",
                "oops",
                "7",
                "{'v':1}{'v':1}",
                "{'v':1,'v':2}",
                "{'v':".repeat(50) + 1 + "}".repeat(50),
                "x".repeat(2 * Splitter.LONGEST_RECORD))) {
            Rows rows = open("{'v':1}\r\n\r\n" + bad + "\r\n{'v':2}");
            assertThat(rows.next()).isTrue();
            assertThatThrownBy(rows::next).isInstanceOf(BadInputException.class).hasMessageStartingWith("line 3: ");
            assertThat(rows.line()).isEqualTo(3);
            assertThat(read(rows)).containsExactly("v", "2");
        }
    }

    @Test
    void refusesWhatWouldBeMisread() {
        assertThatThrownBy(() -> read(open("[{'v':1},{'v':2}"))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> read(open("[\n1,2]\n[\n3,4]"))).hasMessageContaining("follows the array");
        assertThatThrownBy(() -> read(open("[1,2]\n[3]"))).hasMessageStartingWith("line 2: ");
        assertThatThrownBy(() -> open("[" + "1,".repeat(Entry.MOST_COLUMNS) + "1]"))
                .hasMessageContaining("10000 fields");
    }

    @Test
    void deliversALineWithoutWaitingForTheNext() throws IOException {
        InputStream silent = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("waited for more");
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return read();
            }
        };
        Rows rows = open(new SequenceInputStream(new ByteArrayInputStream("1\n2\n\n3".getBytes(UTF_8)), silent));

        assertThat(rows.next()).isTrue();
        assertThat(rows.next()).isTrue();
        assertThat(rows.ready()).isFalse();
    }

    private Rows open(String text) throws IOException {
        return open(new ByteArrayInputStream(text.replace('\'', '"').getBytes(UTF_8)));
    }

    private Rows open(InputStream bytes) throws IOException {
        return factory().create(settings()).open(bytes);
    }

    private static List<String> read(Rows rows) throws IOException {
        List<String> lines = new ArrayList<>(List.of(String.join("|", rows.columns())));
        while (rows.next()) {
            lines.add(IntStream.range(0, rows.columns().size())
                    .mapToObj(rows::text)
                    .collect(Collectors.joining("|")));
        }
        return lines;
    }
}
