package org.modewatch.engine.input.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.input.cell.Clock;
import org.modewatch.engine.input.cell.DateOrder;
import org.modewatch.engine.input.cell.Names;
import org.modewatch.engine.input.cell.NumericTime;
import org.modewatch.engine.input.cell.Phrases;
import org.modewatch.engine.input.cell.Stamp;
import org.modewatch.engine.input.cell.TimeFormat;

/**
 * How a table's times are written.
 *
 * @param numeric null if they are text
 * @param order of dates such as 01/02/2026, or {@code AUTO} if they are written in no such way
 * @param zone of times that name none
 */
record TimeStyle(TimeColumns columns, @Nullable NumericTime numeric, TimeFormat order, ZoneId zone) {
    private static final Set<TimeFormat> ORDERS =
            EnumSet.of(TimeFormat.DAY_FIRST, TimeFormat.MONTH_FIRST, TimeFormat.YEAR_FIRST);

    /** Such as 20260301 or 20260301143000. */
    private static final Pattern COMPACT = Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])[0-3]\\d(\\d{4}|\\d{6})?");

    static TimeStyle of(TimeColumns columns, Names names, Lookahead rows, TimeFormat format, ZoneId zone)
            throws IOException {
        int main = columns.main();
        Optional<Row> first =
                rows.head().filter(row -> !row.text(main).isEmpty()).findFirst();
        if (first.isPresent() && isNumeric(first.get(), main, format)) {
            NumericTime numeric = NumericTime.of(
                    format,
                    names.get(main),
                    first.get().number(main),
                    () -> rows.head().limit(2).anyMatch(row -> row.number(main) % 1 != 0));
            return new TimeStyle(columns, numeric, TimeFormat.AUTO, zone);
        }
        boolean open = first.flatMap(row -> columns.stamp(row::text))
                .map(Stamp::day)
                .filter(day -> day.order() == TimeFormat.AUTO)
                .isPresent();
        TimeFormat order = open && !ORDERS.contains(format) ? order(columns, rows, first.orElseThrow()) : format;
        return new TimeStyle(columns, null, order, zone);
    }

    private static boolean isNumeric(Row row, int column, TimeFormat format) {
        return row.isNumber(column)
                && !(format == TimeFormat.AUTO
                        && COMPACT.matcher(row.text(column)).matches());
    }

    private static TimeFormat order(TimeColumns columns, Lookahead rows, Row first) throws IOException {
        DateOrder order = new DateOrder();
        if (first.text(columns.main()).matches("\\d\\d?\\. ?(0?\\d|1[0-2])\\..*")) {
            return TimeFormat.DAY_FIRST; // as every country writes dates with dots
        }
        rows.search(row -> columns.stamp(row::text).filter(order::add).isPresent());
        return order.result(!rows.isLive() && rows.fault().isEmpty())
                .orElseThrow(() -> rows.fault()
                        .orElseGet(() -> new BadInputException("line " + first.line() + ": "
                                + Phrases.quote(columns.text(first::text))
                                + " could have the day or the month first, and no row tells;"
                                + " say which with --time-format day-first or month-first")));
    }

    Clock clock() {
        return new Clock(numeric, order, zone);
    }

    String describe(Names names) {
        String where = columns.columns().stream().map(names::get).collect(joining(" and "));
        String how = numeric != null ? ", " + numeric : ORDERS.contains(order) ? ", " + order.text() : "";
        return where + how + (zone.equals(ZoneOffset.UTC) ? "" : ", zone " + zone);
    }
}
