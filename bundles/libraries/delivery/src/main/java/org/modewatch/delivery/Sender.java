package org.modewatch.delivery;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.modewatch.api.Surroundings;
import org.modewatch.output.Words;

/** Empties a queue through a courier, in order, and tries again after each fault. */
final class Sender implements Runnable {
    private static final long IDLE_MILLIS = 1000;
    private static final long FIRST_PAUSE_MILLIS = 200;
    private static final long LONGEST_PAUSE_MILLIS = 5000;
    private static final Duration LONGEST_WISH = Duration.ofHours(1);
    private static final long MOST_REFUSED_BYTES = 4 << 20;

    private final String title;
    private final DiskQueue queue;
    private final Courier courier;
    private final Surroundings surroundings;
    private final Path refused;

    // How far the sending of the oldest file has got.
    private long file = -1;
    private int sent;

    private volatile boolean failing;
    private volatile boolean stopped;

    Sender(String title, DiskQueue queue, Courier courier, Surroundings surroundings, Path refused) {
        this.title = title;
        this.queue = queue;
        this.courier = courier;
        this.surroundings = surroundings;
        this.refused = refused;
    }

    boolean isFailing() {
        return failing;
    }

    /** For a courier that swallows the interrupt. */
    void stop() {
        stopped = true;
    }

    @Override
    public void run() {
        try {
            for (long pause = FIRST_PAUSE_MILLIS; !stopped; ) {
                try {
                    turn();
                    pause = FIRST_PAUSE_MILLIS;
                } catch (IOException | RuntimeException fault) {
                    fail(fault);
                    long wish = fault instanceof Courier.Busy busy
                            ? Collections.min(List.of(busy.pause, LONGEST_WISH)).toMillis()
                            : 0;
                    Thread.sleep(stopped ? 0 : Math.max(pause, wish));
                    pause = Math.min(LONGEST_PAUSE_MILLIS, 2 * pause);
                }
            }
        } catch (InterruptedException e) {
            stopped = true;
        } finally {
            disconnect();
        }
    }

    private void turn() throws IOException, InterruptedException {
        courier.connect();
        Optional<DiskQueue.Batch> batch = queue.peek(failing ? 0 : IDLE_MILLIS);
        if (batch.isPresent()) {
            courier.connect();
            send(batch.get());
        }
        if (failing) {
            failing = false;
            surroundings.stalled(title, "");
        }
    }

    private void send(DiskQueue.Batch batch) throws IOException, InterruptedException {
        sent = batch.file() == file ? sent : 0;
        file = batch.file();
        for (int capacity = courier.capacity(); sent < batch.lines().size(); ) {
            List<String> lines =
                    batch.lines().subList(sent, Math.min(batch.lines().size(), sent + capacity));
            try {
                courier.send(letters(lines));
                sent += lines.size();
            } catch (Courier.Refused refusal) {
                if (lines.size() == 1) {
                    keepAside(lines.get(0), refusal);
                    sent++;
                }
                capacity = 1; // to find the one that is meant
            }
        }
        queue.remove(file);
    }

    private static List<Letter> letters(List<String> lines) throws Courier.Refused {
        List<Letter> letters = new ArrayList<>();
        for (String line : lines) {
            try {
                letters.add(Letter.parse(line));
            } catch (IOException e) {
                throw new Courier.Refused("it was damaged on the disk");
            }
        }
        return letters;
    }

    private void keepAside(String line, Courier.Refused refusal) throws IOException {
        if (Files.exists(refused) && Files.size(refused) > MOST_REFUSED_BYTES) {
            Files.move(refused, refused.resolveSibling("refused.1.jsonl"), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.writeString(refused, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        surroundings.warn(title + ": an event is kept aside in " + refused + ", because " + refusal.getMessage());
    }

    private void fail(Exception fault) {
        if (!stopped) {
            failing = true;
            String reason =
                    requireNonNullElse(fault.getMessage(), fault.getClass().getSimpleName());
            surroundings.stalled(title, reason + "; " + Words.count(queue.size(), "event") + " waiting");
        }
        disconnect();
    }

    private void disconnect() {
        try {
            courier.close();
        } catch (IOException | RuntimeException e) {
            surroundings.warn(title + ": could not disconnect: " + e.getMessage());
        }
    }
}
