package org.modewatch.engine.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.plugin.Spelling;

/**
 * The part that each column of one table plays.
 *
 * @param names the names of all columns
 * @param channels the columns that hold values
 * @param time the column of times, or {@link #ABSENT}
 * @param key the column of keys, or {@link #ABSENT}
 */
record Layout(List<String> names, int[] channels, int time, int key) {
    static final int ABSENT = -1;

    private static final List<String> TIME_NAMES = List.of("time", "timestamp", "datetime", "date");

    /** Applies the user's options to a header. */
    static Layout of(List<String> names, InputOptions.Config options) {
        List<Integer> ignored = columns(names, withoutAbsentOptional(names, options.ignore()));
        List<Integer> chosen = columns(names, options.columns());
        int key = options.key().isEmpty() ? ABSENT : column(names, options.key());
        int time = !options.time().isEmpty()
                ? column(names, options.time())
                : IntStream.range(0, names.size())
                        .filter(column -> TIME_NAMES.contains(names.get(column).toLowerCase(Locale.ROOT)))
                        .filter(column -> !ignored.contains(column) && !chosen.contains(column))
                        .findFirst()
                        .orElse(ABSENT);
        IntStream candidates = chosen.isEmpty()
                ? IntStream.range(0, names.size())
                : chosen.stream().mapToInt(Integer::intValue);
        int[] channels = candidates
                .filter(column -> column != time && column != key && !ignored.contains(column))
                .distinct()
                .toArray();
        if (channels.length == 0) {
            throw new BadInputException("no column is left to analyse; the columns are " + String.join(", ", names));
        }
        return new Layout(names, channels, time, key);
    }

    static Layout ofChannels(List<String> names, List<String> channels) {
        return new Layout(
                names,
                channels.stream().mapToInt(channel -> column(names, channel)).toArray(),
                ABSENT,
                ABSENT);
    }

    List<String> channelNames() {
        return Arrays.stream(channels).mapToObj(names::get).toList();
    }

    /** A name that ends in a question mark stands for a column that need not be there. */
    private static String[] withoutAbsentOptional(List<String> names, String[] wanted) {
        Predicate<String> present = name -> names.stream().anyMatch(name::equalsIgnoreCase);
        return Arrays.stream(wanted)
                .flatMap(name -> name.endsWith("?") && !present.test(name)
                        ? Stream.of(name.substring(0, name.length() - 1)).filter(present)
                        : Stream.of(name))
                .toArray(String[]::new);
    }

    private static List<Integer> columns(List<String> names, String[] wanted) {
        return Arrays.stream(wanted).map(name -> column(names, name)).toList();
    }

    private static int column(List<String> names, String wanted) {
        String name = wanted.strip();
        return names.contains(name)
                ? names.indexOf(name)
                : IntStream.range(0, names.size())
                        .filter(column -> names.get(column).equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(Spelling.unknown("column", name, names)));
    }
}
