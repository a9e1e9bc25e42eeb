package org.modewatch.engine.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.input.cell.Choices;
import org.modewatch.engine.input.cell.Names;
import org.modewatch.engine.input.cell.Phrases;
import org.modewatch.engine.sample.Notes;

/** Finds the {@link Layout} of a table from the user's choices, its names and its first rows. */
final class Survey {
    private final Names names;
    private final Lookahead rows;
    private final Choices choices;
    private final Notes notes;
    private final Clues clues;

    /** The columns that have no part yet. */
    private final List<Integer> free;

    private final List<String> skipped = new ArrayList<>();

    private Survey(Lookahead rows, Choices choices, Notes notes) {
        this.rows = rows;
        this.choices = choices;
        this.notes = notes;
        names = new Names(rows.columns());
        clues = new Clues(names, rows, choices.missing());
        free = new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
    }

    static Layout of(Lookahead rows, Choices choices, Notes notes) {
        Survey survey = new Survey(rows, choices, notes);
        Layout layout = survey.layout();
        if (!survey.skipped.isEmpty()) {
            notes.note("left out", Phrases.list(survey.skipped));
        }
        return layout;
    }

    private Layout layout() {
        int key = take(names.find(choices.key()));
        List<Integer> chosen = choices.columns().stream().map(names::search).toList();
        free.removeAll(chosen);
        choices.ignore().forEach(name -> take(names.search(name)));
        int tag = take(names.find(choices.tag()));
        int value = take(names.find(choices.value()));
        Optional<TimeColumns> time = time();
        time.ifPresent(found -> free.removeAll(found.columns()));
        List<Integer> qualities = takeAll(clues::isQuality);
        if (time.isPresent() && chosen.stream().allMatch(column -> column == Names.ABSENT)) {
            tag = tag == Names.ABSENT ? take(findTag(time.get(), value)) : tag;
        }
        if (tag == Names.ABSENT) {
            return wide(time, key, qualities);
        }
        if (time.isEmpty()) {
            throw new BadInputException("tags cannot be lined up without times; name their column with --time");
        }
        return tall(time, key, tag, value == Names.ABSENT ? take(findValue()) : value, qualities);
    }

    private Optional<TimeColumns> time() {
        if (names.search(choices.time()) == Names.ABSENT && choices.time().contains(",")) {
            List<Integer> both = names.findAll(List.of(choices.time().split(",", 2)));
            return both.size() == 2 ? Optional.of(new TimeColumns(both.get(0), both.get(1))) : Optional.empty();
        }
        int named = names.find(choices.time());
        return named == Names.ABSENT
                ? TimeColumns.find(names, rows, free)
                : Optional.of(TimeColumns.around(named, names, rows, free));
    }

    /** A table is long if its names say so, or if it has one column of words and one more, and begins with one time. */
    private int findTag(TimeColumns time, int value) {
        if (value != Names.ABSENT || first(clues::isNamedValue) != Names.ABSENT) {
            int named = first(column -> clues.isNamedTag(column) && (clues.holdsWords(column) || free.size() <= 2));
            if (named != Names.ABSENT) {
                return named;
            }
        }
        int words = free.size() == 2 ? first(clues::holdsWords) : Names.ABSENT;
        if (words == Names.ABSENT) {
            return Names.ABSENT;
        }
        List<Row> two = rows.glimpse(2).toList();
        boolean together = two.size() == 2
                && time.text(two.get(0)::text).equals(time.text(two.get(1)::text))
                && !two.get(0).text(words).equals(two.get(1).text(words));
        return together || clues.isNamedTag(words) ? words : Names.ABSENT;
    }

    private int findValue() {
        int named = first(clues::isNamedValue);
        if (named == Names.ABSENT && free.size() != 1) {
            throw new BadInputException("name the column that holds the tags' values with --value-column");
        }
        return named == Names.ABSENT ? free.get(0) : named;
    }

    private Layout tall(Optional<TimeColumns> time, int key, int tag, int value, List<Integer> graded) {
        List<Integer> qualities = graded.isEmpty() ? takeAll(clues::isQualityCode) : graded;
        free.stream()
                .filter(clues::isNamedLikeNoSensor)
                .forEach(column ->
                        notes.warn("if column '" + names.get(column) + "' tells machines apart, name it with --key"));
        skip(column -> true, "beside the tags");
        return new Layout(names, time, key, tag, List.of(value), qualities, List.of());
    }

    private Layout wide(Optional<TimeColumns> time, int key, List<Integer> qualities) {
        List<Integer> ignored = names.findAll(choices.ignore());
        List<Integer> values = new ArrayList<>(names.findAll(choices.columns()));
        values.removeAll(ignored);
        values.remove((Integer) key);
        time.ifPresent(found -> values.removeAll(found.columns()));
        List<Integer> empty = List.of();
        if (choices.columns().isEmpty()) {
            skip(column -> TimeColumns.holdsTimes(rows, column), "further times");
            empty = free.stream().allMatch(clues::isEmpty) ? empty : skip(clues::isEmpty, "empty");
            skip(clues::isFreeText, "free text");
            skip(column -> free.size() > 1 && clues.isRowNumber(column), "row numbers");
            values.addAll(free);
            values.stream()
                    .filter(clues::isNamedLikeNoSensor)
                    .map(names::get)
                    .forEach(name -> notes.warn("column '" + name
                            + "' is used as a channel, but its name is not that of a sensor; see --ignore and --key"));
        }
        if (values.isEmpty()) {
            throw new BadInputException("no column is left to analyse; the columns are " + Phrases.list(names.all()));
        }
        return new Layout(names, time, key, Names.ABSENT, values, qualities, empty);
    }

    private int first(Predicate<Integer> test) {
        return free.stream().filter(test).findFirst().orElse(Names.ABSENT);
    }

    private int take(int column) {
        free.remove((Integer) column);
        return column;
    }

    private List<Integer> takeAll(Predicate<Integer> test) {
        List<Integer> found = free.stream().filter(test).toList();
        free.removeAll(found);
        return found;
    }

    private List<Integer> skip(Predicate<Integer> test, String reason) {
        List<Integer> found = takeAll(test);
        found.forEach(column -> skipped.add(names.get(column) + " (" + reason + ")"));
        return found;
    }
}
