package org.modewatch.format.csv.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Rows;

/** The rows of delimited text. The bytes stay the caller's to close. */
final class CsvRows implements Rows {
    private static final int MAX_ROWS_AHEAD = 1000;
    private static final Pattern DELIMITED = Pattern.compile("[,;|\t]");

    private final Decoder decoder;
    private final Lines lines;
    private final Layout layout;
    private final Asides asides;
    private final Numbers numbers;
    private final boolean oneColumnAssumed;

    private Cells row = new Cells();
    private double[] values;
    private long line;
    private boolean isEmptyRow;

    /** The next row that holds something, once it has arrived. */
    private Cells coming = new Cells();

    private double[] comingValues;
    private boolean arrived;
    private boolean decided;
    private @Nullable BadInputException fault;

    /** Empty rows are held back until a further row shows that they are among the data. */
    private long emptyRows;

    private long firstEmptyLine;
    private boolean withinData;

    CsvRows(InputStream bytes, Options options) throws IOException {
        decoder = new Decoder(bytes, options.encoding());
        lines = new Lines(decoder);
        layout = Layout.read(lines, options);
        asides = new Asides(layout, options.headerLine() > 0);
        int width = layout.columns().size();
        Delimiter delimiter = layout.sample().delimiter();
        numbers = new Numbers(width, delimiter, options.decimal());
        oneColumnAssumed = delimiter.isNone() && options.delimiter() == null;
        values = new double[width];
        comingValues = new double[width];
    }

    @Override
    public List<String> columns() {
        return layout.columns();
    }

    @Override
    public boolean next() throws IOException {
        try {
            return advance();
        } catch (BadRow leftBehind) {
            line = leftBehind.line();
            fault = null;
            throw leftBehind;
        }
    }

    private boolean advance() throws IOException {
        if (fault != null) {
            throw fault;
        }
        if (!arrived && !fetch(true)) {
            return false;
        }
        if (!decided) {
            lookAheadForDecimalMark();
        }
        isEmptyRow = emptyRows > 0;
        if (isEmptyRow) {
            emptyRows--;
            line = firstEmptyLine++;
            return true;
        }
        Cells spareCells = row;
        double[] spareValues = values;
        row = coming;
        values = comingValues;
        coming = spareCells;
        comingValues = spareValues;
        line = row.number();
        arrived = false;
        return true;
    }

    @Override
    public boolean ready() {
        try {
            return fault != null || ((arrived || fetch(false)) && decided);
        } catch (BadInputException e) {
            fault = e;
            return true;
        } catch (IOException e) {
            throw new IllegalStateException("nothing is read without waiting", e);
        }
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public String text(int column) {
        Objects.checkIndex(column, values.length);
        return isEmptyRow ? "" : row.text(column);
    }

    @Override
    public double number(int column) {
        return isEmptyRow ? Double.NaN : values[column];
    }

    @Override
    public List<String> remarks() {
        return Stream.of(
                        layout.remarks(),
                        numbers.remarks(),
                        decoder.remark().stream().toList(),
                        asides.remarks())
                .flatMap(List::stream)
                .toList();
    }

    private boolean fetch(boolean wait) throws IOException {
        while (!arrived && lines.read(coming, wait)) {
            layout.split(coming);
            if (isEmpty(coming)) {
                holdEmptyRow();
            } else if (!asides.takeComment(coming)) {
                arrived = !asides.takeRepeat(coming) && readValues();
                withinData = arrived;
                emptyRows = arrived ? emptyRows : 0;
            }
        }
        return arrived;
    }

    /** A pair of quotes is how a single column's empty cell is written on purpose. */
    private boolean isEmpty(Cells cells) {
        return cells.extent() == 0 && !(values.length == 1 && cells.count() == 1 && cells.isQuoted(0));
    }

    private void holdEmptyRow() {
        if (values.length == 1 ? withinData : coming.count() > 1) {
            firstEmptyLine = emptyRows++ == 0 ? coming.number() : firstEmptyLine;
        }
    }

    /** Returns false for a header. */
    private boolean readValues() {
        if (!layout.fits(coming)) {
            throw new BadRow(coming.number(), layout.misfit(coming));
        }
        decided = numbers.read(coming, comingValues, false);
        for (double value : comingValues) {
            if (!Double.isNaN(value)) {
                return true;
            }
        }
        if (oneColumnAssumed && !coming.isQuoted(0)) {
            refuseSecondColumn(coming.text(0).strip());
        }
        return !asides.takeNames(coming);
    }

    private void refuseSecondColumn(String text) {
        if (DELIMITED.matcher(text).find() && Kind.of(text) == Kind.WORD) {
            throw new BadRow(
                    coming.number(),
                    Line.fault(
                            coming.number(),
                            "the row has a delimiter, but those above have one column; settle the layout with --set source.header=LINE or --set source.delimiter=NAME (or none)"));
        }
    }

    private void lookAheadForDecimalMark() throws IOException {
        List<Line> ahead = new ArrayList<>();
        Cells later = new Cells();
        double[] unused = new double[values.length];
        int chars = 0;
        try {
            while (!decided && ahead.size() < MAX_ROWS_AHEAD && chars < Lines.MAX_LENGTH && lines.read(later, true)) {
                ahead.add(later.line());
                chars += later.length();
                layout.split(later);
                if (layout.fits(later) && !asides.isComment(later)) {
                    numbers.readEvident(later, unused);
                    decided = numbers.read(coming, comingValues, false);
                }
            }
        } finally {
            lines.putBack(ahead);
        }
        decided = numbers.read(coming, comingValues, true);
        if (!decided) {
            throw numbers.undecided(coming);
        }
    }
}
