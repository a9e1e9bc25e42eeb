package org.modewatch.engine.input.table;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Rows;

/** Rows of which the first can be looked at before they are read. No more of them are fetched than are looked at. */
public final class Lookahead implements Rows {
    private static final long MOST_HEAD_BYTES = 12 << 20;

    private final Rows rows;
    private final boolean live;
    private final List<Row> head = new ArrayList<>();
    private long headBytes;
    private boolean ended;

    /** Ends the looking ahead, and is thrown when its turn comes. */
    private @Nullable BadInputException fault;

    // The rows after the head that a search has passed.
    private @Nullable FileChannel overflow;
    private DataInputStream overflowed = new DataInputStream(InputStream.nullInputStream());
    private long overflowRows;

    private int replayed;
    private @Nullable Row current;

    public Lookahead(Rows rows, boolean live) {
        this.rows = rows;
        this.live = live;
    }

    /** Returns whether further rows may be a long time coming. */
    boolean isLive() {
        return live;
    }

    /** Returns the first rows, as many as are consumed and fit in memory. */
    Stream<Row> head() {
        return IntStream.iterate(0, this::has, row -> row + 1).mapToObj(head::get);
    }

    /** Returns up to {@code most} first rows; of live input just one, so that nothing waits for it. */
    Stream<Row> glimpse(int most) {
        return head().limit(live ? 1 : most);
    }

    /** Shows rows from the start to {@code enough}, however many it takes, but only once. Live input is not awaited. */
    void search(Predicate<Row> enough) throws IOException {
        for (int row = 0; (row < head.size() || mayGoOn()) && has(row); row++) {
            if (enough.test(head.get(row))) {
                return;
            }
        }
        if (!ended && mayGoOn()) {
            searchBeyondHead(enough);
        }
    }

    /** Returns the fault that ended the looking ahead, if one did. */
    Optional<BadInputException> fault() {
        return Optional.ofNullable(fault);
    }

    private void searchBeyondHead(Predicate<Row> enough) throws IOException {
        overflow = Scratch.open();
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(overflow)));
        for (boolean found = false; !found && mayGoOn() && fetch(); overflowRows++) {
            Row row = Row.copy(rows);
            row.write(out);
            found = enough.test(row);
        }
        out.flush();
        overflowed = new DataInputStream(new BufferedInputStream(Channels.newInputStream(overflow.position(0))));
    }

    private boolean mayGoOn() {
        return !live || rows.ready();
    }

    private boolean has(int row) {
        if (row == head.size() && headBytes < MOST_HEAD_BYTES && fetch()) {
            head.add(Row.copy(rows));
            headBytes += head.get(row).weight();
        }
        return row < head.size();
    }

    private boolean fetch() {
        try {
            ended = ended || !rows.next();
        } catch (BadInputException e) {
            fault = e;
            ended = true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return !ended;
    }

    @Override
    public boolean next() throws IOException {
        current = null;
        if (replayed < head.size()) {
            current = head.get(replayed++);
        } else if (overflowRows > 0) {
            overflowRows--;
            current = Row.read(overflowed, columns().size());
        } else if (fault != null) {
            BadInputException due = fault;
            fault = null;
            ended = false;
            throw due;
        }
        return current != null || (!ended && rows.next());
    }

    @Override
    public boolean ready() {
        return replayed < head.size() || overflowRows > 0 || ended || rows.ready();
    }

    @Override
    public List<String> columns() {
        return rows.columns();
    }

    @Override
    public long line() {
        return current == null ? rows.line() : current.line();
    }

    @Override
    public String text(int column) {
        return current == null ? rows.text(column) : current.text(column);
    }

    @Override
    public double number(int column) {
        return current == null ? rows.number(column) : current.number(column);
    }

    @Override
    public double rate() {
        return rows.rate();
    }

    @Override
    public List<String> remarks() {
        return rows.remarks();
    }

    /** Leaves the rows beneath open. */
    @Override
    public void close() throws IOException {
        if (overflow != null) {
            overflow.close();
        }
    }
}
