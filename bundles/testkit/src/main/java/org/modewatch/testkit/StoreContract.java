package org.modewatch.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.store.Store;
import org.modewatch.api.store.StoreFactory;

/** What every store must do. A plugin's test extends this class and supplies its {@link #factory}. */
public abstract class StoreContract {
    private static final List<String> NAMES = List.of(
            "",
            "a",
            "A",
            "a ",
            "../up",
            "a/b\\c",
            "'; DROP TABLE x; --",
            "%0041$1",
            "nul\0",
            "line\n",
            "é€😀",
            "lone" + (char) 0xD800,
            longName());

    private Path root = Path.of("");

    /** Returns the factory under test. */
    protected abstract StoreFactory factory();

    /** Returns the settings to test with. Each test must find the store empty. */
    protected Settings settings() {
        return Settings.DEFAULTS;
    }

    /** Returns whether entries outlast {@link Store#close}. If not, the tests of that are skipped. */
    protected boolean lasts() {
        return true;
    }

    /** Returns a new store for {@code pipeline}, which has the same folder throughout one test. */
    protected final Store create(String pipeline) {
        return factory().create(settings(), new TestSurroundings(pipeline, folder(pipeline)));
    }

    protected final Path folder(String pipeline) {
        return root.resolve(pipeline);
    }

    @BeforeEach
    protected final void useFolder(@TempDir Path folder) {
        root = folder;
    }

    @Test
    protected void opensNothingUntilItIsUsed() throws IOException {
        create("pump").close();

        assertThat(root).isEmptyDirectory();
    }

    @Test
    protected void behavesAsAMapWithAnyNames() throws IOException {
        Random random = new Random(1);
        Map<String, byte[]> expected = new HashMap<>();
        try (Store store = create("pump")) {
            assertHolds(store, expected);
            for (int commit = 0; commit < 12; commit++) {
                Map<String, byte[]> changes = changes(random, commit / 11.0);
                store.commit(changes);
                expected.putAll(changes);
                assertHolds(store, expected);
            }
        }
    }

    @Test
    protected void sharesNoArrayWithItsCaller() throws IOException {
        try (Store store = create("pump")) {
            byte[] reused = {1};
            store.commit(Map.of("a", reused));
            reused[0] = 2;
            store.read("a").orElseThrow()[0] = 3;

            assertHolds(store, Map.of("a", new byte[] {1}));
        }
    }

    @Test
    protected void holdsEmptyAndLargeEntries() throws IOException {
        Map<String, byte[]> entries = Map.of("a", new byte[0], "A", bytes(new Random(1), 3 << 20));
        try (Store store = create("pump")) {
            store.commit(entries);

            assertHolds(store, entries);
        }
    }

    @Test
    protected void keepsPipelinesApart() throws IOException {
        try (Store pump = create("pump");
                Store fan = create("fan")) {
            pump.commit(Map.of("a", new byte[] {1}, "A", new byte[] {2}));
            fan.commit(Map.of("a", new byte[] {3}));

            assertHolds(pump, Map.of("a", new byte[] {1}, "A", new byte[] {2}));
            assertHolds(fan, Map.of("a", new byte[] {3}));
        }
    }

    @Test
    protected void keepsEntriesWhenCreatedAnew() throws IOException {
        assumeTrue(lasts(), "its entries do not last");
        Random random = new Random(2);
        Map<String, byte[]> expected = new HashMap<>();
        for (double share : new double[] {1, 0.3, 0.3, 0}) {
            try (Store store = create("pump")) {
                assertHolds(store, expected);
                Map<String, byte[]> changes = changes(random, share);
                store.commit(changes);
                expected.putAll(changes);
            }
        }
    }

    @Test
    protected void refusesASecondUserOfOnePipeline() throws IOException {
        assumeTrue(lasts(), "its entries do not last");
        try (Store first = create("pump")) {
            first.commit(Map.of("a", new byte[] {1}));
            try (Store second = create("pump")) {
                assertThatThrownBy(() -> second.commit(Map.of("a", new byte[] {2})))
                        .isInstanceOfAny(BadInputException.class, IOException.class);
            }

            assertHolds(first, Map.of("a", new byte[] {1}));
        }
    }

    private static void assertHolds(Store store, Map<String, byte[]> expected) throws IOException {
        assertThat(store.names()).containsExactlyInAnyOrderElementsOf(expected.keySet());
        for (String name : NAMES) {
            assertThat(store.read(name).orElse(null)).as("entry '%s'", name).isEqualTo(expected.get(name));
        }
    }

    private static Map<String, byte[]> changes(Random random, double share) {
        Map<String, byte[]> changes = new HashMap<>();
        for (String name : NAMES) {
            if (random.nextDouble() < share) {
                changes.put(name, bytes(random, random.nextInt(200)));
            }
        }
        return changes;
    }

    private static byte[] bytes(Random random, int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }

    /** Returns the longest name allowed, in characters that take three bytes each and do not compress. */
    private static String longName() {
        return new String(new Random(1).ints(1000, 0x4E00, 0x9FFF).toArray(), 0, 1000);
    }
}
