package org.modewatch.format.csv.internal;

/** Where a position in the text stands with regard to quotes. As in FastCSV, only a cell's start can open them. */
enum Quoting {
    /** At the start of a cell, or after a closing quote, where a second quote goes back inside. */
    CELL_START,
    PLAIN,
    INSIDE;

    /** Returns the position after a character that is a quote, a delimiter or line end, or neither. */
    Quoting after(boolean quote, boolean separator) {
        if (this == INSIDE) {
            return quote ? CELL_START : INSIDE;
        }
        if (separator) {
            return CELL_START;
        }
        return quote && this == CELL_START ? INSIDE : PLAIN;
    }
}
