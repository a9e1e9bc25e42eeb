package org.modewatch.engine.input;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Format;
import org.modewatch.api.input.FormatFactory;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Mailbox;
import org.modewatch.api.input.Rows;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.input.table.Lookahead;
import org.modewatch.engine.input.table.SampleReader;
import org.modewatch.engine.input.table.TableReader;
import org.modewatch.engine.sample.Receiver;

/** Cuts a source's rows into blocks of samples, and passes each on as soon as it is full or the source has to wait. */
public final class BlockIntake implements Intake {
    private final InputOptions options;
    private final Receiver receiver;
    private boolean live;

    public BlockIntake(InputOptions options, Receiver receiver) {
        this.options = options;
        this.receiver = receiver;
    }

    @Override
    public void read(String name, InputStream bytes) throws IOException {
        Stage<FormatFactory> format = options.formatFor(name);
        receiver.begun();
        try (Rows rows = open(format.create(FormatFactory::create), name, bytes)) {
            read(name, rows);
            receiver.note(
                    "format",
                    Stream.concat(Stream.of(format.plugin().name()), rows.remarks().stream())
                            .collect(joining(", ")));
        }
    }

    @Override
    public void read(String name, Rows rows) throws IOException {
        receiver.begun();
        try (Lookahead lookahead = new Lookahead(rows, live)) {
            new TableReader(name, lookahead, options.choices(), receiver).run();
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    @Override
    public void live() {
        live = true;
        receiver.begun();
    }

    @Override
    public Mailbox mailbox() throws IOException {
        Optional<Mailbox> mailbox = receiver.mailbox();
        return mailbox.isPresent() ? mailbox.get() : Intake.super.mailbox();
    }

    @Override
    public void stalled(String reason) {
        receiver.stalled(reason);
        receiver.begun();
    }

    @Override
    public void progress(double share) {
        receiver.progress(share);
    }

    @Override
    public long bookmark(String bookmark) {
        return receiver.bookmark(bookmark);
    }

    @Override
    public Optional<String> lastBookmark() {
        return receiver.lastBookmark();
    }

    private static Rows open(Format format, String name, InputStream bytes) throws IOException {
        try {
            return format.open(new FilterInputStream(bytes) {
                @Override
                public void close() {} // the bytes belong to the source
            });
        } catch (BadInputException e) {
            throw SampleReader.located(name, e);
        }
    }
}
