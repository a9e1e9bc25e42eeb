package org.modewatch.store.file.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.store.Store;

class FileStoreTest {
    private static final List<String> NAMES =
            List.of("", "../up", "a/b", "nul\0", "é€", "lone" + (char) 0xD800, "€".repeat(1000));

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void behavesAsAMapAndLosesOneCommitToDamage(int seed) throws IOException {
        Random random = new Random(seed);
        Map<String, byte[]> expected = new HashMap<>();
        int damaged = 0;
        for (int session = 0; session < 25; session++) {
            Map<String, byte[]> previous = expected;
            try (Store store = store()) {
                assertHolds(store, expected);
                for (int commits = random.nextInt(1, 4); commits > 0; commits--) {
                    Map<String, byte[]> changes = changes(random);
                    store.commit(changes);
                    previous = new HashMap<>(expected);
                    expected.putAll(changes);
                    assertHolds(store, expected);
                }
            }
            assertThat(warnings).hasSize(damaged);
            assertThat(files(".*damaged.*")).hasSize(damaged);
            if (random.nextBoolean()) {
                damage(newest(), random);
                damaged++;
                expected = previous;
            }
        }
    }

    @Test
    void noticesAFlipInEveryByte() throws IOException {
        commit("a", 3);
        byte[] intact = Files.readAllBytes(newest());
        for (int bit = 0; bit < intact.length * 8; bit++) {
            byte[] bytes = intact.clone();
            bytes[bit / 8] ^= (byte) (1 << bit % 8);
            assertThat(CommitFile.scan(Files.write(folder.resolve("copy"), bytes), 1))
                    .isEmpty();
        }
    }

    @Test
    void writesOnlyChangesAndKeepsFewFiles() throws IOException {
        commit("large", 100_000);
        commit("small", 10);
        assertThat(Files.size(newest())).isLessThan(100);
        try (Store store = store()) {
            for (int i = 0; i < Chain.MAX_INCREMENTS + 2; i++) {
                store.commit(Map.of("small", new byte[10]));
            }
            assertThat(store.read("large").orElseThrow()).hasSize(100_000);
        }
        assertThat(files(".*mw")).hasSizeLessThan(5);
    }

    @Test
    void refusesToStartEmptyWhenNoCheckpointIsLeft() throws IOException {
        commit("large", 1000);
        commit("small", 10);
        Files.write(files(".*mw").get(0), new byte[0]);
        assertThatThrownBy(store()::names)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no earlier checkpoint");
        assertThat(files(".*mw")).hasSize(2);
    }

    @Test
    void refusesANewerFormatAndLeavesItInPlace() throws IOException {
        commit("a", 1);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(newest())).putInt(8, 2);
        bytes.putInt(12, Entry.checksumOf(Arrays.copyOf(bytes.array(), 12)));
        Path newer = Files.write(newest(), bytes.array());
        assertThatThrownBy(store()::names)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("newer modewatch");
        assertThat(newer).exists();
    }

    @Test
    void staysUsableAfterAFailedCommit() throws IOException {
        try (Store store = store()) {
            store.commit(Map.of("a", new byte[] {1}));
            Files.createDirectory(folder.resolve("checkpoint.tmp"));
            assertThatThrownBy(() -> store.commit(Map.of("a", new byte[] {2}))).isInstanceOf(IOException.class);
            store.commit(Map.of("b", new byte[] {3}));
        }
        try (Store store = store()) {
            assertHolds(store, Map.of("a", new byte[] {1}, "b", new byte[] {3}));
        }
    }

    @Test
    void refusesASecondUserUntilTheFirstCloses() throws Exception {
        try (Store first = store()) {
            assertThat(first.names()).isEmpty();
            assertThatThrownBy(store()::names)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("in use");
            Process other = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            OtherProcess.class.getName(),
                            folder.toString())
                    .start();
            assertThat(new String(other.getErrorStream().readAllBytes(), UTF_8)).contains("in use");
        }
        commit("a", 1);
    }

    static final class OtherProcess {
        private OtherProcess() {}

        public static void main(String[] arguments) throws IOException {
            System.out.println(new FileStore(Path.of(arguments[0]), warning -> {}).names());
        }
    }

    private static Map<String, byte[]> changes(Random random) {
        Map<String, byte[]> changes = new HashMap<>();
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            byte[] bytes = new byte[random.nextInt(10) == 0 ? 70_000 : random.nextInt(20)];
            random.nextBytes(bytes);
            changes.put(NAMES.get(random.nextInt(NAMES.size())), bytes);
        }
        return changes;
    }

    private static void damage(Path file, Random random) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        switch (random.nextInt(4)) {
            case 0 -> bytes = new byte[0];
            case 1 -> bytes = Arrays.copyOf(bytes, bytes.length / 2);
            case 2 -> bytes = Arrays.copyOf(bytes, bytes.length + 1);
            default -> bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        }
        Files.write(file, bytes);
    }

    private static void assertHolds(Store store, Map<String, byte[]> expected) throws IOException {
        assertThat(store.names()).isEqualTo(expected.keySet());
        for (String name : NAMES) {
            assertThat(store.read(name).isPresent()).isEqualTo(expected.containsKey(name));
        }
        for (Map.Entry<String, byte[]> entry : expected.entrySet()) {
            assertThat(store.read(entry.getKey()).orElseThrow()).isEqualTo(entry.getValue());
        }
    }

    private void commit(String name, int bytes) throws IOException {
        try (Store store = store()) {
            store.commit(Map.of(name, new byte[bytes]));
        }
    }

    private Store store() {
        return new FileStore(folder, warnings::add);
    }

    private Path newest() throws IOException {
        return Collections.max(files(".*mw"));
    }

    private List<Path> files(String pattern) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }
}
