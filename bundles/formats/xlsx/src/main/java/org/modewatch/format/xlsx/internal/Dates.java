package org.modewatch.format.xlsx.internal;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;
import org.modewatch.decoding.IsoText;

/** Excel keeps a time as a count of days; only the cell's number format says that it is one. */
final class Dates {
    private static final long DAY_MILLIS = 86_400_000;
    private static final double LAST_DAY = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");

    private enum Kind {
        NUMBER,
        DATE,
        TIME,
        ELAPSED
    }

    private final boolean from1904;
    private final Map<Integer, Kind> kinds = new HashMap<>();

    Dates(boolean from1904) {
        this.from1904 = from1904;
    }

    /** Returns the ISO text of a cell that holds {@code days}, or null if it is not shown as a date or a time. */
    @Nullable
    String text(Cell cell, double days) {
        Integer format = cell.getDataFormatId();
        if (format == null || !(days >= 0 && days < LAST_DAY)) {
            return null;
        }
        Kind kind = kinds.computeIfAbsent(format, id -> kind(id, cell.getDataFormatString()));
        if (kind == Kind.NUMBER) {
            return null;
        }
        long millis = Math.round(days * DAY_MILLIS);
        long day = millis / DAY_MILLIS;
        LocalTime time = LocalTime.ofNanoOfDay(millis % DAY_MILLIS * 1_000_000);
        if (day == 0 && (kind != Kind.DATE || !from1904)) {
            return IsoText.of(time);
        }
        if (kind == Kind.ELAPSED) {
            return (day * 24 + time.getHour()) + IsoText.of(time).substring(2);
        }
        // Excel counts a 29 February 1900 that never was.
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, day < 60 ? 31 : 30);
        return IsoText.of(origin.plusDays(day).atTime(time));
    }

    private static Kind kind(int id, @Nullable String code) {
        if (code == null) { // built in; those from 27 and from 50 are East Asian
            if (id == 46) {
                return Kind.ELAPSED;
            }
            if ((id >= 18 && id <= 21) || id == 32 || id == 33 || id == 45 || id == 47) {
                return Kind.TIME;
            }
            return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Kind.DATE : Kind.NUMBER;
        }
        String letters = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (letters.contains("[")) {
            return Kind.ELAPSED;
        }
        if (letters.contains("y") || letters.contains("d") || letters.contains("mmm")) {
            return Kind.DATE;
        }
        return letters.contains("h") || letters.contains("s") ? Kind.TIME : Kind.NUMBER;
    }
}
