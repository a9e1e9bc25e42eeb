package org.modewatch.format.csv.internal;

import java.util.regex.Pattern;

/** What a cell looks like, as far as that helps to tell data from the lines above it. */
enum Kind {
    EMPTY,
    NUMBER,
    TIME,
    /** A word that stands in for a reading. */
    MISSING,
    /** A word that a switch or a quality column holds. */
    STATE,
    WORD;

    private static final int LONGEST_TIME = 64;
    private static final String CLOCK = "\\d{1,4}:\\d\\d(:\\d\\d([.,:]\\d+)?)?";
    private static final String DATE =
            "(\\p{L}{2,9},? )?(\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}|\\d{1,4}\\.?[-/ ]?\\p{L}{3,9}\\.?[-/ ]?\\d{2,4}|\\p{L}{3,9} \\d{1,2},? \\d{4})";
    private static final Pattern TIMES = Pattern.compile(
            "(?i)((?=\\d|mon|tue|wed|thu|fri|sat|sun|jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)" + DATE
                    + "(,?[ T_:-]+(" + CLOCK + "|\\d\\d?\\.\\d\\d[.\\d]*))?|" + CLOCK
                    + "|\\d{8}[T_ ][\\d:.]{4,})( ?[AP]M)?( ?(Z|UTC|GMT|[A-Z]{1,3}T))?( ?[-+]\\d\\d:?\\d{0,2})?(\\[.*])?");
    private static final Pattern MISSING_WORDS = Pattern.compile(
            "(?i)[-+]?(nan|inf|infinity)|n/?a|n\\.a\\.|nat|null|none|nil|missing|[-?*]+|#(n/a|nv|[a-z/0]+[!?]|#+)|(bad|uncertain)([ _][a-z _]*)?|i/o timeout|timeout|no (data|sample|result|value)|(comm|calc|scan) (fail|failed|off)|shutdown|pt created|intf shut|not connect(ed)?|(over|under) ?range|err|error|invalid|offline");
    private static final Pattern STATE_WORDS =
            Pattern.compile("(?i)on|off|true|false|yes|no|good|ok|opened|closed|running|stopped");

    static Kind of(String cell) {
        String text = cell.strip();
        if (text.isEmpty()) {
            return EMPTY;
        }
        if (Decimals.isNumber(text)) {
            return NUMBER;
        }
        if (text.length() > LONGEST_TIME) {
            return WORD;
        }
        if (TIMES.matcher(text).matches()) {
            return TIME;
        }
        if (MISSING_WORDS.matcher(text).matches()) {
            return MISSING;
        }
        return STATE_WORDS.matcher(text).matches() ? STATE : WORD;
    }

    boolean isValue() {
        return this == NUMBER || this == TIME;
    }
}
