package org.modewatch.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lines that wait in numbered files. When there are too many, the oldest file is dropped. Thread-safe. */
final class DiskQueue {
    /** The version of the format is in the name. */
    private static final Pattern FILE = Pattern.compile("(\\d{1,18})\\.v1\\.jsonl");

    private static final int LINES_PER_FILE = 100;

    private final Path folder;
    private final int capacity;
    private final NavigableMap<Long, Integer> lineCounts = new TreeMap<>();
    private final Set<Long> unsynced = new HashSet<>();
    private long next;
    private int size;

    record Batch(long file, List<String> lines) {}

    DiskQueue(Path folder, int capacity) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.capacity = capacity;
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Matcher name = FILE.matcher(String.valueOf(file.getFileName()));
                if (name.matches()) {
                    enter(Long.parseLong(name.group(1)), read(file).size());
                }
            }
        }
    }

    /** Adds lines, and returns how many old ones had to give way. */
    synchronized int add(List<String> lines) throws IOException {
        for (int from = 0; from < lines.size(); from += LINES_PER_FILE) {
            List<String> part = lines.subList(from, Math.min(lines.size(), from + LINES_PER_FILE));
            Files.writeString(path(next), String.join("\n", part) + "\n");
            unsynced.add(next);
            enter(next, part.size());
        }
        int before = size;
        while (size > capacity) {
            remove(lineCounts.firstKey());
        }
        notifyAll();
        return before - size;
    }

    /** Makes the lines that still wait survive a power cut. */
    synchronized void sync() throws IOException {
        for (long file : unsynced) {
            try (FileChannel channel = FileChannel.open(path(file), StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }
        unsynced.clear();
    }

    /** Returns the oldest lines, and waits for some up to {@code millis}. */
    synchronized Optional<Batch> peek(long millis) throws IOException, InterruptedException {
        awaitUntil(() -> !lineCounts.isEmpty(), millis);
        return lineCounts.isEmpty()
                ? Optional.empty()
                : Optional.of(new Batch(lineCounts.firstKey(), read(path(lineCounts.firstKey()))));
    }

    synchronized void remove(long file) throws IOException {
        Files.deleteIfExists(path(file));
        unsynced.remove(file);
        size -= requireNonNullElse(lineCounts.remove(file), 0);
        notifyAll();
    }

    synchronized void awaitEmpty(long millis) throws InterruptedException {
        awaitUntil(lineCounts::isEmpty, millis);
    }

    synchronized int size() {
        return size;
    }

    private void awaitUntil(BooleanSupplier condition, long millis) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }

    private void enter(long file, int lines) {
        lineCounts.put(file, lines);
        size += lines;
        next = Math.max(next, file + 1);
    }

    private Path path(long file) {
        return folder.resolve(file + ".v1.jsonl");
    }

    /** Leaves out what a crash has cut off; no checkpoint covered that, so it is produced again. */
    private static List<String> read(Path file) throws IOException {
        try {
            String text = new String(Files.readAllBytes(file), UTF_8);
            return text.substring(0, text.lastIndexOf('\n') + 1)
                    .lines()
                    .filter(line -> line.startsWith("{"))
                    .toList();
        } catch (NoSuchFileException removedByHand) {
            return List.of();
        }
    }
}
