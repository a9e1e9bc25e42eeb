package org.modewatch.format.xlsx.internal;

import java.util.Iterator;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;

/** Reads the rows of a sheet that are not blank. */
final class Lines {
    private static final int MOST_COLUMNS = 16_384;

    private final Iterator<Row> rows;
    private final Dates dates;
    private long number;
    private long unsavedFormulas;

    Lines(Iterator<Row> rows, Dates dates) {
        this.rows = rows;
        this.dates = dates;
    }

    /** Returns the next line, or null at the end. */
    @Nullable
    Line next() {
        while (rows.hasNext()) {
            Row row = rows.next();
            number = Math.max(number + 1, row.getRowNum());
            if (row.getCellCount() > MOST_COLUMNS) {
                throw new BadInputException("line " + number + ": the row has more than " + MOST_COLUMNS + " columns");
            }
            NavigableMap<Integer, Value> cells = new TreeMap<>();
            for (Cell cell : row) {
                Value value = cell == null ? null : Value.of(cell, dates);
                if (value != null) {
                    cells.put(cell.getColumnIndex(), value);
                } else if (cell != null && cell.getFormula() != null && cell.getValue() == null) {
                    unsavedFormulas++;
                }
            }
            if (!cells.isEmpty()) {
                return new Line(number, cells);
            }
        }
        return null;
    }

    long unsavedFormulas() {
        return unsavedFormulas;
    }
}
