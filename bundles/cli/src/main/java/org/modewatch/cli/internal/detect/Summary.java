package org.modewatch.cli.internal.detect;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.modewatch.engine.book.Descriptions;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.book.ModeBook;
import org.modewatch.engine.book.Segment;
import org.modewatch.output.Csv;
import org.modewatch.output.Reasons;
import org.modewatch.output.Table;
import org.modewatch.output.Terminal;
import org.modewatch.output.Words;

/** Presents the segments and modes of one stream. */
final class Summary {
    private static final int MOST_SEGMENTS = 40;

    /** How many are shown at either end where there are more. */
    private static final int AT_EACH_END = 5;

    private final String title;
    private final Outcome outcome;
    private final IntPredicate isNew;
    private final List<Segment> segments;
    private final List<String> channels;
    private final Map<Integer, KnownMode> book;
    private final Map<Integer, List<Segment>> visits;

    Summary(String title, Outcome outcome, List<KnownMode> modes, List<String> channels, IntPredicate isNew) {
        this.isNew = isNew;
        this.title = title;
        this.channels = channels;
        this.outcome = outcome;
        segments = outcome.segments().stream()
                .filter(segment -> segment.mode() != 0)
                .toList();
        book = modes.stream().collect(Collectors.toMap(KnownMode::id, mode -> mode));
        visits = segments.stream().collect(Collectors.groupingBy(Segment::mode, TreeMap::new, Collectors.toList()));
    }

    void printTable(PrintWriter out, List<String> remarks) {
        out.println(Terminal.safe(title) + ": " + headline());
        out.println();
        if (!segments.isEmpty()) {
            printSegments(out);
            out.println();
            modeTable().print(out);
            out.println();
        }
        if (!remarks.isEmpty()) {
            remarks.forEach(remark -> out.println("  " + Terminal.safe(remark)));
            out.println();
        }
        if (!outcome.metachanges().isEmpty()) {
            Table table = new Table("r").row("pattern of changes changed at");
            outcome.metachanges()
                    .forEach(event ->
                            table.row(event.time() == null ? Words.number(event.index()) : Words.time(event.time())));
            table.print(out);
            out.println();
        }
    }

    void printCsv(PrintWriter out, boolean withHeader) {
        if (withHeader) {
            out.print(Csv.line("key", "start", "end", "samples", "mode", "name", "new", "startTime", "endTime"));
        }
        for (Segment segment : segments) {
            long last = segment.end() - 1;
            out.print(Csv.line(
                    outcome.key(),
                    segment.start(),
                    last,
                    segment.length(),
                    segment.mode(),
                    name(segment.mode()),
                    founds(segment) ? 1 : 0,
                    outcome.hasTimes() ? outcome.timeAt(segment.start()) : "",
                    outcome.hasTimes() ? outcome.timeAt(last) : ""));
        }
    }

    private String headline() {
        String size = Words.count(outcome.size(), "sample")
                + (outcome.emptySamples() == 0 ? "" : " (" + Words.number(outcome.emptySamples()) + " without values)")
                + (outcome.hasTimes() ? " over " + length(outcome.segments(), 1) : "")
                + (outcome.silences() == 0 ? "" : " with " + Words.count(outcome.silences(), "gap"));
        if (segments.isEmpty()) {
            return size + "; no steady mode was found";
        }
        long fresh = visits.keySet().stream().filter(isNew::test).count();
        return size + ", " + Words.count(visits.size(), "mode") + " (" + fresh + " new) in "
                + Words.count(segments.size(), "segment");
    }

    private void printSegments(PrintWriter out) {
        int count = segments.size();
        Table table = new Table("rrrlll").row("start", "end", "duration", "mode", "", "why");
        if (count <= MOST_SEGMENTS) {
            addSegments(table, 0, count);
            table.print(out);
        } else {
            addSegments(table, 0, AT_EACH_END);
            table.row("...", "", "", "", "", "");
            addSegments(table, count - AT_EACH_END, count);
            table.print(out);
            out.println(
                    "  " + Words.count(count - 2L * AT_EACH_END, "segment") + " are left out; --format csv lists all.");
        }
    }

    private void addSegments(Table table, int from, int to) {
        for (int row = from; row < to; row++) {
            Segment segment = segments.get(row);
            table.row(
                    at(segment.start()),
                    at(segment.end() - 1),
                    length(List.of(segment), 1),
                    name(segment.mode()),
                    founds(segment) ? "new" : "",
                    row == 0 ? "" : Reasons.brief(outcome.why(segments.get(row - 1), segment)));
        }
    }

    private Table modeTable() {
        Table table =
                new Table("lrrrlll").row("mode", "share", "visits", "mean stay", "", "likely next", "description");
        Descriptions descriptions = new Descriptions(List.copyOf(book.values()), channels);
        visits.forEach((mode, stays) -> table.row(
                name(mode),
                Words.percent((double) stays.stream().mapToLong(Segment::length).sum() / outcome.size()),
                stays.size(),
                length(stays, stays.size()),
                isNew.test(mode) ? "new" : "known",
                Optional.ofNullable(book.get(mode))
                        .flatMap(known -> known.usage().likelyNext())
                        .map(this::name)
                        .orElse("-"),
                descriptions.of(mode)));
        return table;
    }

    private boolean founds(Segment segment) {
        return isNew.test(segment.mode())
                && requireNonNull(visits.get(segment.mode())).get(0).equals(segment);
    }

    private String name(int mode) {
        KnownMode known = book.get(mode); // absent if a full book has dropped it since
        return known == null ? ModeBook.unnamed(mode) : known.name();
    }

    private String at(long index) {
        return outcome.hasTimes() ? Words.time(outcome.timeAt(index)) : Words.number(index);
    }

    private String length(List<Segment> parts, int divisor) {
        return outcome.hasTimes()
                ? Words.duration(parts.stream()
                        .map(outcome::duration)
                        .reduce(Duration.ZERO, Duration::plus)
                        .dividedBy(divisor))
                : Words.count(parts.stream().mapToLong(Segment::length).sum() / divisor, "sample");
    }
}
