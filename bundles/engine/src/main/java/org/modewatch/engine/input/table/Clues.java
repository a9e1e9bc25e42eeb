package org.modewatch.engine.input.table;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewatch.engine.input.cell.Missing;
import org.modewatch.engine.input.cell.Names;
import org.modewatch.engine.input.cell.Vocabulary;

/** What the name and the first rows of a column say about it. Each question looks at no more rows than it must. */
record Clues(Names names, Lookahead rows, Missing missing) {
    /** The most rows that it takes to judge a column. */
    static final int ROWS = 200;

    static final Pattern QUALITY = Pattern.compile("(opc|data)?quality(code)?|qual|q|status(code)?");

    private static final Pattern ENDS_IN_QUALITY = Pattern.compile(".*(quality|qual|status|q)(code)?|");
    private static final Pattern TAG = Pattern.compile(
            "(tag|point|item|signal|variable|sensor|metric|channel|parameter|node)(name|id|index|path)?|name|field");
    private static final Pattern VALUE = Pattern.compile("(tag|point|item)?(value|val)|reading|wert");
    private static final Pattern REMARKS = Pattern.compile("(comment|remark|note|description|message)s?");
    private static final Pattern ROW_NUMBER =
            Pattern.compile("#|idx|index|nr|(row|line|record|sample|scan|frame|seq)(no|nr|num|number|id)?");

    /** Could as well be a current, a speed or a gas. */
    private static final Pattern PERHAPS_ROW_NUMBER = Pattern.compile("i|n|id|no|num");

    private static final Pattern NO_SENSOR =
            Pattern.compile("(?i)(.*[ _.-])?(labels?|class|target|anomaly|change_?point|truth"
                    + "|id|machine|device|asset|serial|year|month|day|hour|minute)|mode|(?-i).*\\p{Ll}I[dD]");
    private static final Pattern NUMBER_WITH_UNIT = Pattern.compile("[^\\p{L}\\d]*+[\\d.,'\\h]++\\D*");

    private static final int ROWS_TO_SEE_COUNTING = 20;
    private static final int MOST_QUALITY_CODES = 5;

    boolean isNamedTag(int column) {
        return names.isLike(column, TAG);
    }

    boolean isNamedValue(int column) {
        return names.isLike(column, VALUE);
    }

    boolean isNamedLikeNoSensor(int column) {
        return NO_SENSOR.matcher(names.get(column)).matches();
    }

    /** Asks for more than the name, since the quality of air or of a product is a measurement. */
    boolean isQuality(int column) {
        return names.isLike(column, ENDS_IN_QUALITY)
                && rows.glimpse(1).anyMatch(row -> Vocabulary.isGrade(Vocabulary.word(row.text(column))))
                && rows.glimpse(ROWS).map(row -> row.number(column)).distinct().count() <= MOST_QUALITY_CODES;
    }

    /** Beside tags and their values, the name is enough. */
    boolean isQualityCode(int column) {
        return names.isLike(column, QUALITY)
                && rows.glimpse(ROWS)
                        .anyMatch(
                                row -> row.isNumber(column) || row.text(column).matches("(?i)(good|bad).*|ok"));
    }

    boolean holdsWords(int column) {
        return rows.glimpse(1)
                .anyMatch(row -> isWord(row, column) && !Vocabulary.isBoolean(Vocabulary.word(row.text(column))));
    }

    boolean isEmpty(int column) {
        return (!rows.isLive() || names.isUnnamed(column))
                && firstFilled(column).isEmpty();
    }

    /** Remarks and serial numbers: words that seldom repeat. Numbers that cannot be read are refused instead. */
    boolean isFreeText(int column) {
        if (firstFilled(column).filter(row -> row.isNumber(column)).isPresent()) {
            return false;
        }
        Stream<String> words =
                rows.glimpse(ROWS).filter(row -> isWord(row, column)).map(row -> row.text(column));
        return names.isLike(column, REMARKS)
                || words.filter(NUMBER_WITH_UNIT.asMatchPredicate().negate())
                                .distinct()
                                .count()
                        > ROWS / 4;
    }

    /** Under a telling name, or none, any count will do; otherwise it must be the first column and start at 0 or 1. */
    boolean isRowNumber(int column) {
        double first = numbers(column, 1)[0];
        boolean onlyUnnamed = column == 0 && names.isUnnamed(0) && !names.isUnnamed(1);
        boolean named = onlyUnnamed || names.isLike(column, ROW_NUMBER);
        if (first % 1 != 0 || rows.isLive()) {
            return named && first % 1 == 0;
        }
        if (named || names.isLike(column, PERHAPS_ROW_NUMBER) || (column == 0 && names.isUnnamed(0))) {
            return counts(column, 2);
        }
        return column == 0 && (first == 0 || first == 1) && counts(column, ROWS_TO_SEE_COUNTING);
    }

    private boolean counts(int column, int fewestRows) {
        double[] numbers = numbers(column, ROWS_TO_SEE_COUNTING);
        return numbers.length >= fewestRows
                && IntStream.of(1, -1)
                        .anyMatch(step -> IntStream.range(1, numbers.length)
                                .allMatch(row -> numbers[row] - numbers[row - 1] == step));
    }

    /** Returns a column's first numbers; of a table without rows, one NaN. */
    private double[] numbers(int column, int most) {
        double[] numbers =
                rows.glimpse(most).mapToDouble(row -> row.number(column)).toArray();
        return numbers.length == 0 ? new double[] {Double.NaN} : numbers;
    }

    private Optional<Row> firstFilled(int column) {
        return rows.glimpse(Integer.MAX_VALUE)
                .filter(row -> !isMissing(row, column))
                .findFirst();
    }

    private boolean isWord(Row row, int column) {
        return !row.isNumber(column) && !isMissing(row, column);
    }

    private boolean isMissing(Row row, int column) {
        if (row.isNumber(column)) {
            return missing.includes(row.number(column));
        }
        String word = Vocabulary.word(row.text(column));
        return missing.includes(word) || Vocabulary.isFault(word);
    }
}
