package org.modewatch.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Format;
import org.modewatch.api.input.FormatFactory;
import org.modewatch.api.input.Rows;

/** What every format must do. A plugin's test extends this class, and supplies its {@link #factory} and {@link #encode}. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class FormatContract {
    private static final List<String> COLUMNS = List.of("flow", "pressure");

    /** Returns the factory under test. */
    protected abstract FormatFactory factory();

    /** Returns a table in this format. */
    protected abstract byte[] encode(List<String> columns, double[][] rows) throws IOException;

    /** Returns the settings to test with. */
    protected Settings settings() {
        return Settings.DEFAULTS;
    }

    /** Returns the names that {@code columns} have when read back, for a format that cannot store names. */
    protected List<String> namesOf(List<String> columns) {
        return columns;
    }

    @Test
    protected void namesItsExtensionsInLowerCaseWithoutTheDot() {
        assertThat(factory().extensions()).allMatch(extension -> extension.matches("[a-z0-9][a-z0-9.]*"));
    }

    @ParameterizedTest(name = "{0} rows")
    @ValueSource(ints = {1, 20_000})
    protected void readsWhatWasWritten(int length) throws IOException {
        double[][] table = table(length);
        try (Rows rows = format().open(new ByteArrayInputStream(encode(COLUMNS, table)))) {
            assertThat(rows.columns()).isEqualTo(namesOf(COLUMNS));
            for (double[] row : table) {
                assertThat(rows.next()).as("a further row").isTrue();
                assertThat(new double[] {rows.number(0), rows.number(1)}).isEqualTo(row);
            }
            assertThat(rows.next()).as("a row past the end").isFalse();
        }
    }

    @Test
    protected void readsTheSameWhenBytesTrickleIn() throws IOException {
        byte[] bytes = encode(COLUMNS, table(200));
        Format format = format();
        InputStream trickle = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, 1));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };

        Checks.same("rows", read(format, trickle), read(format, new ByteArrayInputStream(bytes)));
    }

    @Test
    protected void passesOnAFailedRead() throws IOException {
        byte[] bytes = encode(COLUMNS, table(200));
        InputStream failing = new FilterInputStream(new ByteArrayInputStream(bytes, 0, bytes.length / 2)) {
            @Override
            public int read() throws IOException {
                return orFail(super.read());
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return orFail(super.read(buffer, offset, length));
            }
        };

        assertThatThrownBy(() -> read(format(), failing)).isInstanceOf(IOException.class);
    }

    @Test
    protected void readsDamagedBytesOrRefusesThemInOneLine() throws IOException {
        byte[] intact = encode(COLUMNS, table(10));
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = Arrays.copyOf(intact, trial % 2 == 0 ? trial * intact.length / 300 : intact.length);
            for (int left = Math.min(bytes.length, trial % 4); left > 0; left--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            try {
                read(format(), new ByteArrayInputStream(bytes));
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).isNotBlank().hasLineCount(1);
            }
        }
    }

    private Format format() {
        return factory().create(settings());
    }

    private static int orFail(int result) throws IOException {
        if (result < 0) {
            throw new IOException("the connection broke");
        }
        return result;
    }

    private static List<List<String>> read(Format format, InputStream bytes) throws IOException {
        try (Rows rows = format.open(bytes)) {
            return Tables.read(rows);
        }
    }

    /** Returns values between -1 and 1 that even 16 bits hold exactly. */
    private static double[][] table(int length) {
        Random random = new Random(length);
        return Stream.generate(() -> random.ints(COLUMNS.size(), -255, 256)
                        .mapToDouble(step -> step / 256.0)
                        .toArray())
                .limit(length)
                .toArray(double[][]::new);
    }
}
