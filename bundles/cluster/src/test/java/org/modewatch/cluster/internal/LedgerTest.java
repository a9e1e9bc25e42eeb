package org.modewatch.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.Test;

class LedgerTest {
    @Test
    void anyNextOwnerGetsAllThatWasAppendedInRecordsThatFitKafka() {
        Random random = new Random(1);
        KeyValueStore<String, byte[]> store = inMemory();
        ByteArrayOutputStream state = new ByteArrayOutputStream();
        Ledger ledger = new Ledger(store, "a/1");
        for (int step = 0; step < 6000; step++) {
            byte[] entry = new byte[step % 1500 == 1499 ? 1_200_000 : 1 + random.nextInt(100)];
            random.nextBytes(entry);
            state.writeBytes(entry);
            ledger.append(entry, state::toByteArray);
            if (step == 5000) {
                state.reset();
                state.write(7);
                ledger.replace(state.toByteArray());
            }
            if (random.nextInt(200) == 0) {
                ByteArrayOutputStream replayed = new ByteArrayOutputStream();
                ledger = new Ledger(store, "a/1");
                ledger.replay(replayed::writeBytes, replayed::writeBytes);
                assertThat(Arrays.mismatch(replayed.toByteArray(), state.toByteArray()))
                        .isEqualTo(-1);
            }
        }

        try (KeyValueIterator<String, byte[]> all = store.all()) {
            all.forEachRemaining(record -> assertThat(record.value.length).isLessThan(1_000_000));
        }
        assertThat(Ledger.keysIn(store)).containsExactly("a/1");
    }

    private static KeyValueStore<String, byte[]> inMemory() {
        KeyValueStore<String, byte[]> store = Stores.keyValueStoreBuilder(
                        Stores.inMemoryKeyValueStore("test"), Serdes.String(), Serdes.ByteArray())
                .withLoggingDisabled()
                .build();
        store.init(new MockProcessorContext<String, String>().getStateStoreContext(), store);
        return store;
    }
}
