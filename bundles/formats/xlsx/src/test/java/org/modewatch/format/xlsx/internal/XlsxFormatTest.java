package org.modewatch.format.xlsx.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.input.FormatFactory;
import org.modewatch.api.input.Rows;
import org.modewatch.decoding.Numbers;
import org.modewatch.testkit.FormatContract;

class XlsxFormatTest extends FormatContract {
    private static final List<String> STYLES = List.of("0", "22", "21", "164", "165", "46", "14");

    @Override
    protected FormatFactory factory() {
        return new XlsxFormatFactory();
    }

    @Override
    protected byte[] encode(List<String> columns, double[][] rows) throws IOException {
        return zip(parts(String.join("|", columns)
                + Arrays.stream(rows).map(row -> "\n" + row[0] + "|" + row[1]).collect(Collectors.joining())));
    }

    @Test
    void findsTheTableWhereverItLies() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int width = random.nextInt(2, 6);
            boolean named = random.nextInt(4) > 0;
            List<String> table = new ArrayList<>(List.of(IntStream.range(0, width)
                    .mapToObj(at -> named ? "tag" + at : "")
                    .collect(Collectors.joining("|"))));
            for (int row = random.nextInt(2, 9); row > 0; row--) {
                table.add(random.ints(width).mapToObj(Integer::toString).collect(Collectors.joining("|")));
            }
            List<String> titles = named
                    ? List.of("", "Report", "Report\n45000@1", "Plant|North\nInterval|5\n", "Plant:|North")
                    : List.of("", "Report");
            String text = titles.get(random.nextInt(titles.size())) + "\n" + table.get(0)
                    + (named && random.nextBoolean() ? "\ns" + "|°C".repeat(width - 1) : "") + "\n"
                    + String.join("\n".repeat(random.nextInt(1, 3)), table.subList(1, table.size()));

