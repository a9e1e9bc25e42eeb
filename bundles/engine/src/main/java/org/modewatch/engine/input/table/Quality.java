package org.modewatch.engine.input.table;

import org.modewatch.api.input.Rows;
import org.modewatch.engine.input.cell.Vocabulary;

/** Reads a column that says whether the values beside it can be trusted. */
final class Quality {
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

    boolean isGood(Rows rows) {
        double code = rows.number(column);
        if (Double.isNaN(code)) {
            return Vocabulary.isGoodGrade(Vocabulary.word(rows.text(column)));
        }
        classic |= isClassicGood(code);
        return code >= (classic ? CLASSIC_GOOD : 0) && code < UA_UNCERTAIN;
    }

    private static boolean isClassicGood(double code) {
        return code >= CLASSIC_GOOD && code < CLASSIC_END;
    }
}
