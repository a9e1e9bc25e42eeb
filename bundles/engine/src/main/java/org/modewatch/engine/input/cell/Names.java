package org.modewatch.engine.input.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.plugin.Spelling;

/** The names of a table's columns, or of its tags, as users refer to them. */
public final class Names {
    public static final int ABSENT = -1;

    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)(unnamed: \\d+)?");
    private static final Pattern NOT_ESSENTIAL = Pattern.compile("\\(.*?\\)|\\[.*?]|[^\\p{L}\\d#]");

    private final List<String> written;
    private final List<String> unique = new ArrayList<>();

    /** Calls an unnamed column by its place, as "column 3", and a repeated one "x (2)". */
    public Names(List<String> written) {
        this.written = written.stream()
                .map(name -> name.strip().replaceAll("\\s*\\R\\s*", " "))
                .map(name -> PLACEHOLDER.matcher(name).matches() ? "" : name)
                .toList();
        Set<String> taken = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        for (String name : this.written) {
            String first = name.isEmpty() ? "column " + (unique.size() + 1) : name;
            String free = first;
            while (!taken.add(free)) {
                free = first + " (" + (repeats.merge(first, 1, Integer::sum) + 1) + ")";
            }
            unique.add(free);
        }
    }

    public int size() {
        return unique.size();
    }

    public List<String> all() {
        return unique;
    }

    public String get(int column) {
        return unique.get(column);
    }

    public boolean isUnnamed(int column) {
        return written.get(column).isEmpty();
    }

    /** Returns whether a name is of this kind, when taken in lower case and without units, spaces or punctuation. */
    public boolean isLike(int column, Pattern kind) {
        String essence = NOT_ESSENTIAL.matcher(written.get(column)).replaceAll("");
        return kind.matcher(essence.toLowerCase(Locale.ROOT)).matches();
    }

    /** Returns the column that a user means, regardless of case and outer spaces, or {@link #ABSENT}. */
    public int search(String wanted) {
        String name = wanted.strip();
        return unique.contains(name)
                ? unique.indexOf(name)
                : IntStream.range(0, size())
                        .filter(column -> unique.get(column).equalsIgnoreCase(name))
                        .findFirst()
                        .orElseGet(() -> name.endsWith("?") ? search(name.substring(0, name.length() - 1)) : ABSENT);
    }

    /** As {@link #search}, but refuses an unknown name, unless it is empty or ends in a question mark. */
    public int find(String wanted) {
        int column = search(wanted);
        if (column == ABSENT && !wanted.isBlank() && !wanted.endsWith("?")) {
            throw new BadInputException(Spelling.unknown("column", wanted.strip(), unique));
        }
        return column;
    }

    public List<Integer> findAll(List<String> wanted) {
        return wanted.stream()
                .map(this::find)
                .filter(column -> column != ABSENT)
                .distinct()
                .toList();
    }
}
