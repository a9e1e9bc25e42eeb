package org.modewatch.format.csv.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the header and its rows of units from the titles above and the data below, given a sample of that data. */
final class Heading {
    private final List<Line> lines;
    private final Shape sample;

    Heading(List<Line> lines, Shape sample) {
        this.lines = lines;
        this.sample = sample;
    }

    /** Returns the header, or null if there is none. */
    @Nullable
    Shape find() {
        Shape plain = best(lines.stream().filter(Line::isContent).toList());
        if (plain != null && isSymbol(plain)) {
            plain = null;
        }
        if (plain != null && !isSparse(plain) && !(plain.width() > 1 && isAllUnits(plain))) {
            return plain;
        }
        long before = plain != null && !isSparse(plain)
                ? plain.line().number()
                : sample.line().number() + 1;
        Shape commented = best(lines.stream()
                .filter(line -> line.isComment() && line.number() < before)
                .map(Line::uncommented)
                .filter(line -> !line.text().contains(": ") && !line.text().contains("="))
                .filter(line -> sample.width() > 1 || !line.text().strip().contains(" "))
                .filter(line -> Shape.above(sample, line).isNames())
                .toList());
        return commented == null || isSparse(commented) || hasDataAbove(commented) ? plain : commented;
    }

    /** Returns the lines right below {@code header} that describe its columns. */
    List<Line> unitsBelow(Shape header) {
        return lines.stream()
                .filter(line -> line.number() > header.line().number() && line.isContent())
                .takeWhile(line -> line.number() < sample.line().number() && describes(Shape.above(sample, line)))
                .toList();
    }

    /** Returns the line on which a table without a header starts. */
    long firstDataLine(boolean headerRuledOut) {
        Shape above = null;
        for (Line line : lines.stream().filter(Line::isContent).toList()) {
            Shape row = Shape.of(line, sample.delimiter());
            boolean fits = row.width() == sample.width() && row.fits(sample);
            if (line.equals(sample.line())
                    || row.count(Kind.WORD) == 0
                    || (fits && !(row.isNames() && isSparse(row)))) {
                if (above != null && !headerRuledOut && looksLikeHeader(above, line)) {
                    throw Layout.ragged(line.number(), row.width(), Math.max(2, above.width()));
                }
                return line.number();
            }
            above = row;
        }
        return sample.line().number();
    }

    /** Names that do not fit the rows right below them are a fault, and no title. */
    private boolean looksLikeHeader(Shape line, Line below) {
        boolean delimited = sample.delimiter().isNone()
                ? !line.fits(sample)
                : sample.delimiter().isDistinct() && line.filled() > 1;
        return delimited && line.isNames() && line.line().number() + 1 == below.number();
    }

    private @Nullable Shape best(List<Line> candidates) {
        Shape header = null;
        boolean dataSince = false;
        for (Line line : candidates) {
            Shape next = Shape.above(sample, line);
            if (line.number() > sample.line().number() || !next.fits(sample)) {
                continue;
            }
            if (couldBeHeader(next)
                    && !isAmongData(next, header, dataSince)
                    && (header == null
                            ? !dataSince || standsOverValues(next) || isSetOff(next)
                            : outranks(next, header, dataSince))) {
                header = next;
                dataSince = false;
            } else {
                dataSince |= !isSparse(next)
                        && (!next.isNames() || (header != null && next.count(Kind.MISSING) > 0 && !hasUnits(next)));
            }
        }
        return header;
    }

    /** Words that come after rows of tags and readings are one more such row, or the header again. */
    private boolean isAmongData(Shape line, @Nullable Shape header, boolean dataSince) {
        if (header != null && header.cells().equals(line.cells())) {
            return true;
        }
        return dataSince
                && !standsOverTime(line)
                && (line.count(Kind.MISSING) > 0
                        || lines.stream()
                                .filter(other -> !other.equals(line.line()))
                                .map(other -> Shape.of(other, sample.delimiter()))
                                .anyMatch(other -> other.values() > 0
                                        && other.cells()
                                                .get(0)
                                                .equals(line.cells().get(0))));
    }

    private boolean couldBeHeader(Shape line) {
        if (line.isNames()) {
            return line.count(Kind.MISSING) == 0 || sample.values() == 0 || hasWordOverValue(line);
        }
        if (line.line().number() == sample.line().number()) {
            return false;
        }
        if (line.isCounting()) {
            return line.kind(0) == Kind.EMPTY || sample.cells().stream().allMatch(cell -> cell.contains("."));
        }
        return line.kind(0) == Kind.WORD && (sample.kind(0).isValue() || (line.namesTime() && standsOverValues(line)));
    }

