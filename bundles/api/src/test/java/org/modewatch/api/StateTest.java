package org.modewatch.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StateTest {
    @Test
    void whatIsWrittenIsReadAndAnyShorterPrefixIsRefused() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            List<Object> written = List.of(
                    random.nextBoolean(),
                    random.nextLong(),
                    "Ölpumpe " + trial,
                    random.ints(random.nextInt(40)).toArray(),
                    random.longs(random.nextInt(40)).toArray(),
                    new double[][] {random.doubles(random.nextInt(40)).toArray(), {}});
            StateWriter out = new StateWriter();
            out.writeBoolean((Boolean) written.get(0));
            out.writeLong((Long) written.get(1));
            out.writeString((String) written.get(2));
            out.writeInts((int[]) written.get(3));
            out.writeLongs((long[]) written.get(4));
            out.writeMatrix((double[][]) written.get(5));
            byte[] bytes = out.toBytes();

            assertThat(read(bytes)).isEqualTo(written.toArray());
            for (int length = 0; length < bytes.length; length++) {
                byte[] prefix = Arrays.copyOf(bytes, length);
                assertThatThrownBy(() -> read(prefix)).isInstanceOf(UnreadableStateException.class);
            }
        }
    }

    @Test
    void aLaterVersionIsRefused() {
        StateWriter out = new StateWriter();
        out.version(2);
        assertThat(new StateReader(out.toBytes()).version(3)).isEqualTo(2);
        assertThatThrownBy(() -> new StateReader(out.toBytes()).version(1)).hasMessageContaining("version 2");
    }

    private static Object[] read(byte[] bytes) {
        StateReader in = new StateReader(bytes);
        return new Object[] {
            in.readBoolean(), in.readLong(), in.readString(), in.readInts(), in.readLongs(), in.readMatrix()
        };
    }
}
