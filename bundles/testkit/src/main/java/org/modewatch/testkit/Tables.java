package org.modewatch.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.modewatch.api.input.Rows;

/** Reads rows into lists, which tests can compare. */
final class Tables {
    private Tables() {}

    /** Returns the column names and then each row, having checked that lines never count backwards. */
    static List<List<String>> read(Rows rows) throws IOException {
        List<List<String>> table = new ArrayList<>(List.of(List.copyOf(rows.columns())));
        long line = 1;
        while (rows.next()) {
            assertThat(rows.line()).as("line of row %d", table.size()).isGreaterThanOrEqualTo(line);
            line = rows.line();
            table.add(IntStream.range(0, rows.columns().size())
                    .mapToObj(rows::text)
                    .toList());
        }
        return table;
    }
}
