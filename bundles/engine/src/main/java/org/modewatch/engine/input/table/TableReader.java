package org.modewatch.engine.input.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.input.cell.Choices;
import org.modewatch.engine.input.cell.Clock;
import org.modewatch.engine.input.cell.Names;
import org.modewatch.engine.input.cell.Phrases;
import org.modewatch.engine.sample.Grid;
import org.modewatch.engine.sample.Receiver;

/** Takes one table to its end, and turns its rows into samples in the order of time. */
public final class TableReader {
    private static final int STEPS_TO_SEE_THE_ORDER = 21;

    private final String origin;
    private final Lookahead rows;
    private final Choices choices;
    private final Receiver receiver;
    private final Layout layout;
    private final Optional<TimeStyle> times;
    private @Nullable Blocks blocks;

    public TableReader(String origin, Lookahead rows, Choices choices, Receiver receiver) throws IOException {
        this.origin = origin;
        this.rows = rows;
        this.choices = choices;
        this.receiver = receiver;
        try {
            layout = Survey.of(rows, choices, receiver);
            times = layout.time().isEmpty()
                    ? Optional.empty()
                    : Optional.of(TimeStyle.of(
                            layout.time().get(), layout.names(), rows, choices.timeFormat(), choices.zone()));
            if (choices.resample() > 0 && times.isEmpty() && Double.isNaN(rows.rate())) {
                throw new BadInputException("there are no times to resample by; name their column with --time");
            }
        } catch (BadInputException e) {
            throw SampleReader.located(origin, e);
        }
        receiver.note(
                "time",
                times.map(style -> style.describe(layout.names()))
                        .orElse(Double.isNaN(rows.rate()) ? "none" : "from the sampling rate"));
    }

    public void run() throws IOException {
        if (layout.isLong()) {
            readTags(new Tags(layout, rows, choices, receiver));
        } else {
            readColumns(new Columns(layout, rows, choices.missing(), receiver));
        }
    }

    private void readColumns(Columns columns) throws IOException {
        Blocks output = new Blocks(origin, columns.channels(), receiver);
        blocks = output;
        Aligner aligner = new Aligner(Grid.every(choices.resample()), columns.channels(), output);
        boolean resampled = choices.resample() > 0;
        if (resampled) {
            rearrange(Grid.every(choices.resample()).toString());
        }
        Disorder samples = new Disorder(resampled ? aligner::addRow : output, false);
        if (isNewestFirst()) {
            rearrange("newest first, so reversed");
            try (Sorter sorter = Sorter.lastFirst(columns.channels().size())) {
                read(columns, sorter);
                sorter.replay(samples);
            }
        } else {
            read(columns, samples);
        }
        aligner.finish();
        output.finish(receiver);
        samples.report(receiver, resampled ? "such rows join the sample before them" : "the rows keep their order");
    }

    private void readTags(Tags tags) throws IOException {
        if (rows.isLive()) {
            lineUp(tags, Grid.every(choices.resample()), readings -> read(tags, readings));
            return;
        }
        try (Sorter sorter = Sorter.byTime(Tags.WIDTH)) {
            read(tags, sorter);
            try {
                tags.checkChoices();
            } catch (BadInputException e) {
                throw e.at(origin);
            }
            GridChooser chooser = new GridChooser(tags.channels().size());
            sorter.replay(chooser);
            lineUp(tags, choices.resample() > 0 ? Grid.every(choices.resample()) : chooser.grid(), sorter::replay);
        }
    }

    private interface Readings {
        void passTo(SampleSink sink) throws IOException;
    }

    private void lineUp(Tags tags, Grid grid, Readings readings) throws IOException {
        rearrange("tags in column '" + layout.names().get(layout.tag()) + "', " + grid);
        Blocks output = new Blocks(origin, tags.channels(), receiver);
        blocks = output;
        Aligner aligner = new Aligner(grid, tags.channels(), output);
        Disorder disorder = new Disorder(aligner::addReading, true);
        readings.passTo(disorder);
        aligner.finish();
        output.finish(receiver);
        disorder.report(receiver, "a tag's readings in one sample are averaged");
    }

    private void rearrange(String how) {
        receiver.note("rows", how);
        receiver.rearranged();
    }

    private void read(Cells cells, SampleSink sink) throws IOException {
        SampleReader reader = new SampleReader(origin, rows, layout, times, cells);
        while (next(reader)) {
            reader.passTo(sink);
            if (!rows.ready()) {
                flush();
            }
        }
        if (reader.timeless() > 0) {
            receiver.warn("the time is missing in " + Phrases.count(reader.timeless(), "row")
                    + "; that of the row before is used");
        }
    }

    private boolean next(SampleReader reader) throws IOException {
        try {
            return reader.next();
        } catch (BadInputException e) {
            flush(); // the good rows before a bad one count, wherever the block began
            if (!reader.canGoOn()) {
                throw e;
            }
            receiver.reject(e);
            return true;
        }
    }

    private void flush() throws IOException {
        if (blocks != null) {
            blocks.flush();
        }
    }

    /** The first step in time decides if it goes forwards; otherwise most of the first steps must go back. */
    private boolean isNewestFirst() {
        if (rows.isLive() || times.isEmpty()) {
            return false;
        }
        Clock clock = times.get().clock();
        TimeColumns columns = times.get().columns();
        int column = columns.main();
        Map<String, Long> lastTimes = new HashMap<>();
        int balance = 0;
        int steps = 0;
        try {
            for (Iterator<Row> head = rows.head().iterator();
                    balance <= 0 && steps < STEPS_TO_SEE_THE_ORDER && head.hasNext(); ) {
                Row row = head.next();
                if (!row.text(column).isEmpty()) {
                    long time = clock.read(columns.in(row::text, row.number(column)));
                    Long last = lastTimes.put(layout.key() == Names.ABSENT ? "" : row.text(layout.key()), time);
                    int direction = last == null ? 0 : Long.compare(time, last);
                    balance += direction;
                    steps += Math.abs(direction);
                }
            }
        } catch (BadInputException reportedWhenItsRowIsRead) {
            return balance < 0;
        }
        return balance < 0;
    }
}
