package org.modewatch.format.parquet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blue.strategic.parquet.ParquetWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.FormatFactory;
import org.modewatch.api.input.Rows;
import org.modewatch.testkit.FormatContract;

class ParquetFormatTest extends FormatContract {
    @TempDir
    Path folder;

    @Override
    protected FormatFactory factory() {
        return new ParquetFormatFactory();
    }

    @Override
    protected byte[] encode(List<String> columns, double[][] rows) throws IOException {
        Path file = folder.resolve("table.parquet");
        MessageType schema = MessageTypeParser.parseMessageType(
                "message m { required double " + columns.get(0) + "; optional double " + columns.get(1) + "; }");
        try (ParquetWriter<double[]> writer = ParquetWriter.writeFile(schema, file.toFile(), (row, cells) -> {
            cells.write(columns.get(0), row[0]);
            cells.write(columns.get(1), row[1]);
        })) {
            for (double[] row : rows) {
                writer.write(row);
            }
        }
        return Files.readAllBytes(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"snappy", "gzip", "zstd", "lz4"})
    void readsEveryTypeThatPyarrowWrites(String codec) throws IOException {
        String row = "7|-128|4294967295|1709210096123456789|18446744073709551615|-1.5|0.25|0.1|-12.345|true|Kühler|"
                + "1969-12-31|06:30:00|2024-02-29T12:34:56.123Z|1969-12-31T23:59:59.999999|2024-02-29T12:34:56.123456789";
        try (Rows rows = open(sample(codec))) {
            assertThat(rows.columns()).startsWith("", "i8");
            assertThat(read(rows)).containsExactly(row, "|".repeat(15), row);
            assertThat(rows.number(8)).isEqualTo(-12.345);
            assertThat(rows.number(13)).isNaN();
            assertThat(rows.remarks()).containsExactly("skipped nested columns: 'list'");
        }
    }

    @Test
    void readsSparksOldTimestamps() throws IOException {
        try (Rows rows = open(sample("int96"))) {
            assertThat(read(rows)).startsWith("2024-02-29T12:34:56.123456789", "");
        }
    }

    @Test
    void namesACompressionThatItLacks() throws IOException {
        try (Rows rows = open(sample("brotli"))) {
            assertThatThrownBy(rows::next).hasMessageContaining("BROTLI");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"snappy", "gzip", "zstd", "lz4", "int96"})
    void readsOrRefusesMangledFiles(String name) throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 100; trial++) {
            byte[] bytes = sample(name);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try (Rows rows = open(bytes)) {
                read(rows);
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources", name + ".parquet"));
    }

    private Rows open(byte[] bytes) throws IOException {
        return factory().create(settings()).open(new ByteArrayInputStream(bytes));
    }

    private static List<String> read(Rows rows) throws IOException {
        List<String> lines = new ArrayList<>();
        while (rows.next()) {
            lines.add(IntStream.range(0, rows.columns().size())
                    .mapToObj(rows::text)
                    .collect(Collectors.joining("|")));
        }
        return lines;
    }
}
