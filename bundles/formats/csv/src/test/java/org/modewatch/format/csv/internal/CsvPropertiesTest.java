package org.modewatch.format.csv.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Rows;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CsvPropertiesTest {
    @Test
    void tablesSurviveAnyDialectAndAnyCutting() throws IOException {
        List<String> misread = new ArrayList<>();
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed * 7919L);
            RandomExport export = new RandomExport(random);
            String text = export.text();
            String outcome = outcome(new Trickle(export.encode(text), random));
            if (outcome.contains("does not fit the decimal")) {
                outcome = outcome(new ByteArrayInputStream(export.encode(text)), "decimal=" + export.decimal);
            }
            if (!outcome.equals(new Reading(export.names, export.rows, List.of()).compact())) {
                misread.add(text.replaceAll("\r\n?", "\n") + "\n=> " + outcome + "\n");
            }
        }
        assertThat(misread).isEmpty();
    }

    @Test
    void mangledInputGivesTheSameRowsOrRefusalHoweverItIsCut() throws IOException {
        Random random = new Random(3);
        String damage = ",;\t| \"#\r\n.-1e\0\377\303";
        for (int round = 0; round < 3000; round++) {
            RandomExport export = new RandomExport(random);
            byte[] bytes = export.encode(round % 3 == 0 ? "a" + draw(random, ",;\t \"#\n\n12.a", 30) : export.text());
            for (int left = random.nextInt(6); left > 0; left--) {
                bytes[random.nextInt(bytes.length)] = (byte) damage.charAt(random.nextInt(damage.length()));
            }
            assertThat(outcome(new Trickle(bytes, random))).isEqualTo(outcome(new ByteArrayInputStream(bytes)));
        }
    }

    @Test
    void readyTellsWhetherNextWillRead() throws IOException {
        Random random = new Random(2);
        for (int round = 0; round < 100; round++) {
            StringBuilder text = new StringBuilder("a,b\n");
            for (int row = 0; row < 20; row++) {
                text.append(row + ",\"" + draw(random, "a,\r\né€", 4) + "\"\r\n"
                        + List.of("", "\n", "# x\n", ",\n").get(random.nextInt(4)));
            }
            Trickle bytes = new Trickle(text.toString().getBytes(UTF_8), random);
            Rows rows = Reading.open(bytes);
            boolean more = true;
            while (more) {
                boolean ready = rows.ready();
                int reads = bytes.reads;
                more = rows.next();
                assertThat(ready).isEqualTo(more && bytes.reads == reads);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b\n1.234,2\n",
                "a;b\r1,234;2\r",
                "v\n1\n",
                "1 2\n",
                "Title\nt\tv\ns\tV\n1\t2\n",
                "tag,time,v\nA,10:00,1\n",
                "time,tag,v\n10:00,A,ON\n",
                "# a,b\n1,2\n",
                "state,v\nON,1\n",
                "a,b\nBad,1\n"
            })
    void theFirstRowNeedsNoSecond(String text) throws IOException {
        InputStream silence = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("this would wait");
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                return read();
            }
        };
        Rows rows = Reading.open(new SequenceInputStream(new ByteArrayInputStream(text.getBytes(UTF_8)), silence));
        assertThat(rows.next()).isTrue();
        assertThat(rows.ready()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1d",
                "0x1p4",
                "1 2",
                "1.2.3",
                "Infinity",
                "1e999",
                "1,",
                "1,23,456",
                "1.234,567.8",
                "18.00.00",
                "10.03.2004",
                "14:30:00,5"
            })
    void onlyDecimalsAreNumbers(String text) {
        assertThat(Decimals.isNumber(text)).isFalse();
    }

    @Test
    void numbersAgreeWithTheJdk() {
        Random random = new Random(1);
        Decimals decimals = new Decimals();
        for (int i = 0; i < 30_000; i++) {
            String text = switch (i % 3) {
                case 0 -> Double.toString(Math.scalb(random.nextGaussian(), random.nextInt(-900, 900)));
                case 1 -> draw(random, "0123456789", 9) + "." + draw(random, "0123456789", 9);
                default -> draw(random, "0123456789+-.eE", 6);
            };
            boolean decimal = text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")
                    && Double.isFinite(Double.parseDouble(text));
            boolean read = decimals.read(text.toCharArray(), 0, text.length()) != Decimals.Form.NO_NUMBER;
            assertThat(Double.valueOf(read ? decimals.value() : Double.NaN))
                    .as(text)
                    .isEqualTo(Double.valueOf(decimal ? text : "NaN"));
        }
    }

    private static String outcome(InputStream bytes, String... settings) throws IOException {
        try {
            return Reading.of(Reading.open(bytes, settings)).compact();
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).hasLineCount(1);
            return refusal.getMessage();
        }
    }

    private static String draw(Random random, String alphabet, int longest) {
        return random.ints(random.nextInt(longest + 1), 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(joining());
    }

    /** Live input: a few bytes at a time, and every read might wait. */
    private static final class Trickle extends FilterInputStream {
        private final Random random;
        private int reads;

        Trickle(byte[] bytes, Random random) {
            super(new ByteArrayInputStream(bytes));
            this.random = random;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            reads++;
            return in.read(target, offset, Math.min(length, random.nextInt(1, 40)));
        }
    }
}