    /** Returns whether {@code next} makes a title of {@code header}, which stands above it. */
    private boolean outranks(Shape next, Shape header, boolean dataSince) {
        if (sample.width() == 1) {
            return outranksInOneColumn(next, header.cells().get(0).strip());
        }
        if (isSparse(header) && next.filled() > header.filled() && !dataSince) {
            return true;
        }
        if (!next.isNames()) {
            return next.namesTime() && !header.namesTime();
        }
        if (!standsOverValues(next)) {
            boolean fuller = !dataSince && next.distinct() > header.distinct() && header.kind(0) != Kind.EMPTY;
            return hasWordOverValue(next) && !hasUnits(next) && (isSetOff(next) || fuller);
        }
        if (!header.isNames() || dataSince) {
            return dataSince || !isAllUnits(next);
        }
        if (isSetOff(next) || header.cells().get(0).strip().endsWith(":")) {
            return !hasUnits(next);
        }
        return hasBetterNames(next, header);
    }

    private boolean outranksInOneColumn(Shape next, String name) {
        boolean phrase = name.contains(" ");
        boolean title = name.contains(": ")
                || (phrase && isSetOff(next))
                || (standsOverValues(next) && (phrase || isSetOff(next)));
        return title && !describes(next);
    }

    /** Compares neighbours that are both all words. */
    private boolean hasBetterNames(Shape next, Shape header) {
        if (next.namesTime() && !header.namesTime()) {
            return true;
        }
        if (hasUnits(next) || next.distinct() == 1) {
            return false;
        }
        if (next.distinct() > header.distinct()) {
            return true;
        }
        // A key with its value has two cells, and a title may have as many words as the table has columns.
        boolean fitsByChance = sample.width() == 2 || sample.delimiter().isSpaces();
        return next.namesTime() == header.namesTime()
                && (fitsByChance || (next.namesTime() && next.distinct() == header.distinct()));
    }

    /** Returns whether {@code line} has a word where data has its time or its leading number, and so is no data. */
    private boolean standsOverValues(Shape line) {
        return (line.kind(0) == Kind.WORD && below(line, 0).isValue())
                || standsOverTime(line)
                || (line.kind(0) == Kind.EMPTY
                        && line.isNames()
                        && sample.kind(0).isValue());
    }

    private boolean hasWordOverValue(Shape line) {
        return IntStream.range(0, line.width())
                .anyMatch(i -> line.kind(i) == Kind.WORD && below(line, i).isValue());
    }

    private boolean standsOverTime(Shape line) {
        return IntStream.range(0, line.width()).anyMatch(i -> line.kind(i) == Kind.WORD && below(line, i) == Kind.TIME);
    }

    private Kind below(Shape line, int column) {
        return sample.kind(line.isOneShortOf(sample) ? column + 1 : column);
    }

    private boolean describes(Shape line) {
        boolean rule = line.line().text().matches("[-=_+|\\s]*[-=_]{4}[-=_+|\\s]*") && sample.width() > 1;
        return rule
                || isUnitless(line)
                || hasUnits(line)
                || (line.isNames() && line.fits(sample) && standsOverTime(line));
    }

    /** Dashes are missing readings only in a row that has its time, where others have one. */
    private boolean isUnitless(Shape line) {
        return sample.count(Kind.TIME) > 0
                && line.cells().stream()
                        .allMatch(cell -> cell.isBlank() || cell.strip().equals("-"));
    }

    /** Returns whether at least half of what stands over the sample's values are units. */
    private boolean hasUnits(Shape line) {
        int units = 0;
        int others = 0;
        boolean named = false;
        for (int i = 0; i < line.width(); i++) {
            Kind kind = line.kind(i);
            if (kind == Kind.EMPTY || below(line, i) == Kind.WORD || below(line, i) == Kind.STATE) {
                continue;
            }
            if (line.isUnit(i)) {
                units++;
                named |= kind == Kind.WORD;
            } else if (kind == Kind.WORD) {
                others++;
            } else {
                return false;
            }
        }
        return named && units >= others && sample.values() > 0 && line.width() <= sample.width() + 1;
    }

    private boolean isAllUnits(Shape line) {
        return hasUnits(line)
                && IntStream.range(0, line.width()).allMatch(i -> line.kind(i) == Kind.EMPTY || line.isUnit(i));
    }

    /** Returns whether the line is a title that a spreadsheet has padded with delimiters. */
    private boolean isSparse(Shape line) {
        return line.extent() == 1 && sample.extent() > 1 && !line.isOneShortOf(sample);
    }

    private boolean isSetOff(Shape line) {
        return lines.stream().anyMatch(above -> above.number() == line.line().number() - 1 && above.isBlank());
    }

    private boolean hasDataAbove(Shape header) {
        return lines.stream()
                .anyMatch(line -> line.number() < header.line().number()
                        && line.isContent()
                        && isLikeSample(Shape.of(line, sample.delimiter())));
    }

    private boolean isLikeSample(Shape line) {
        return line.count(Kind.WORD) == 0 || (line.width() == sample.width() && !line.isNames());
    }

    /** In a table of words alone, a first line that soon comes again is data. */
    private boolean isSymbol(Shape header) {
        return sample.values() == 0
                && lines.stream()
                                .filter(line -> line.text().equals(header.line().text()))
                                .count()
                        > 1;
    }
}
