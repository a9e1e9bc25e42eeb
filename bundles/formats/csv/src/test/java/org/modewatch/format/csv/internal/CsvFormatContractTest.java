package org.modewatch.format.csv.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import org.modewatch.api.input.FormatFactory;
import org.modewatch.testkit.FormatContract;

class CsvFormatContractTest extends FormatContract {
    @Override
    protected FormatFactory factory() {
        return new CsvFormatFactory();
    }

    @Override
    protected byte[] encode(List<String> columns, double[][] rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row).mapToObj(Double::toString).collect(joining(",")))
                .collect(joining("\n", String.join(",", columns) + "\n", "\n"))
                .getBytes(UTF_8);
    }
}
