package org.modewatch.engine.input.message;

import java.util.regex.Pattern;
import org.modewatch.engine.input.cell.Clock;

/**
 * One value of a message.
 *
 * @param name its path, such as "motor.current"; empty for a bare value
 * @param number NaN if it is none
 */
record Field(String name, String text, double number) implements Clock.Written {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    static Field of(String name, String text) {
        String stripped = text.strip();
        return new Field(
                name, stripped, NUMBER.matcher(stripped).matches() ? Double.parseDouble(stripped) : Double.NaN);
    }

    boolean isNamed(String wanted) {
        return name.equalsIgnoreCase(wanted.replaceFirst("\\?$", ""));
    }
}
