package org.modewatch.engine.input.cell;

import java.util.Locale;

/** How to read times that could be read in several ways. Public for the proxy that holds the settings. */
public enum TimeFormat {
    AUTO,
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST,
    EXCEL,
    S,
    MS,
    US,
    NS;

    public String text() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
