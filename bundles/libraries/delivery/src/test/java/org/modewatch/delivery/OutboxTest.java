package org.modewatch.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modewatch.api.Surroundings;
import org.modewatch.api.output.Event;

class OutboxTest implements Surroundings, Courier {
    @TempDir
    Path folder;

    private final List<String> arrived = new CopyOnWriteArrayList<>();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private volatile String stall = "";
    private volatile boolean down;

    @Test
    void eventsOutlastAnOutageAndARestartAndKeepTheirOrder() throws IOException {
        down = true;
        try (Outbox outbox = new Outbox("test", "peer", this, this)) {
            write(outbox, 1, 250);
            await().until(() -> stall.equals("the peer is down; 250 events waiting"));
        }
        try (Stream<Path> files = Files.walk(folder)) {
            Files.writeString(
                    files.filter(Files::isRegularFile).findAny().orElseThrow(),
                    "{\"id\":\"cut",
                    StandardOpenOption.APPEND);
        }
        try (Outbox outbox = new Outbox("test", "peer", this, this)) {
            write(outbox, 251, 260);
            await().until(() -> !stall.isEmpty());
            down = false;
            await().until(() -> arrived.size() == 260 && stall.isEmpty());
        }
        assertThat(arrived)
                .isEqualTo(IntStream.rangeClosed(1, 260)
                        .mapToObj(number -> "p/k/" + number)
                        .toList());
    }

    @Test
    void anOverflowIsCountedAndARefusedEventBlocksNoOther() throws IOException {
        down = true;
        try (Outbox outbox = new Outbox("test", "peer", this, this, 4)) {
            write(outbox, 1, 3);
            write(outbox, 665, 668);
            await().until(() -> stall.endsWith("4 events waiting"));
            down = false;
            await().until(() -> arrived.size() == 3);
        }
        assertThat(arrived).containsExactly("p/k/665", "p/k/667", "p/k/668");
        assertThat(warnings)
                .hasSize(2)
                .anyMatch(warning -> warning.endsWith("3 so far"))
                .anyMatch(warning -> warning.contains("refused.jsonl"));
    }

    private static void write(Outbox outbox, int first, int last) throws IOException {
        IntStream.rangeClosed(first, last)
                .forEach(number -> outbox.event(new Event("p", "k", number, 0, null, new Event.Drift(1))));
        outbox.sync();
    }

    @Override
    public int capacity() {
        return 7;
    }

    @Override
    public void send(List<Letter> letters) throws IOException {
        if (down) {
            throw new IOException("the peer is down");
        }
        if (letters.stream().anyMatch(letter -> letter.id().endsWith("666"))) {
            throw new Refused("it is not liked");
        }
        letters.forEach(letter -> arrived.add(letter.id()));
    }

    @Override
    public String pipeline() {
        return "p";
    }

    @Override
    public Path resolve(String path) {
        return folder.resolve(path);
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void stalled(String part, String reason) {
        stall = reason;
    }
}
