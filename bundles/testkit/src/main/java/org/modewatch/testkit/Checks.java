package org.modewatch.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.UnreadableStateException;

/** What the contracts have in common. */
final class Checks {
    /** A longer stream may fill buffers and show a few more modes, but state in step with its length grows tenfold. */
    private static final int ALLOWED_GROWTH = 3;

    private static final int ALLOWED_EXTRA_BYTES = 256;

    private Checks() {}

    /** Returns the state of a {@code stage}. Skips the test if it has none, since that is optional. */
    static byte[] save(Object stage) {
        assumeTrue(stage instanceof Stateful, "it does not implement Stateful");
        return StateWriter.bytesOf((Stateful) stage);
    }

    /** Restores {@code state} into a {@code fresh} stage, and returns that. */
    static <T> T restore(T fresh, byte[] state) {
        ((Stateful) fresh).restore(new StateReader(state));
        return fresh;
    }

    static void refusesUnreadable(byte[] state, Supplier<?> fresh) {
        assertThat(state.length)
                .as("bytes of state, which starts with a version")
                .isGreaterThanOrEqualTo(Integer.BYTES);
        for (int length : new int[] {0, 1, state.length / 3, state.length / 2, state.length - 1}) {
            assertThatThrownBy(
                            () -> restore(fresh.get(), Arrays.copyOf(state, length)),
                            "restoring only %d of %d bytes",
                            length,
                            state.length)
                    .isInstanceOf(UnreadableStateException.class);
        }
        byte[] future = ByteBuffer.wrap(state.clone()).putInt(Integer.MAX_VALUE).array();
        assertThatThrownBy(() -> restore(fresh.get(), future), "restoring the state of a later version")
                .isInstanceOf(UnreadableStateException.class);
    }

    static void bounded(byte[] early, byte[] late) {
        assertThat(late.length)
                .as("bytes of state, which were %d after a tenth of the stream", early.length)
                .isLessThanOrEqualTo(ALLOWED_GROWTH * early.length + ALLOWED_EXTRA_BYTES);
    }

    /** Passes each sample in one reused array, which is spoilt after each call, and checks that calls leave it alone. */
    static void lendEach(double[][] signal, Consumer<double[]> borrower) {
        double[] lent = new double[signal[0].length];
        for (double[] sample : signal) {
            System.arraycopy(sample, 0, lent, 0, lent.length);
            borrower.accept(lent);
            if (!Arrays.equals(lent, sample)) {
                throw new AssertionError(
                        "the sample " + Arrays.toString(sample) + " was changed to " + Arrays.toString(lent));
            }
            Arrays.fill(lent, Double.NaN);
        }
    }

    /** Names only the first difference, since the lists may be long. */
    static <T> void same(String what, List<T> actual, List<T> expected) {
        for (int i = 0; i < Math.min(actual.size(), expected.size()); i++) {
            if (!actual.get(i).equals(expected.get(i))) {
                throw new AssertionError(
                        what + ": item " + i + " is " + actual.get(i) + " instead of " + expected.get(i));
            }
        }
        assertThat(actual.size()).as("number of %s", what).isEqualTo(expected.size());
    }
}
