package org.modewatch.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

class RotationTest {
    @TempDir
    Path folder;

    @Test
    void keepsTheNewestPartsEachWithAHeader() throws IOException {
        try (TextOutput output = output(folder, 2)) {
            write(output, 0, 9);
        }
        assertThat(files(folder))
                .containsExactly(
                        entry("out.csv", "n\nrow 8\n"),
                        entry("out.part-000003.csv", "n\nrow 4\nrow 5\n"),
                        entry("out.part-000004.csv", "n\nrow 6\nrow 7\n"));
    }

    @Test
    void numbersGoOnAfterPartsOfAnEarlierRun() throws IOException {
        Files.writeString(folder.resolve("out.part-000007.csv"), "earlier");
        try (TextOutput output = output(folder, 2)) {
            write(output, 0, 3);
        }
        assertThat(files(folder)).containsOnlyKeys("out.csv", "out.part-000007.csv", "out.part-000008.csv");
    }

    @Test
    void aCrashBetweenTheRenameAndTheNewFileIsUndone() throws IOException {
        byte[] state;
        try (TextOutput output = output(folder, 2)) {
            write(output, 0, 1);
            state = checkpoint(output);
            write(output, 1, 3);
        }
        Files.delete(folder.resolve("out.csv"));
        try (TextOutput output = output(folder, 2)) {
            output.restore(new StateReader(state));
        }
        assertThat(files(folder)).containsExactly(entry("out.csv", "n\nrow 0\n"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 1000})
    void crashesAndFallbacksChangeNoFile(int keep, @TempDir Path calm) throws IOException {
        Random random = new Random(keep);
        Deque<Checkpoint> checkpoints = new ArrayDeque<>();
        try (TextOutput output = output(folder, keep)) {
            checkpoints.push(new Checkpoint(0, checkpoint(output)));
        }
        for (int crash = 0; crash < 12; crash++) {
            try (TextOutput output = output(folder, keep)) {
                int row = checkpoints.element().restore(output);
                for (int i = 0; i < 2; i++) {
                    row = write(output, row, row + random.nextInt(6));
                    checkpoints.push(new Checkpoint(row, checkpoint(output)));
                }
                write(output, row, row + random.nextInt(8));
                if (random.nextBoolean()) {
                    checkpoint(output); // never committed
                }
            }
            if (random.nextBoolean()) {
                checkpoints.pop(); // found damaged
            }
        }
        int rows = checkpoints.element().rows + 5;
        try (TextOutput output = output(folder, keep);
                TextOutput reference = output(calm, keep)) {
            write(output, checkpoints.element().restore(output), rows);
            for (int i = 0; i < 3; i++) {
                checkpoint(output);
            }
            write(reference, 0, rows);
        }
        assertThat(files(folder)).isEqualTo(files(calm));
    }

    private static int write(TextOutput output, int from, int to) throws IOException {
        for (int row = from; row < to; row++) {
            output.append("row " + row + "\n");
        }
        return to;
    }

    private static byte[] checkpoint(TextOutput output) throws IOException {
        output.sync();
        return StateWriter.bytesOf(output);
    }

    private static TextOutput output(Path folder, int keep) {
        TextOutput output = new TextFile(folder.resolve("out.csv"), "n\n", new Rotation(16, keep), warning -> {
            throw new AssertionError(warning);
        });
        output.setHeader("n\n");
        return output;
    }

    private static Map<String, String> files(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                contents.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return contents;
    }

    private static final class Checkpoint {
        private final int rows;
        private final byte[] state;

        Checkpoint(int rows, byte[] state) {
            this.rows = rows;
            this.state = state;
        }

        int restore(TextOutput output) {
            output.restore(new StateReader(state));
            return rows;
        }
    }
}
