package org.modewatch.store.memory.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class MemoryStoreTest {
    @Test
    void keepsItsOwnCopyOfEachEntry() {
        MemoryStore store = new MemoryStore();
        byte[] reused = {1};
        store.commit(Map.of("a", reused, "b", reused));
        reused[0] = 2;
        store.commit(Map.of("b", reused));
        store.read("a").orElseThrow()[0] = 3;

        assertThat(store.names()).containsExactly("a", "b");
        assertThat(store.read("a").orElseThrow()).containsExactly(1);
        assertThat(store.read("b").orElseThrow()).containsExactly(2);
        assertThat(store.read("c")).isEmpty();
    }
}
