package org.modewatch.format.csv.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Rows;

class BadRowsTest {
    private static final List<String> BAD = List.of("1,2,3", "1", "\0\0\0\0", "5,\0", "7".repeat(Lines.MAX_LENGTH + 9));

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void readingGoesOnAfterEachKindOfBadRow(String lineEnd) throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("x,y"));
        List<String> expected = new ArrayList<>();
        for (int line = 2; line <= 100; line++) {
            boolean bad = line == 90 || (line > 2 && random.nextInt(4) == 0);
            lines.add(
                    line == 90
                            ? "1,\"open"
                            : bad ? BAD.get(line > 80 ? 0 : random.nextInt(BAD.size())) : line + ",0.5");
            expected.add(line + (bad ? " refused" : " read as " + line));
        }

        List<String> outcomes = new ArrayList<>();
        byte[] bytes = (String.join(lineEnd, lines) + lineEnd).getBytes(UTF_8);
        try (Rows rows = new CsvFormatFactory().create(Settings.DEFAULTS).open(new ByteArrayInputStream(bytes))) {
            for (boolean more = true; more && outcomes.size() <= expected.size(); ) {
                try {
                    more = rows.next() && outcomes.add(rows.line() + " read as " + rows.text(0));
                    rows.ready(); // which may meet the next fault early
                } catch (BadInputException refusal) {
                    assertThat(refusal).hasMessageStartingWith("line " + rows.line() + ": ");
                    outcomes.add(rows.line() + " refused");
                }
            }
        }
        assertThat(outcomes).isEqualTo(expected);
    }
}
