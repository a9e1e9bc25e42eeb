package org.modewatch.format.csv.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modewatch.api.BadInputException;

/** The first lines of the input: just enough of them to hold a row that shows the table's delimiter and width. */
final class Top {
    private static final int MAX_LINES = 10_000;
    private static final int MAX_TEXT_ROWS = 100;
    private static final int MAX_CHARS = 2 * Lines.MAX_LENGTH;
    private static final int NEARBY_LINES = 8;
    /** The keys of metadata differ, so a first cell that comes this often is data. */
    private static final int RECURRENCES = 3;

    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([\t -~&&[^\"]])\"?[\\s,;]*");
    private static final Pattern FIRST_CELL_END = Pattern.compile("[,;|\t]");

    private final List<Line> lines = new ArrayList<>();
    private final List<Line> skipped = new ArrayList<>();
    private final Map<String, Integer> firstCells = new HashMap<>();
    private final Options options;
    private List<Delimiter> candidates;
    private int textRows;

    Top(Options options) {
        this.options = options;
        Delimiter given = options.delimiter();
        candidates = given == null ? Delimiter.USUAL : List.of(given);
    }

    /** Returns the lines read, from the header on if the user named its line. */
    List<Line> lines() {
        return lines;
    }

    /** Returns the lines above {@link #lines}. */
    List<Line> skipped() {
        return skipped;
    }

    /** Reads up to a line that is surely data, and returns it. Where none is sure, it returns the most typical. */
    Shape readSample(Lines source) throws IOException {
        skipToHeader(source);
        int chars = 0;
        boolean first = true;
        while (lines.size() < MAX_LINES && chars < MAX_CHARS) {
            source.quoteAfter(
                    candidates.size() == 1 ? String.valueOf(candidates.get(0).symbol()) : ",;|\t");
            Line line = source.read();
            if (line == null) {
                break;
            }
            OtherFormats.refuse(line, first);
            if (first && takeSepLine(line)) {
                continue;
            }
            first &= line.isBlank();
            lines.add(line);
            chars += line.text().length();
            if (!line.isContent() || (options.headerLine() > 0 && lines.size() == 1)) {
                continue;
            }
            Optional<Shape> sure = asData(line);
            if (sure.isPresent()) {
                return sure.get();
            }
            if (endsSearch(line)) {
                break;
            }
        }
        if (lines.size() == MAX_LINES && textRows < 2) {
            throw Line.fault(
                    MAX_LINES,
                    "no table starts within the limit of " + MAX_LINES
                            + " lines; name its first line with --set source.header=LINE");
        }
        return typical();
    }

    private void skipToHeader(Lines source) throws IOException {
        int chars = 0;
        for (int number = 1; number < options.headerLine(); number++) {
            Line line = source.read();
            if (line == null) {
                return;
            }
            chars += chars < MAX_CHARS ? line.text().length() + MAX_CHARS / MAX_LINES : 0;
            if (!takeSepLine(line) && chars < MAX_CHARS) {
                skipped.add(line);
            }
        }
    }

    private boolean takeSepLine(Line line) {
        var sep = SEP_LINE.matcher(line.text());
        if (!sep.matches()) {
            return false;
        }
        if (options.delimiter() == null) {
            candidates = List.of(new Delimiter(sep.group(1).charAt(0)));
        }
        return true;
    }

    private Optional<Shape> asData(Line line) {
        List<Shape> shapes = plausibleShapes(line);
        if (shapes.stream().anyMatch(Shape::isCounting)
                && nearby(Line::isContent).isEmpty()) {
            return Optional.empty();
        }
        return shapes.stream()
                .filter(shape -> startsLikeData(shape) && hasNamesAbove(shape))
                .findFirst()
                .or(() -> shapes.stream().filter(this::isPlainData).findFirst());
    }

    private List<Shape> plausibleShapes(Line line) {
        List<Shape> shapes = new ArrayList<>();
        for (Delimiter candidate : candidates) {
            Shape shape = Shape.of(line, candidate);
            if (isPlausible(shape)) {
                limitColumns(shape);
                shapes.add(shape);
                if (shape.values() > 1 && candidate.isDistinct() && !candidate.equals(Delimiter.COMMA)) {
                    break; // Later candidates would cut these values apart.
                }
            }
        }
        return shapes;
    }

    private boolean isPlausible(Shape row) {
        if (candidates.size() == 1) {
            return true;
        }
        if (row.isMiscut()
                || row.cutsNumbers()
                || (row.width() < 2 && !row.delimiter().isNone())) {
            return false;
        }
        return !row.delimiter().isSpaces()
                || (row.values() > 0
                        && row.cells().stream().noneMatch(cell -> cell.endsWith(",") || cell.contains(";")));
    }

    private static boolean startsLikeData(Shape row) {
        if (row.width() == 1) {
            return row.lead() == Kind.NUMBER || row.lead() == Kind.STATE;
        }
        int numbers = row.count(Kind.NUMBER);
        boolean timedReading = numbers > 0 && row.count(Kind.TIME) > 0;
        if (row.delimiter().isSpaces()) { // Titles have spaces too, and dates.
            return row.lead().isValue()
                    && row.filled() > row.count(Kind.TIME)
                    && (timedReading || 2 * row.count(Kind.WORD) < row.width());
        }
        return row.lead().isValue()
                || row.lead() == Kind.STATE
                || (row.lead() == Kind.MISSING && numbers > 0)
                || (timedReading
                        && row.kind(0) == Kind.WORD
                        && !row.namesTime()
                        && !row.cells().get(0).endsWith(":"));
    }

    private boolean hasNamesAbove(Shape row) {
        if (options.headerLine() > 0) {
            return Shape.above(row, lines.get(0).uncommented()).fits(row);
        }
        if (row.width() == 1) {
            // Only a name right above it makes one number of 1,5.
            return lines.size() > 1
                    && lines.get(lines.size() - 2).isContent()
                    && Shape.above(row, lines.get(lines.size() - 2)).fits(row);
        }
        return nearby(line -> !line.isBlank()).stream()
                .map(line -> Shape.above(row, line.uncommented()))
                .anyMatch(names -> names.isNames() && names.filled() > 1 && names.fits(row));
    }

    private boolean isPlainData(Shape row) {
        if (row.width() == 1) {
            return row.lead() == Kind.NUMBER
                    && nearby(Line::isContent).stream()
                            .limit(1)
                            .allMatch(line -> Shape.above(row, line).fits(row));
        }
        if (row.count(Kind.NUMBER) == 0 || row.filled() < 2) {
            return false;
        }
        return row.count(Kind.WORD) == 0
                || (row.lead() == Kind.TIME && row.delimiter().isDistinct());
    }

    /** Returns the few lines of a sort before the last line read, nearest first. */
    private List<Line> nearby(Predicate<Line> sort) {
        return IntStream.iterate(lines.size() - 2, i -> i >= 0, i -> i - 1)
                .mapToObj(lines::get)
                .filter(sort)
                .limit(NEARBY_LINES)
                .toList();
    }

    private boolean endsSearch(Line line) {
        String first = FIRST_CELL_END.split(line.text(), 2)[0].replace("\"", "").strip();
        if (first.startsWith("%")) {
            return false;
        }
        boolean isKey = Kind.of(first) != Kind.MISSING && first.chars().anyMatch(Character::isLetterOrDigit);
        return ++textRows == MAX_TEXT_ROWS || (isKey && firstCells.merge(first, 1, Integer::sum) == RECURRENCES);
    }

    private Shape typical() {
        List<Line> content = lines.stream().filter(Line::isContent).toList();
        if (content.isEmpty()) {
            content = lines.stream()
                    .filter(line -> !line.isBlank())
                    .map(Line::uncommented)
                    .limit(1)
                    .toList();
        }
        if (content.isEmpty()) {
            throw new BadInputException(
                    options.headerLine() > 0
                            ? "the input is empty from line " + options.headerLine() + " on, where the header should be"
                            : "the input is empty");
        }
        List<Line> tail = content.subList(Math.max(0, content.size() - NEARBY_LINES), content.size());
        Shape best = Shape.of(tail.get(tail.size() - 1), candidates.get(candidates.size() - 1));
        int bestVotes = 0;
        for (Delimiter candidate : candidates) {
            List<Line> alike = commonestWidth(tail, candidate);
            if (alike.size() > bestVotes
                    && (candidate.isSpaces() ? areSpacedRows(alike, tail) : areRows(alike, tail))) {
                bestVotes = alike.size();
                best = richest(alike, candidate);
            }
        }
        return best;
    }

    /** Returns the most lines that {@code delimiter} cuts into the same number of cells. */
    private static List<Line> commonestWidth(List<Line> lines, Delimiter delimiter) {
        Map<Integer, List<Line>> byWidth = new HashMap<>();
        List<Line> most = List.of();
        for (Line line : lines) {
            Shape shape = Shape.of(line, delimiter);
            if (shape.width() > 1 && !shape.isMiscut() && !shape.cutsNumbers()) {
                limitColumns(shape);
                List<Line> alike = byWidth.computeIfAbsent(shape.width(), width -> new ArrayList<>());
                alike.add(line);
                most = alike.size() > most.size() ? alike : most;
            }
        }
        return most;
    }

    private static boolean areRows(List<Line> alike, List<Line> tail) {
        return 2 * alike.size() >= tail.size() || (alike.size() > 1 && alike.contains(tail.get(tail.size() - 1)));
    }

    /** Symbols such as "Mode 1" hold spaces too, but their name need not. */
    private boolean areSpacedRows(List<Line> alike, List<Line> tail) {
        Shape first = Shape.of(alike.get(0), Delimiter.SPACES);
        boolean hasName = !first.isNames()
                && lines.stream()
                        .anyMatch(line -> line.number() + 1 == first.line().number()
                                && line.isContent()
                                && Shape.of(line, Delimiter.SPACES).width() == 1);
        boolean hasValues = isPlausible(richest(alike, Delimiter.SPACES));
        return alike.size() > 1
                && !hasName
                && (hasValues
                        ? areRows(alike, tail)
                        : alike.size() == tail.size()
                                && first.distinct() > 1
                                && tail.stream()
                                        .noneMatch(line -> FIRST_CELL_END
                                                .matcher(line.text())
                                                .find()));
    }

    /** Returns the last of the lines with the most values. */
    private static Shape richest(List<Line> lines, Delimiter delimiter) {
        return lines.stream()
                .map(line -> Shape.of(line, delimiter))
                .max(Comparator.comparingInt(Shape::values)
                        .thenComparingLong(shape -> shape.line().number()))
                .orElseThrow();
    }

    private static void limitColumns(Shape row) {
        if (row.width() > Cells.MAX_COLUMNS) {
            throw Layout.tooManyColumns(row.line().number());
        }
    }
}
