package org.modewatch.format.json.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Rows;
import org.modewatch.decoding.Faults;
import org.modewatch.decoding.Numbers;
import org.slf4j.LoggerFactory;

/** One row for each record, in the columns that the first records have. The bytes stay the caller's to close. */
final class JsonRows implements Rows {
    private static final int HEAD_RECORDS = 1000;
    private static final int HEAD_CHARACTERS = 1 << 20;
    private static final int MOST_LEADING_FAULTS = 10;
    private static final int MOST_LATE_FIELDS = 100;

    private final Splitter splitter;
    private final Deque<Entry> head = new ArrayDeque<>();
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> late = new LinkedHashSet<>();
    private final boolean named;
    private final List<String> fields;
    private Map<String, String> cells = Map.of();
    private long line;
    private long firstLateLine;

    JsonRows(Splitter splitter) throws IOException {
        this.splitter = splitter;
        Entry first = readFirst();
        named = first.named();
        known.addAll(first.cells().keySet());
        if (named) {
            readHead();
        }
        if (known.isEmpty()) {
            throw new BadInputException("line " + first.line() + ": the record has no fields");
        }
        fields = List.copyOf(known);
    }

    private Entry readFirst() throws IOException {
        Entry entry;
        while (head.size() < MOST_LEADING_FAULTS && (entry = splitter.next()) != null) {
            head.add(entry);
            if (entry.fault() == null) {
                return entry;
            }
        }
        throw new BadInputException(
                head.isEmpty()
                        ? "the input has no records"
                        : "line " + head.getFirst().line() + ": "
                                + head.getFirst().fault());
    }

    /** Learns further fields from the records that are already there; a live input is never waited for. */
    private void readHead() throws IOException {
        long held = 0;
        Entry entry;
        while (head.size() < HEAD_RECORDS
                && held < HEAD_CHARACTERS
                && splitter.arrived()
                && (entry = splitter.next()) != null) {
            head.add(entry);
            for (Map.Entry<String, String> cell : entry.cells().entrySet()) {
                held += cell.getKey().length() + cell.getValue().length() + 16;
                if (entry.named() && known.size() < Entry.MOST_COLUMNS) {
                    known.add(cell.getKey());
                }
            }
        }
    }

    @Override
    public List<String> columns() {
        return named ? fields : Collections.nCopies(fields.size(), "");
    }

    @Override
    public boolean next() throws IOException {
        Entry entry = head.isEmpty() ? splitter.next() : head.remove();
        if (entry == null) {
            return false;
        }
        line = entry.line();
        cells = entry.cells();
        String fault = entry.fault();
        if (fault != null) {
            throw fault(fault);
        }
        if (entry.named() != named) {
            throw fault(
                    named
                            ? "the record is not an object, but the first is"
                            : "the record is an object, but the first is not");
        }
        if (!named && !cells.keySet().equals(known)) {
            throw fault("the row's " + cells.size() + " values do not match the " + known.size() + " of the first row");
        }
        cells.forEach(this::noteIfLate);
        return true;
    }

    private void noteIfLate(String field, String value) {
        if (!known.contains(field) && !value.isEmpty() && late.size() < MOST_LATE_FIELDS && late.add(field)) {
            firstLateLine = late.size() == 1 ? line : firstLateLine;
            // A followed file has no last row, after which the remarks would be shown.
            LoggerFactory.getLogger(JsonRows.class)
                    .warn("line {}: skipping the field {}, which the first records lack", line, Faults.quote(field));
        }
    }

    @Override
    public boolean ready() {
        return !head.isEmpty() || splitter.ready();
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public String text(int column) {
        return cells.getOrDefault(fields.get(column), "");
    }

    @Override
    public double number(int column) {
        return Numbers.parse(text(column));
    }

    @Override
    public List<String> remarks() {
        return late.isEmpty()
                ? List.of()
                : List.of("skipped fields that the first records lack, from line " + firstLateLine + " on: "
                        + Faults.quote(List.copyOf(late)));
    }

    private BadInputException fault(String cause) {
        return new BadInputException("line " + line + ": " + cause);
    }
}
