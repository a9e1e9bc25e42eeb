package org.modewatch.engine.mailbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Reading;
import org.modewatch.engine.input.Decoders;
import org.modewatch.engine.sample.Samples;

class JournalMailboxTest {
    private static final String PADDING = "x".repeat(150);

    @TempDir
    Path folder;

    /** What a checkpoint would hold. */
    private record Saved(String bookmark, long samples, int total) {}

    private final List<Double> processed = new ArrayList<>();
    private final List<String> rejected = new ArrayList<>();
    private Saved saved = new Saved("", 0, 0);

    @RepeatedTest(3)
    void crashesAndRedeliveriesNeitherLoseNorRepeatASample(RepetitionInfo repetition) throws IOException {
        Random random = new Random(repetition.getCurrentRepetition());
        int total = 60_000;
        int acknowledged = 0;
        while (acknowledged < total) {
            processed.subList(saved.total, processed.size()).clear();
            Pipeline pipeline = new Pipeline();
            try (JournalMailbox mailbox = new JournalMailbox(folder, Decoders.with(Map.of()), pipeline)) {
                mailbox.open();
                int next = Math.max(0, acknowledged - random.nextInt(50));
                for (int batches = random.nextInt(60); batches > 0 && next < total; batches--) {
                    for (int end = Math.min(total, next + random.nextInt(1000)); next < end; next++) {
                        mailbox.add(
                                "test",
                                new Reading(
                                        "k" + next % 3,
                                        Instant.ofEpochSecond(next),
                                        Map.of(PADDING, (double) next),
                                        false));
                    }
                    mailbox.secure("at " + next);
                    acknowledged = Math.max(acknowledged, next);
                    if (random.nextInt(4) == 0) {
                        saved = pipeline.received;
                    }
                }
            }
            List<Long> files = new Journal(folder.resolve("journal")).files();
            Files.write(
                    folder.resolve("journal/" + files.get(files.size() - 1) + ".journal"),
                    new byte[] {0, 0, 9, 9, 1},
                    StandardOpenOption.APPEND);
            assertThat(files).hasSizeLessThan(8);
        }
        assertThat(processed)
                .isEqualTo(IntStream.range(0, total).mapToObj(i -> (double) i).toList());
    }

    @Test
    void badMessagesAreCountedAndKeptWithTheirReasons() throws IOException {
        try (JournalMailbox mailbox = new JournalMailbox(folder, Decoders.with(Map.of()), new Pipeline())) {
            mailbox.open();
            for (String message : List.of("{\"v\":1}", "{\"v\":", "", "{\"v\":2}")) {
                mailbox.add("plant/1", "k", "", message.getBytes(UTF_8));
            }
            mailbox.secure("");
        }
        assertThat(processed).containsExactly(1.0, 2.0);
        assertThat(rejected).hasSize(2).allMatch(reason -> reason.startsWith("plant/1: "));
        assertThat(Files.readString(folder.resolve("rejected.jsonl")))
                .contains("not valid JSON", "is empty", "{\\\"v\\\":");
    }

    /** Keeps its place as a source's thread does, starting from the last checkpoint. */
    private final class Pipeline implements JournalMailbox.Host {
        Saved received = saved;
        private String bookmark = saved.bookmark;
        private long toSkip;

        @Override
        public void accept(Samples block) {
            for (int row = 0; row < block.size(); row++) {
                if (toSkip-- <= 0) {
                    processed.add(block.value(row, 0));
                    received = new Saved(
                            bookmark, bookmark.equals(received.bookmark) ? received.samples + 1 : 1, processed.size());
                }
            }
        }

        @Override
        public long bookmark(String next) {
            bookmark = next;
            toSkip = next.equals(received.bookmark) ? received.samples : 0;
            return toSkip;
        }

        @Override
        public Optional<String> lastBookmark() {
            return Optional.of(received.bookmark);
        }

        @Override
        public void reject(BadInputException fault) {
            rejected.add(fault.getMessage());
        }

        @Override
        public int mostKeys() {
            return 10;
        }

        @Override
        public String checkpointed() {
            return saved.bookmark;
        }
    }
}
