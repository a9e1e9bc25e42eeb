package org.modewatch.engine.input.table;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewatch.engine.input.cell.Clock;
import org.modewatch.engine.input.cell.Names;
import org.modewatch.engine.input.cell.NumericTime;
import org.modewatch.engine.input.cell.Stamp;

/**
 * Where a table has its times.
 *
 * @param main the column of times, or of dates
 * @param clock the column of times of day that go with those dates, or {@link Names#ABSENT}
 */
record TimeColumns(int main, int clock) {
    private static final String UNIT = "(utc|local|s|sec|seconds|ms|us|µs|ns|min|h)?";
    private static final Pattern NAME = Pattern.compile("(utc|local|unix|epoch|elapsed|event|source|relative)?"
            + "(time|timestamp|datetime|date|zeit|zeitstempel|datum|uhrzeit|epoch|elapsed)" + UNIT);

    /** Could as well be a temperature. */
    private static final Pattern SHORT_NAME = Pattern.compile("(t|ts|seconds)" + UNIT);

    private static final int ROWS_TO_SEE_A_TIME = 3;
    private static final int ROWS_TO_SEE_A_RISE = 20;

    /** Finds them among the {@code free} columns, by their names, or else by what they hold. */
    static Optional<TimeColumns> find(Names names, Lookahead rows, List<Integer> free) {
        List<Predicate<Integer>> clues = List.of(
                column -> names.isLike(column, NAME) && holdsDates(rows, column),
                column -> holdsDates(rows, column),
                column -> names.isLike(column, NAME) || holdsTimes(rows, column),
                column -> names.size() > 1 && isRisingNumber(names, rows, column));
        return clues.stream()
                .flatMap(clue -> free.stream().filter(clue).limit(1))
                .findFirst()
                .map(main -> around(main, names, rows, free));
    }

    /** Takes {@code main}, and if that has only a date or only a time of day, its other half from among {@code free}. */
    static TimeColumns around(int main, Names names, Lookahead rows, List<Integer> free) {
        Stream<Integer> others = free.stream().filter(column -> column != main);
        if (!holdsDates(rows, main)
                || (holdsClock(names, rows, main) && names.get(main).matches("(?i)time|.*zeit"))) {
            return others.filter(column -> holdsClock(names, rows, main) && holdsOnlyDates(rows, column))
                    .findFirst()
                    .map(date -> new TimeColumns(date, main))
                    .orElse(new TimeColumns(main, Names.ABSENT));
        }
        return new TimeColumns(
                main,
                others.filter(column -> holdsOnlyDates(rows, main) && holdsClock(names, rows, column))
                        .findFirst()
                        .orElse(Names.ABSENT));
    }

    /** Returns whether a column holds dates or times of day, written as text. */
    static boolean holdsTimes(Lookahead rows, int column) {
        return first(rows, column).isPresent();
    }

    /** Reads the times of one row, given its cells. */
    Optional<Stamp> stamp(IntFunction<String> cells) {
        Optional<Stamp> stamp = Stamp.parse(cells.apply(main).strip());
        return clock == Names.ABSENT
                ? stamp
                : stamp.flatMap(
                        date -> Stamp.parseClock(cells.apply(clock).strip()).map(time -> time.on(date.day())));
    }

    /** Returns the time of one row, given its cells as text and its main cell as a number. */
    Clock.Written in(IntFunction<String> cells, double number) {
        return new Clock.Written() {
            @Override
            public String text() {
                return TimeColumns.this.text(cells);
            }

            @Override
            public double number() {
                return number;
            }

            @Override
            public Optional<Stamp> stamp() {
                return TimeColumns.this.stamp(cells);
            }
        };
    }

    String text(IntFunction<String> cells) {
        return clock == Names.ABSENT ? cells.apply(main) : cells.apply(main) + " " + cells.apply(clock);
    }

    List<Integer> columns() {
        return clock == Names.ABSENT ? List.of(main) : List.of(main, clock);
    }

    private static Optional<Stamp> first(Lookahead rows, int column) {
        return rows.glimpse(ROWS_TO_SEE_A_TIME)
                .filter(row -> !row.text(column).isEmpty())
                .findFirst()
                .filter(row -> !row.isNumber(column))
                .flatMap(row -> Stamp.parse(row.text(column)));
    }

    private static boolean holdsDates(Lookahead rows, int column) {
        return first(rows, column).map(Stamp::day).isPresent();
    }

    /** Spreadsheets write a bare date as its midnight. */
    private static boolean holdsOnlyDates(Lookahead rows, int column) {
        return first(rows, column)
                .filter(stamp -> stamp.day() != null
                        && (stamp.clock() == null || stamp.clock().toNanoOfDay() == 0))
                .isPresent();
    }

    /** 10.03.04 is a time of day only under a name that says so. */
    private static boolean holdsClock(Names names, Lookahead rows, int column) {
        return (names.isLike(column, NAME) || (holdsTimes(rows, column) && !holdsDates(rows, column)))
                && rows.head()
                        .limit(1)
                        .anyMatch(row -> Stamp.parseClock(row.text(column)).isPresent());
    }

    private static boolean isRisingNumber(Names names, Lookahead rows, int column) {
        boolean epoch = rows.head().limit(1).anyMatch(row -> NumericTime.isRecentEpoch(row.number(column)));
        boolean named = names.isLike(column, SHORT_NAME);
        if (!named && !(epoch && column == 0)) {
            return false;
        }
        if (rows.isLive() || (named && epoch)) {
            return named && (epoch || names.get(column).startsWith("t"));
        }
        double[] values = rows.head()
                .limit(ROWS_TO_SEE_A_RISE)
                .mapToDouble(row -> row.number(column))
                .toArray();
        return values.length > 2 && isSteady(values);
    }

    /** Returns whether all steps go the same way, and none is twice the first. */
    private static boolean isSteady(double[] values) {
        double step = values[1] - values[0];
        return IntStream.range(1, values.length)
                .mapToDouble(row -> (values[row] - values[row - 1]) / step)
                .allMatch(ratio -> ratio > 0.5 && ratio < 2.5);
    }
}
