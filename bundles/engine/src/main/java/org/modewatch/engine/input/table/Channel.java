package org.modewatch.engine.input.table;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Rows;
import org.modewatch.engine.input.cell.Missing;
import org.modewatch.engine.input.cell.Phrases;
import org.modewatch.engine.input.cell.Vocabulary;

/** Reads the cells of one channel. Its first value decides whether it holds numbers or states. */
final class Channel {
    private static final int MOST_REMEMBERED_WORDS = 64;

    private final String name;
    private final Missing missing;
    private final Sentinels sentinels = new Sentinels();
    private final Map<String, Double> states = new HashMap<>();
    private boolean hasNumbers;
    private String firstState = "";

    Channel(String name, Missing missing) {
        this.name = name;
        this.missing = missing;
    }

    String name() {
        return name;
    }

    boolean holdsStates() {
        return !firstState.isEmpty();
    }

    /** Returns the value of a cell of the present row, or NaN if it is missing. */
    double read(Rows rows, int column) {
        double number = rows.number(column);
        if (!Double.isFinite(number)) {
            return readWord(rows.text(column));
        }
        if (missing.includes(number)) {
            return Double.NaN;
        }
        if (holdsStates()) {
            throw new BadInputException(
                    "column '" + name + "' has both numbers and words such as " + Phrases.quote(firstState)
                            + "; if that is a missing value say so with --missing, or ignore the column");
        }
        hasNumbers = true;
        sentinels.watch(number);
        return number;
    }

    /** Returns a value that seems to stand for missing ones. */
    OptionalDouble likelySentinel() {
        return sentinels.likely();
    }

    private double readWord(String cell) {
        Double known = states.get(cell);
        if (known != null) {
            return known;
        }
        String word = Vocabulary.word(cell);
        if (word.isEmpty() || missing.includes(word) || (!holdsStates() && Vocabulary.isFault(word))) {
            return Double.NaN;
        }
        if (hasNumbers || (!holdsStates() && Vocabulary.isNumberLike(word))) {
            throw new BadInputException(Phrases.quote(cell) + " in column '" + name
                    + "' is not a number; correct it, declare it with --missing, or ignore the column");
        }
        firstState = holdsStates() ? firstState : cell;
        double code = Vocabulary.code(word);
        if (states.size() < MOST_REMEMBERED_WORDS) {
            states.put(cell, code);
        }
        return code;
    }
}
