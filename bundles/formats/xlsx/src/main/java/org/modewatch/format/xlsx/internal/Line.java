package org.modewatch.format.xlsx.internal;

import java.util.NavigableMap;
import java.util.regex.Pattern;

/** A row of a sheet that is not blank: its number, and its filled cells by column. */
record Line(long number, NavigableMap<Integer, Value> cells) {
    private static final Pattern UNIT = Pattern.compile(
            "(?iu)[\\[(].*[\\])]|.*[°%/²³].*|-+|units?|[munµkhcd]?(s|m|g|l|v|a|w|n|j|t|hz|pa|wh|va|var|nm|ohm|bar[ag]?)"
                    + "|sec|min|h|c|f|k|deg ?[cf]?|rpm|psi[ag]?|pp[mb]|gpm|cfm|db|lux|ph|m3|[ymdhs:. -]{5,}");

    int width() {
        return cells.size();
    }

    Value first() {
        return cells.firstEntry().getValue();
    }

    boolean isLabels() {
        return cells.values().stream().allMatch(Value::label);
    }

    boolean isUnits() {
        long units = cells.values().stream()
                .filter(cell -> UNIT.matcher(cell.text().strip()).matches())
                .count();
        return 2 * units >= width()
                && cells.values().stream()
                        .allMatch(cell -> cell.label() && !cell.text().equalsIgnoreCase("n/a"));
    }
}
