package org.modewatch.format.xlsx.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Rows;
import org.modewatch.decoding.Faults;
import org.modewatch.decoding.SpooledFile;

/** The rows of the table on one sheet. */
final class XlsxRows implements Rows {
    private final Path file;
    private final ReadableWorkbook workbook;
    private final Lines lines;
    private final Table table;
    private final Deque<Line> head;
    private final List<String> sheetRemarks = new ArrayList<>();
    private Map<Integer, Value> cells = Map.of();
    private long line;
    private long strayCells;
    private long firstStrayLine;

    private XlsxRows(Path file, ReadableWorkbook workbook, Dates dates, String wanted) throws IOException {
        this.file = file;
        this.workbook = workbook;
        List<Sheet> sheets = workbook.getSheets().toList();
        Sheet sheet = wanted.isEmpty() ? firstWithTable(sheets, dates) : named(sheets, wanted);
        lines = new Lines(sheet.openStream().iterator(), dates); // closed with the workbook
        table = Table.find(lines);
        if (table.names().isEmpty()) {
            throw new BadInputException("the sheet " + Faults.quote(sheet.getName()) + " is empty");
        }
        head = new ArrayDeque<>(table.body());
        sheetRemarks.add("sheet " + Faults.quote(sheet.getName()));
        if (wanted.isEmpty() && sheets.size() > 1) {
            List<String> others = sheets.stream()
                    .filter(other -> !other.equals(sheet))
                    .map(Sheet::getName)
                    .toList();
            sheetRemarks.add("skipped " + Faults.quote(others) + " (the setting sheet chooses another)");
        }
    }

    static XlsxRows open(Path file, String sheet) throws IOException {
        Archive archive = Archive.check(file);
        ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(archive.hasStyles(), false));
        try {
            return new XlsxRows(file, workbook, new Dates(archive.from1904()), sheet);
        } catch (IOException | RuntimeException | Error e) {
            workbook.close();
            throw e;
        }
    }

    private static Sheet named(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no sheet " + Faults.quote(name) + "; the sheets are "
                        + Faults.quote(sheets.stream().map(Sheet::getName).toList())));
    }

    private static Sheet firstWithTable(List<Sheet> sheets, Dates dates) throws IOException {
        Sheet best = sheets.get(0);
        int highest = 0;
        for (Sheet sheet : sheets) {
            if (sheets.size() > 1 && highest < 2 && sheet.getVisibility() == SheetVisibility.VISIBLE) {
                try (Stream<Row> rows = sheet.openStream()) {
                    int plausibility =
                            Table.find(new Lines(rows.iterator(), dates)).plausibility();
                    best = plausibility > highest ? sheet : best;
                    highest = Math.max(highest, plausibility);
                }
            }
        }
        return best;
    }

    @Override
    public List<String> columns() {
        return table.names();
    }

    @Override
    public boolean next() {
        Line next = head.isEmpty()
                ? Faults.blamingFile("workbook", () -> Optional.ofNullable(lines.next()))
                        .orElse(null)
                : head.remove();
        if (next == null) {
            return false;
        }
        line = next.number();
        cells = next.cells()
                .subMap(table.firstColumn(), table.firstColumn() + table.names().size());
        firstStrayLine = strayCells == 0 ? line : firstStrayLine;
        strayCells += next.width() - cells.size();
        return true;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public String text(int column) {
        Value value = cells.get(table.firstColumn() + column);
        return value == null ? "" : value.text();
    }

    @Override
    public double number(int column) {
        Value value = cells.get(table.firstColumn() + column);
        return value == null ? Double.NaN : value.number();
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>(sheetRemarks);
        remarks.addAll(table.remarks());
        if (strayCells > 0) {
            remarks.add("skipped cells beside the table: " + strayCells + ", from line " + firstStrayLine + " on");
        }
        if (lines.unsavedFormulas() > 0) {
            remarks.add("formulas with an empty or unsaved result: " + lines.unsavedFormulas());
        }
        return remarks;
    }

    @Override
    public void close() throws IOException {
        try {
            workbook.close();
        } finally {
            SpooledFile.remove(file);
        }
    }
}
