package org.modewatch.format.csv.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Rows;

/** All that the format makes of some bytes. Numbers are spelled plainly, and other cells as they are. */
record Reading(List<String> columns, List<List<String>> rows, List<String> remarks) {
    static Rows open(InputStream bytes, String... settings) throws IOException {
        Map<String, String> map = new HashMap<>();
        for (String setting : settings) {
            map.put(setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
        }
        return new CsvFormatFactory().create(Settings.of(map)).open(bytes);
    }

    static Reading of(String text, String... settings) throws IOException {
        return of(text.getBytes(UTF_8), settings);
    }

    static Reading of(byte[] bytes, String... settings) throws IOException {
        return of(open(new ByteArrayInputStream(bytes), settings));
    }

    static Reading of(Rows rows) throws IOException {
        List<List<String>> table = new ArrayList<>();
        while (rows.next()) {
            rows.ready(); // must leave the present row alone
            table.add(IntStream.range(0, rows.columns().size())
                    .mapToObj(i -> Double.isNaN(rows.number(i)) ? rows.text(i) : plain(rows.number(i)))
                    .toList());
        }
        return new Reading(rows.columns(), table, rows.remarks());
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** Returns the header and the rows, with ~ between rows and ^ between cells. */
    String compact() {
        return String.join("^", columns)
                + rows.stream().map(row -> "~" + String.join("^", row)).collect(joining());
    }
}
