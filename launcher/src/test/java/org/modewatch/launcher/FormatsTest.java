package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blue.strategic.parquet.ParquetWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format, loaded as a feature of the real distribution, gives the labels of the clean CSV. */
class FormatsTest {
    @TempDir
    Path folder;

    /** Values that 16 bits hold exactly. */
    private final List<Double> values = new Machine(1)
            .rows("AB")
            .lines()
            .map(line -> Math.rint(Double.parseDouble(line) * 4096) / 32768 + 0.0)
            .toList();

    @ParameterizedTest
    @ValueSource(strings = {"json", "xlsx", "wav", "parquet"})
    void givesTheLabelsOfTheCleanFile(String format) throws IOException {
        Path file = folder.resolve("a." + format);
        switch (format) {
            case "json" -> Files.writeString(file, each("{\"x\":%s}\n"));
            case "xlsx" -> writeXlsx(file);
            case "wav" -> writeWav(file);
            default -> writeParquet(file);
        }
        List<String> clean = labels(Files.writeString(folder.resolve("a.csv"), "x\n" + each("%s\n")), "csv");

        assertThat(Machine.visits(clean)).containsExactly("1", "2");
        assertThat(labels(file, format)).isEqualTo(clean);
    }

    private List<String> labels(Path file, String format) throws IOException {
        Path labels = folder.resolve(format + "-labels.csv");
        Modewatch.run("detect", file, "--labels", labels).succeeded();
        return Machine.column(labels, "final");
    }

    private String each(String pattern) {
        return values.stream().map(pattern::formatted).collect(Collectors.joining());
    }

    private void writeXlsx(Path file) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml", "<Types/>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='S' sheetId='1' r:id='r'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='r' Target='s.xml'/></Relationships>",
                "xl/s.xml",
                        "<worksheet><sheetData><row><c t='inlineStr'><is><t>x</t></is></c></row>"
                                + each("<row><c><v>%s</v></c></row>") + "</sheetData></worksheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
    }

    private void writeWav(Path file) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(44 + 2 * values.size()).order(ByteOrder.LITTLE_ENDIAN);
        out.put("RIFF".getBytes(UTF_8))
                .putInt(out.capacity() - 8)
                .put("WAVEfmt ".getBytes(UTF_8))
                .putInt(16);
        out.putShort((short) 1)
                .putShort((short) 1)
                .putInt(1000)
                .putInt(2000)
                .putShort((short) 2)
                .putShort((short) 16);
        out.put("data".getBytes(UTF_8)).putInt(2 * values.size());
        values.forEach(value -> out.putShort((short) (value * 32768)));
        Files.write(file, out.array());
    }

    private void writeParquet(Path file) throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType("message m { required double x; }");
        try (ParquetWriter<Double> writer =
                ParquetWriter.writeFile(schema, file.toFile(), (value, cells) -> cells.write("x", value))) {
            for (Double value : values) {
                writer.write(value);
            }
        }
    }
}
