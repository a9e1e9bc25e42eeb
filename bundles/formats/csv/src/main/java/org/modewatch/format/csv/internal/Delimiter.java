package org.modewatch.format.csv.internal;

import java.util.List;

/** What stands between cells. A space stands for any run of spaces and tabs. */
record Delimiter(char symbol) {
    static final Delimiter TAB = new Delimiter('\t');
    static final Delimiter SEMICOLON = new Delimiter(';');
    static final Delimiter PIPE = new Delimiter('|');
    static final Delimiter COMMA = new Delimiter(',');
    static final Delimiter SPACES = new Delimiter(' ');
    /** For a single column. No line holds this character. */
    static final Delimiter NONE = new Delimiter('\0');

    /** The likelier a delimiter is to be part of a cell, the later it comes. */
    static final List<Delimiter> USUAL = List.of(TAB, SEMICOLON, PIPE, COMMA, SPACES, NONE);

    boolean isSpaces() {
        return symbol == ' ';
    }

    boolean isNone() {
        return symbol == '\0';
    }

    /** Returns whether this is a character that seldom occurs in titles and names. */
    boolean isDistinct() {
        return !isSpaces() && !isNone();
    }

    String description() {
        return switch (symbol) {
            case '\t' -> "tabs";
            case ';' -> "semicolons";
            case '|' -> "pipes";
            case ',' -> "commas";
            case ' ' -> "spaces";
            case '\0' -> "one column";
            default -> "delimiter '" + symbol + "'";
        };
    }
}
