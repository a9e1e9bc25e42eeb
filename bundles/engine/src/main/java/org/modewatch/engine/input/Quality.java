package org.modewatch.engine.input;

import java.util.regex.Pattern;
import org.modewatch.api.input.Rows;

/** Reads a column that says whether the values beside it can be trusted. */
final class Quality {
    private static final Pattern GOOD = Pattern.compile("|good.*|ok|true|valid");
    private static final Pattern KNOWN = Pattern.compile("(good|bad|uncertain|questionable).*");

    // In OPC Classic 192 and above is good, and 0 is bad. In OPC UA 0 is good, and the two top bits mark the rest.
    private static final int CLASSIC_GOOD = 192;
    private static final int CLASSIC_END = 256;
    private static final double UA_UNCERTAIN = 1 << 30;

    private final int column;
    private boolean classic;

    Quality(int column, Lookahead rows) {
        this.column = column;
        classic = rows.glimpse(Clues.ROWS).anyMatch(row -> isClassicGood(row.number(column)));
    }

    /** Returns whether a cell tells a column of qualities from a measurement that happens to be called so. */
    static boolean isGrade(String cell) {
        return KNOWN.matcher(Vocabulary.word(cell)).matches() || cell.equals("192");
    }

    /** Returns whether a {@linkplain #isGrade grade} is a good one. */
    static boolean isGoodGrade(String cell) {
        return GOOD.matcher(Vocabulary.word(cell)).matches() || cell.equals("192");
    }

    boolean isGood(Rows rows) {
        double code = rows.number(column);
        if (Double.isNaN(code)) {
            return GOOD.matcher(Vocabulary.word(rows.text(column))).matches();
        }
        classic |= isClassicGood(code);
        return code >= (classic ? CLASSIC_GOOD : 0) && code < UA_UNCERTAIN;
    }

    private static boolean isClassicGood(double code) {
        return code >= CLASSIC_GOOD && code < CLASSIC_END;
    }
}
