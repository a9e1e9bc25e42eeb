package org.modewatch.engine.input.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.input.Reading;
import org.modewatch.engine.input.Decoders;
import org.modewatch.engine.input.cell.Spans;

class MessagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ` 1.5 `                                                        |               | k {value=1.5}
            [{"a":1,"unit":"C"},{"a":"2"}]                                 |               | k {a=1.0}, k {a=2.0}
            {"m":{"i":[1,null]},"on":true,"time":"2026-01-01T00:00:00Z"}   |               | k 2026-01-01T00:00:00Z {m.i.0=1.0, m.i.1=NaN, on=1.0}
            {"m":{"i":1,"u":2},"at":1767225600000}                         | columns=M.u   | k {M.u=2.0}
            {"fields":{"t":3},"name":"x","tags":{"host":"7"},"timestamp":1767225600} | key=tags.host | 7 2026-01-01T00:00:00Z {t=3.0}
            {"metrics":[{"fields":{"t":3},"name":"x","tags":{"n":"7"},"timestamp":1767225600}]} | | k 2026-01-01T00:00:00Z {t=3.0}
            {"tag":"flow","value":0,"quality":"Bad"}                       |               | k {flow=NaN}
            {"a":-9999}                                                    | missing=-9999 | k {a=NaN}
            """)
    void messagesBecomeReadings(String message, String option, String expected) throws IOException {
        Map<String, String> options =
                option == null ? Map.of() : Map.of(option.split("=", 2)[0], option.split("=", 2)[1]);
        assertThat(Decoders.with(options).decode("k", "", message.getBytes(UTF_8)).stream()
                        .map(reading -> reading.key() + " " + (reading.time() == null ? "" : reading.time() + " ")
                                + reading.values())
                        .collect(joining(", ")))
                .isEqualTo(expected);
    }

    @Test
    void aMangledMessageIsReadOrRefused() throws IOException {
        byte[] good =
                "[{\"a\":{\"b\":[1.5e3,null]},\"time\":1767225600.5,\"tag\":\"x\",\"value\":\"ON\"},{\"ts\":\"2026-03-14 1:02\",\"c\":2}]"
                        .getBytes(UTF_8);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            byte[] message =
                    Arrays.copyOf(good, random.nextInt(8) == 0 ? random.nextInt(good.length) + 1 : good.length);
            message[random.nextInt(message.length)] =
                    random.nextBoolean() ? good[random.nextInt(good.length)] : (byte) random.nextInt();
            try {
                assertThat(Decoders.with(Map.of()).decode("k", "", message)).isNotEmpty();
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 2900);
    }

    @Test
    void tagsThatComeSeparatelyAreLinedUp() throws IOException {
        assertThat(samples(0, "1 b=1", "1 a=2", "2 b=3", "2 a=4", "3 a=5", "4 a=6", "4 c=9", "4 b=7"))
                .containsExactly("1 [2.0, 1.0]", "2 [4.0, 3.0]", "3 [5.0, NaN]", "4 [6.0, 7.0]");
        assertThat(samples(2, "0 a=1", "1 a=3", "4 a=5", "6 a=7")).containsExactly("0 [2.0]", "2 [2.0]", "4 [5.0]");
    }

    @Test
    void whatComesAgainIsLeftOutButOneWrongTimeBlocksNothing() throws IOException {
        assertThat(samples(
                        0, "5 a=1", "6 a=2", "7 a=3", "6 a=2", "7 a=3", "7 a=4", "999 a=5", "8 a=6", "1 a=7", "2 a=8"))
                .extracting(sample -> sample.split(" ", 2)[0])
                .containsExactly("5", "6", "7", "7", "999", "8", "1", "2");
    }

    /** Takes partial readings such as "SECOND TAG=VALUE", with the state going through bytes before each. */
    private static List<String> samples(long stepSeconds, String... readings) throws IOException {
        List<String> samples = new ArrayList<>();
        Assembler assembler = new Assembler(List.of(), stepSeconds * Spans.SECOND);
        for (String reading : readings) {
            byte[] state = StateWriter.bytesOf(assembler);
            assembler = new Assembler(List.of(), stepSeconds * Spans.SECOND);
            assembler.restore(new StateReader(state));
            String[] parts = reading.split("[ =]", -1);
            assembler.add(
                    new Reading(
                            "k",
                            Instant.ofEpochSecond(Long.parseLong(parts[0])),
                            Map.of(parts[1], Double.valueOf(parts[2])),
                            true),
                    (channels, time, values) -> samples.add(time / Spans.SECOND + " " + Arrays.toString(values)));
        }
        return samples;
    }
}
