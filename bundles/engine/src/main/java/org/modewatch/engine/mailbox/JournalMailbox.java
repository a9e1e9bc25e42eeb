package org.modewatch.engine.mailbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.input.Mailbox;
import org.modewatch.api.input.Reading;
import org.modewatch.engine.input.message.MessageDecoder;
import org.modewatch.engine.input.message.Readings;
import org.modewatch.engine.pipeline.Faults;
import org.modewatch.engine.sample.Receiver;

/**
 * Makes input replayable by writing it to a journal. Each file there begins with the state of the {@link Assembly}, and is
 * a bookmark: after a crash it gives the same samples again, and the pipeline skips those that it has processed.
 */
public final class JournalMailbox implements Mailbox, Closeable {
    private static final String BOOKMARK = "journal ";
    private static final long LEAST_FILE_BYTES = 4 << 20;

    private final Journal journal;
    private final Rejects rejects;
    private final MessageDecoder decoder;
    private final Host host;
    private final List<Reading> added = new ArrayList<>();
    private final Set<String> keys = new HashSet<>();
    private Assembly assembly;
    private String position = "";
    private long file;
    private long bytesLeft;
    private boolean fileGaveSamples;
    private boolean open;

    /** The pipeline, as its mailbox sees it. */
    public interface Host extends Receiver {
        int mostKeys();

        /** Returns the bookmark of the last checkpoint. */
        String checkpointed();
    }

    public JournalMailbox(Path folder, MessageDecoder decoder, Host host) {
        this.decoder = decoder;
        this.host = host;
        journal = journalIn(folder);
        rejects = new Rejects(folder);
        assembly = new Assembly(decoder.chosenChannels(), decoder.step());
    }

    public static boolean isJournal(String bookmark) {
        return bookmark.startsWith(BOOKMARK);
    }

    /** Removes the journal of an earlier source, which a later one would otherwise replay. */
    public static void discard(Path folder) throws IOException {
        try (Journal old = journalIn(folder)) {
            for (long file : old.files()) {
                old.delete(file);
            }
        }
    }

    /** Gets ready for a run of the source. The first time, and after a fault, that replays the journal. */
    public synchronized void open() throws IOException {
        added.clear(); // never acknowledged, so they come again
        if (!open) {
            long resumeAt = fileOf(host.lastBookmark().orElse(""));
            for (long old : journal.files()) {
                if (old >= resumeAt) {
                    replay(old);
                }
            }
            assembly = assembly.with(decoder.chosenChannels(), decoder.step());
            keys.addAll(assembly.keys());
            startFile();
            open = true;
        }
    }

    @Override
    public synchronized Optional<String> add(String origin, String key, String channel, byte[] message)
            throws IOException {
        try {
            admit(decoder.decode(key, channel, message));
            return Optional.empty();
        } catch (BadInputException e) {
            String reason = Faults.describe(e);
            reject(origin, message, reason);
            return Optional.of(reason);
        }
    }

    @Override
    public synchronized void add(String origin, Reading reading) throws IOException {
        try {
            admit(List.of(decoder.select(reading)));
        } catch (BadInputException e) {
            reject(origin, reading.toString().getBytes(UTF_8), Faults.describe(e));
        }
    }

    @Override
    public double valueOf(String text) {
        return decoder.valueOf(text);
    }

    @Override
    public synchronized void reject(String origin, byte[] message, String reason) throws IOException {
        rejects.keep(origin, message, reason);
        host.reject(new BadInputException(origin + ": " + reason));
    }

    @Override
    public synchronized void secure(String next) throws IOException {
        if (!open) {
            throw new IOException("the pipeline takes no input at the moment");
        }
        if (added.isEmpty() && next.equals(position)) {
            return;
        }
        open = false; // until this is through: after a fault, only the journal can tell what was kept
        StateWriter out = new StateWriter();
        out.writeString(next);
        out.writeEach(added, reading -> Readings.write(reading, out));
        byte[] record = out.toBytes();
        journal.append(record);
        position = next;
        fileGaveSamples |= assembly.add(added, host) > 0;
        added.clear();
        bytesLeft -= record.length;
        if (bytesLeft < 0) {
            startFile();
        }
        open = true;
    }

    @Override
    public synchronized String position() {
        return position;
    }

    @Override
    public synchronized void close() throws IOException {
        open = false;
        journal.close();
    }

    private void admit(List<Reading> readings) {
        List<String> fresh = readings.stream()
                .map(Reading::key)
                .distinct()
                .filter(key -> !keys.contains(key))
                .toList();
        if (!fresh.isEmpty() && keys.size() + fresh.size() > host.mostKeys()) {
            throw new BadInputException("there would be more than " + host.mostKeys() + " keys; raise limits.keys");
        }
        keys.addAll(fresh);
        for (Reading reading : readings) {
            boolean needsTime = reading.time() == null && decoder.step() > 0;
            added.add(
                    needsTime
                            ? new Reading(reading.key(), Instant.now(), reading.values(), reading.partial())
                            : reading);
        }
    }

    private void replay(long old) throws IOException {
        file = old;
        fileGaveSamples = false;
        host.bookmark(BOOKMARK + old);
        boolean[] started = {false};
        long damaged = journal.read(old, record -> {
            StateReader in = new StateReader(record);
            if (started[0]) {
                position = in.readString();
                fileGaveSamples |= assembly.add(in.readEach(() -> Readings.read(in)), host) > 0;
            } else {
                in.version(1);
                position = in.readString();
                assembly = Assembly.read(in);
                started[0] = true;
            }
        });
        if (damaged > 0) {
            host.warn("the last " + damaged + " bytes of " + old
                    + ".journal are not whole, as after a crash while writing");
        }
    }

    private void startFile() throws IOException {
        StateWriter out = new StateWriter();
        out.version(1);
        out.writeString(position);
        assembly.save(out);
        byte[] first = out.toBytes();
        long previous = file;
        file = journal.start(first);
        host.bookmark(BOOKMARK + file);
        bytesLeft = Math.max(LEAST_FILE_BYTES, 4L * first.length);
        if (!fileGaveSamples) {
            journal.delete(previous);
        }
        fileGaveSamples = false;
        long checkpointed = fileOf(host.checkpointed());
        List<Long> covered =
                journal.files().stream().filter(old -> old < checkpointed).toList();
        // The last of them stays, for a store that has to fall back to the checkpoint before.
        for (long old : covered.subList(0, Math.max(0, covered.size() - 1))) {
            journal.delete(old);
        }
    }

    private static long fileOf(String bookmark) {
        return isJournal(bookmark) ? Long.parseLong(bookmark.substring(BOOKMARK.length())) : 0;
    }

    private static Journal journalIn(Path folder) {
        return new Journal(folder.resolve("journal"));
    }
}
