package org.modewatch.format.csv.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;

/**
 * How the table is laid out.
 *
 * @param sample a typical row
 * @param leastWidth a row may lack the columns past this, which are unnamed or hold comments
 * @param timeParts how many cells, from the sample's first time on, are one column
 * @param heading the header and its rows of units
 * @param titles the other lines above the data
 */
record Layout(
        Shape sample,
        List<String> columns,
        int leastWidth,
        int timeParts,
        List<Line> heading,
        List<Line> titles,
        List<String> remarks) {
    private static final String ADVICE =
            "check the quotes, or settle the layout with --set source.delimiter=NAME or --set source.header=LINE (or none)";

    /** Reads what stands above the data, and leaves {@code source} at the first row. */
    static Layout read(Lines source, Options options) throws IOException {
        Top top = new Top(options);
        Shape sample = top.readSample(source);
        List<Line> lines = top.lines();
        Heading finder = new Heading(lines, sample);
        Shape header = switch (options.headerLine()) {
            case Options.FIND_HEADER -> finder.find();
            case Options.NO_HEADER -> null;
            default -> Shape.above(sample, lines.get(0).uncommented());
        };
        List<Line> heading = new ArrayList<>();
        if (header != null) {
            heading.add(header.line());
            heading.addAll(finder.unitsBelow(header));
        }
        long dataLine = header == null
                ? finder.firstDataLine(options.headerLine() == Options.NO_HEADER)
                : heading.get(heading.size() - 1).number() + 1;
        long topLine = header == null ? dataLine : header.line().number();
        List<Line> titles = Stream.concat(top.skipped().stream(), lines.stream())
                .filter(line -> line.number() < topLine && !line.isBlank())
                .toList();
        source.putBack(lines.stream().filter(line -> line.number() >= dataLine).toList());
        source.quoteAfter(String.valueOf(sample.delimiter().symbol()));
        return of(sample, header, heading, titles);
    }

    private static Layout of(Shape sample, @Nullable Shape header, List<Line> heading, List<Line> titles) {
        List<String> remarks = new ArrayList<>(List.of(sample.delimiter().description()));
        skipped(titles.size(), "title line", "title lines").ifPresent(remarks::add);
        skipped(heading.size() - 1, "row of units", "rows of units").ifPresent(remarks::add);
        if (header == null) {
            remarks.add("no header");
            return new Layout(
                    sample,
                    sample.cells().stream().map(cell -> "").toList(),
                    sample.width(),
                    1,
                    heading,
                    titles,
                    remarks);
        }
        if (header.width() > Cells.MAX_COLUMNS) {
            throw tooManyColumns(header.line().number());
        }
        if (header.strayText()) {
            throw strayText(header.line().number());
        }
        int timeParts = header.joinsTimeOf(sample) ? sample.timeParts() : 1;
        List<String> columns = new ArrayList<>(header.cells()
                .subList(0, Math.max(header.extent(), Math.min(header.width(), sample.width()))));
        if (header.isOneShortOf(sample)) {
            columns.add(0, "");
            remarks.add("first column unnamed");
        }
        if (columns.isEmpty()) {
            throw Line.fault(header.line().number(), "the header is empty; " + ADVICE);
        }
        int leastWidth = Math.min(columns.size(), Math.max(header.neededWidth(), sample.extent()));
        return new Layout(sample, List.copyOf(columns), leastWidth, timeParts, heading, titles, remarks);
    }

    static Optional<String> skipped(long count, String one, String many) {
        return count <= 0 ? Optional.empty() : Optional.of("skipped " + count + " " + (count == 1 ? one : many));
    }

    /** Cuts {@code row} into this table's columns. */
    void split(Cells row) {
        row.split(sample.delimiter());
        if (timeParts > 1 && row.count() == columns.size() + timeParts - 1) {
            for (int part = 1; part < timeParts; part++) {
                row.join(sample.kinds().indexOf(Kind.TIME));
            }
        }
    }

    boolean fits(Cells row) {
        return !row.hasStrayText()
                && row.count() >= leastWidth
                && row.count() <= Cells.MAX_COLUMNS
                && row.extent() <= columns.size();
    }

    /** Returns the fault of a row that does not fit. */
    BadInputException misfit(Cells row) {
        if (row.count() > Cells.MAX_COLUMNS) {
            return tooManyColumns(row.number());
        }
        if (row.hasStrayText()) {
            return strayText(row.number());
        }
        return ragged(row.number(), row.count(), heading.isEmpty() ? "first row" : "header", columns.size());
    }

    static BadInputException ragged(long line, int cells, int names) {
        return ragged(line, cells, "header", names);
    }

    private static BadInputException ragged(long line, int cells, String model, int width) {
        return Line.fault(
                line,
                "the row has " + cells + (cells == 1 ? " cell" : " cells") + ", but the " + model + " has " + width
                        + "; " + ADVICE);
    }

    static BadInputException tooManyColumns(long line) {
        return Line.fault(
                line, "more than the limit of " + Cells.MAX_COLUMNS + " columns; is each sample on a line of its own?");
    }

    private static BadInputException strayText(long line) {
        return Line.fault(
                line, "text follows a closing quote, or a quote is not closed; write a quote within quotes as \"\"");
    }
}
