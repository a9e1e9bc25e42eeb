package org.modewatch.format.csv.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;

/**
 * Reads the numbers of rows. Most show their decimal mark; one like 1,234 takes that of its column, else that of the
 * other columns, else the delimiter's usual one where that is safe.
 */
final class Numbers {
    private static final String SETTING = "--set source.decimal=point or --set source.decimal=comma";

    private final Decimals decimals = new Decimals();
    private final Delimiter delimiter;
    private final @Nullable Mark given;
    /** By column: the mark that it has shown, or that it has been read with. */
    private final @Nullable Mark[] marks;

    private final int[] ambiguousColumns;
    private final Mark[] ambiguousMarks;
    private boolean sawPoint;
    private boolean sawComma;
    private boolean sawThousands;
    private @Nullable Mark assumed;
    private String assumedFor = "";
    private int undecidedColumn;

    Numbers(int width, Delimiter delimiter, @Nullable Mark given) {
        this.delimiter = delimiter;
        this.given = given;
        marks = new Mark[width];
        Arrays.fill(marks, given);
        ambiguousColumns = new int[width];
        ambiguousMarks = new Mark[width];
    }

    /** Fills {@code values}, or returns false if only later rows can tell. With {@code lastChance}, none will. */
    boolean read(Cells row, double[] values, boolean lastChance) {
        int ambiguous = readEvident(row, values);
        for (int i = 0; i < ambiguous; i++) {
            int column = ambiguousColumns[i];
            Mark written = ambiguousMarks[i];
            if (marks[column] == null) {
                marks[column] = choose(row, column, written, lastChance);
            }
            if (marks[column] == null) {
                undecidedColumn = column;
                return false;
            }
            if (marks[column] != written) {
                values[column] = Math.rint(1000 * values[column]);
                sawThousands = true;
            }
        }
        return true;
    }

    /** Learns from the numbers that show their mark, and returns how many others there are. */
    int readEvident(Cells row, double[] values) {
        int ambiguous = 0;
        for (int column = 0; column < values.length; column++) {
            Decimals.Form form = column < row.count()
                    ? decimals.read(row.chars(), row.start(column), row.end(column))
                    : Decimals.Form.NO_NUMBER;
            boolean valid = form != Decimals.Form.NO_NUMBER;
            if (form == Decimals.Form.AMBIGUOUS) {
                ambiguousColumns[ambiguous] = column;
                ambiguousMarks[ambiguous++] = decimals.mark();
            } else if (valid && form != Decimals.Form.NEUTRAL) {
                valid = learn(row, column, form);
            }
            values[column] = valid ? decimals.value() : Double.NaN;
            sawThousands |= valid && decimals.grouped();
        }
        return ambiguous;
    }

    /** Returns the fault of the row for which {@link #read} has just returned false. */
    BadInputException undecided(Cells row) {
        return Line.fault(
                row.number(),
                quote(row, undecidedColumn)
                        + " may have a decimal mark or a thousands mark, and no number near it tells; say which mark is decimal with "
                        + SETTING);
    }

    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (assumed != null && !sawPoint && !sawComma) {
            remarks.add((assumed == Mark.POINT ? "decimal points" : "decimal commas") + " assumed for " + assumedFor);
        } else if (sawComma || given == Mark.COMMA) {
            remarks.add(sawPoint ? "decimal commas and points" : "decimal commas");
        }
        if (sawThousands) {
            remarks.add("thousands marks");
        }
        return remarks;
    }

    /** Returns whether the cell is a number under the user's setting. */
    private boolean learn(Cells row, int column, Decimals.Form form) {
        Mark shown = decimals.mark();
        if (given != null) {
            return shown == given;
        }
        boolean fraction = form == Decimals.Form.FRACTION;
        boolean refutesAssumption = fraction && assumed == shown.other() && !sawPoint && !sawComma;
        if (marks[column] == shown.other() || refutesAssumption) {
            throw Line.fault(
                    row.number(),
                    quote(row, column) + " does not fit the decimal " + (shown == Mark.POINT ? "commas" : "points")
                            + " that other rows were read with; say which mark is decimal with " + SETTING);
        }
        marks[column] = shown;
        sawPoint |= fraction && shown == Mark.POINT;
        sawComma |= fraction && shown == Mark.COMMA;
        return true;
    }

    private @Nullable Mark choose(Cells row, int column, Mark written, boolean lastChance) {
        Mark usual = delimiter.equals(Delimiter.SEMICOLON) ? Mark.COMMA : Mark.POINT;
        if (sawPoint && sawComma) {
            return written == usual && (lastChance || delimiter.equals(Delimiter.COMMA)) ? usual : null;
        }
        if (sawPoint || sawComma) {
            Mark shown = sawPoint ? Mark.POINT : Mark.COMMA;
            // Among semicolons, a time such as 18.30 is too little to turn 1,234 into thousands at once.
            boolean doubtful = shown == Mark.POINT && written == Mark.COMMA && usual == Mark.COMMA;
            return doubtful && !lastChance ? null : shown;
        }
        if (written != usual) {
            return null;
        }
        if (assumed == null) {
            assumed = usual;
            assumedFor = quote(row, column);
        }
        return usual;
    }

    private static String quote(Cells row, int column) {
        String text = row.text(column).trim();
        return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
    }
}