            assertThat(read(parts(text.replace("\n", "\n" + "|".repeat(random.nextInt(3)))), ""))
                    .as(text)
                    .isEqualTo(table);
        }
    }

    @Test
    void keepsRowsThatOnlyLookLikeHeaders() throws IOException {
        for (String text : List.of(
                "time|101|102\n1|2|3",
                "|v\n1|2",
                "tag|v\nT1|5\nT1|Bad\nT1|6",
                "a|b\nBad|Bad\n1|2",
                "a|b\nON|OFF\nON|ON")) {
            assertThat(read(parts(text), "")).isEqualTo(text.lines().toList());
        }
    }

    @Test
    void givesTimesAsIsoTextInBothDateSystems() throws IOException {
        Map<String, String> parts = parts("a|b|c|d|e|f\n45351.49999999999@1|0.25@2|45351.00000142@3|3.5@4|1.5@5|59@6");
        assertThat(read(parts, ""))
                .endsWith("2024-02-29T12:00:00|06:00:00|2024-02-29T00:00:00.123|3.5|36:00:00|1900-02-28T00:00:00");

        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("<sheets>", "<workbookPr date1904='1'/><sheets>"));
        assertThat(read(parts, "").get(1)).startsWith("2028-03-01T12:00:00|06:00:00|");
    }

    @Test
    void readsErrorsBooleansFormulasAndNumbersInText() throws IOException {
        String row =
                "t='e'><v>#N/A</v>|t='b'><v>1</v>|t='n'><f>1+1</f><v>2</v>|t='str'><f>A1</f><v>1.5</v>|t='n'><f>A1</f><v/>";
        try (Rows rows = open(zip(parts("a|b|c|d|e\n" + row)), "")) {
            assertThat(rows.next()).isTrue();
            assertThat(IntStream.range(0, 5).mapToObj(rows::text)).containsExactly("#N/A", "true", "2", "1.5", "");
            assertThat(rows.number(3)).isEqualTo(1.5);
            assertThat(rows.remarks()).anyMatch(remark -> remark.contains("empty or unsaved result"));
        }
    }

    @Test
    void passesOverACoverSheetUnlessItIsNamed() throws IOException {
        Map<String, String> parts = parts("Plant|North\nInterval|5", "v\n1\n2", "w\n3\n4");

        assertThat(read(parts, "")).containsExactly("v", "1", "2");
        assertThat(read(parts, "s2")).containsExactly("w", "3", "4");
        assertThatThrownBy(() -> read(parts, "x")).hasMessageContaining("the sheets are 'S0', 'S1', 'S2'");
    }

    @Test
    void refusesAWorkbookThatUnpacksTooFar() {
        Map<String, String> parts = parts("v\n1");
        parts.put("xl/sharedStrings.xml", "<si/>".repeat(2_000_000));

        assertThatThrownBy(() -> read(parts, "")).hasMessageContaining("unpacks to 9 MB");
    }

    @Test
    void resolvesNoExternalEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "elsewhere");
        Map<String, String> parts = parts("&x;\n1");
        parts.compute(
                "xl/worksheets/0.xml",
                (name, xml) -> "<!DOCTYPE worksheet [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>" + xml);

        assertThatThrownBy(() -> read(parts, "")).isInstanceOf(BadInputException.class);
    }

    @Test
    void readsOrRefusesMangledXml() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            Map<String, String> parts = parts("a|b\n45000@1|2\n45001@3|x");
            parts.compute(List.copyOf(parts.keySet()).get(random.nextInt(parts.size())), (name, xml) -> {
                int at = random.nextInt(xml.length());
                return xml.substring(0, at) + "9Z-<'".charAt(random.nextInt(5)) + xml.substring(at + 1);
            });
            try {
                read(parts, "");
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private Rows open(byte[] bytes, String sheet) throws IOException {
        return factory().create(Settings.of(Map.of("sheet", sheet))).open(new ByteArrayInputStream(bytes));
    }

    private List<String> read(Map<String, String> parts, String sheet) throws IOException {
        try (Rows rows = open(zip(parts), sheet)) {
            List<String> lines = new ArrayList<>(List.of(String.join("|", rows.columns())));
            while (rows.next()) {
                lines.add(IntStream.range(0, rows.columns().size())
                        .mapToObj(rows::text)
                        .collect(Collectors.joining("|")));
            }
            return lines;
        }
    }

    /** Each sheet is lines of cells between bars. A cell is text, a number, a number@style, or XML from "t=" on. */
    private static Map<String, String> parts(String... sheets) {
        Map<String, String> parts = new TreeMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int at = 0; at < sheets.length; at++) {
            list.append("<sheet name='S#' sheetId='#' r:id='r#'/>".replace("#", "" + at));
            links.append("<Relationship Id='r#' Target='worksheets/#.xml'/>".replace("#", "" + at));
            parts.put("xl/worksheets/" + at + ".xml", sheet(sheets[at]));
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmt numFmtId='164' formatCode='[$-407]DD.MM.YYYY hh:mm'/><numFmt numFmtId='165' formatCode='[Red]0.0 \"days\"\\h'/><cellXfs>"
                        + STYLES.stream()
                                .map(id -> "<xf numFmtId='" + id + "'/>")
                                .collect(Collectors.joining()) + "</cellXfs></styleSheet>");
        return parts;
    }

    private static String sheet(String text) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        int row = 0;
        for (String line : text.lines().toList()) {
            xml.append("<row r='").append(++row).append("'>");
            char column = 'A';
            for (String cell : line.split("\\|", -1)) {
                String[] styled = (cell + "@0").split("@", -1);
                String content = Double.isNaN(Numbers.parse(styled[0]))
                        ? "t='inlineStr'><is><t>" + cell + "</t></is>"
                        : "s='" + styled[1] + "'><v>" + styled[0] + "</v>";
                xml.append("<c r='" + column++ + row + "' " + (cell.startsWith("t=") ? cell : content) + "</c>");
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
