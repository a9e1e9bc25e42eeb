package org.modewatch.format.csv.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A line near the top, as one delimiter would cut it. */
record Shape(
        Line line, Delimiter delimiter, List<String> cells, List<Kind> kinds, boolean startsQuoted, boolean strayText) {
    private static final Pattern TIME_NAME =
            Pattern.compile("(?i)\\W*(t|ts|(date|time|zeit|datum|fecha|hora|temps).*)");
    private static final Pattern OPEN_QUOTE = Pattern.compile("^[^\"]* \"[^\"]*+$");
    private static final Pattern DELIMITED = Pattern.compile("[;|]|\\S\t+\\S|,\\S");
    private static final Pattern UNIT = Pattern.compile(
            "[\\[(].*[\\])]|.*[°º%‰µμ²³Ω℃].*|\\w{1,4}(\\^?\\d)?/\\w{1,4}(\\^?\\d)?|[-1]|[kMGmunhcd]?(s|m|g|V|A|W|Wh|VA|[vV][aA][rR]|Hz|Pa|N|Nm|J|bar[ag]?|[lL]|m[23]|S|Ohm)|[KCFh]"
                    + "|(?i:units?|sec(ond)?s?|min|hr|yr|mo|dy|deg ?[a-z]*|celsius|kelvin|rpm|psi[ag]?|pp[mb]|[gl]pm|cfm|dba?|lu?x|ph|pct|percent|volts?|amps?|watts?|bar|kwh?|hz|mmhg|ft|in|lbs?|counts?|bool|utc|ts|rn|smp|avg|tot|max|std|(yy|dd|hh|mm/).*)");

    static Shape of(Line line, Delimiter delimiter) {
        Cells cells = new Cells();
        cells.load(line);
        cells.split(delimiter);
        List<String> texts = cells.texts();
        return new Shape(
                line,
                delimiter,
                texts,
                texts.stream().map(Kind::of).toList(),
                cells.count() > 0 && cells.isQuoted(0),
                cells.hasStrayText());
    }

    /** Cuts {@code line} as names for {@code row}. Among aligned columns, a name may hold single spaces. */
    static Shape above(Shape row, Line line) {
        Shape plain = of(line, row.delimiter);
        if (!row.delimiter.isSpaces() || plain.width() == row.width()) {
            return plain;
        }
        Shape aligned = of(new Line(line.number(), line.text().strip().replaceAll("\\s{2,}|\t", "\t")), Delimiter.TAB);
        return aligned.width() > 1 && aligned.fits(row) ? aligned : plain;
    }

    /** Returns whether the quotes show that the delimiter is another. */
    boolean isMiscut() {
        return strayText
                || (!delimiter.isSpaces()
                        && cells.stream()
                                .anyMatch(cell -> OPEN_QUOTE.matcher(cell).find()));
    }

    int width() {
        return cells.size();
    }

    Kind kind(int column) {
        return column >= 0 && column < width() ? kinds.get(column) : Kind.EMPTY;
    }

    /** Returns the kind of the first cell that is not empty. */
    Kind lead() {
        return kinds.stream().filter(kind -> kind != Kind.EMPTY).findFirst().orElse(Kind.EMPTY);
    }

    /** Returns whether the line reads better as numbers with commas in them and spaces between, as 1,5 200,5 does. */
    boolean cutsNumbers() {
        if (!delimiter.equals(Delimiter.COMMA)
                || line.text().contains(", ")
                || line.text().contains(" ,")) {
            return false;
        }
        Shape spaced = of(line, Delimiter.SPACES);
        List<String> withCommas =
                spaced.cells.stream().filter(cell -> cell.contains(",")).toList();
        return spaced.width() > 1
                && !spaced.strayText
                && withCommas.stream().allMatch(Decimals::isNumber)
                && (withCommas.size() > 1
                        || (spaced.width() > 2 && spaced.kind(0) == Kind.NUMBER)
                        || spaced.count(Kind.WORD) < Math.max(1, count(Kind.WORD)));
    }

    int count(Kind kind) {
        return (int) kinds.stream().filter(kind::equals).count();
    }

    int values() {
        return count(Kind.NUMBER) + count(Kind.TIME);
    }

    int filled() {
        return width() - count(Kind.EMPTY);
    }

    int distinct() {
        return (int) cells.stream()
                .map(String::strip)
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .count();
    }

    /** Returns the width without the empty cells at the end. */
    int extent() {
        int extent = width();
        while (extent > 0 && kind(extent - 1) == Kind.EMPTY) {
            extent--;
        }
        return extent;
    }

    /** Returns how many cells a row under these names needs. LabVIEW leaves out a last column of comments. */
    int neededWidth() {
        int extent = extent();
        return extent > 2 && cells.get(extent - 1).strip().equalsIgnoreCase("comment") ? extent - 1 : extent;
    }

    /** Returns whether the cells could be names: none is a value, and most are no readings either. */
    boolean isNames() {
        return values() == 0 && count(Kind.WORD) > 0 && 2 * count(Kind.WORD) >= filled() - count(Kind.STATE);
    }

    boolean namesTime() {
        return cells.stream().anyMatch(cell -> TIME_NAME.matcher(cell).matches());
    }

    boolean isUnit(int column) {
        String cell = cells.get(column).strip();
        return cell.length() < 40 && UNIT.matcher(cell).matches();
    }

    /** Returns whether the cells are 0, 1, 2 and so on, perhaps after an empty one, as pandas names columns. */
    boolean isCounting() {
        int from = kind(0) == Kind.EMPTY ? 1 : 0;
        return width() > 2
                && IntStream.range(from, width()).allMatch(i -> cells.get(i).equals(Integer.toString(i - from)));
    }

    /** Returns whether this line has a cell for each of {@code row}'s, apart from the usual exceptions. */
    boolean fits(Shape row) {
        if (delimiter.isNone()) {
            return startsQuoted ? !strayText : !DELIMITED.matcher(line.text()).find();
        }
        if (isMiscut()) {
            return false;
        }
        boolean trailingDelimiters =
                width() >= row.extent() && neededWidth() <= row.width() && (width() > 1 || row.width() == 1);
        return trailingDelimiters || isOneShortOf(row) || joinsTimeOf(row);
    }

    /** Returns whether this line lacks the name of {@code row}'s first column. */
    boolean isOneShortOf(Shape row) {
        return width() == row.extent() - 1 && (width() > 1 || (startsQuoted && row.startsQuoted)) && !joinsTimeOf(row);
    }

    /** Returns whether this line has one name for what spaces cut into a date and a time in {@code row}. */
    boolean joinsTimeOf(Shape row) {
        return row.timeParts() > 1 && width() == row.width() - row.timeParts() + 1;
    }

    /** Returns how many cells spaces have made of the first time: a date, a clock time and perhaps AM or PM. */
    int timeParts() {
        int date = kinds.indexOf(Kind.TIME);
        if (!delimiter.isSpaces() || date < 0 || kind(date + 1) != Kind.TIME) {
            return 1;
        }
        return date + 2 < width() && cells.get(date + 2).matches("(?i)[AP]M") ? 3 : 2;
    }
}
