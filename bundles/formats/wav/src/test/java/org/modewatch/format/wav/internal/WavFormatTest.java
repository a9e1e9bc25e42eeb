package org.modewatch.format.wav.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modewatch.api.input.FormatFactory;
import org.modewatch.api.input.Rows;
import org.modewatch.testkit.FormatContract;

class WavFormatTest extends FormatContract {
    @Override
    protected FormatFactory factory() {
        return new WavFormatFactory();
    }

    @Override
    protected byte[] encode(List<String> columns, double[][] rows) {
        return wav(rows, 1, 16, false, null);
    }

    @Override
    protected List<String> namesOf(List<String> columns) {
        return List.of("channel1", "channel2");
    }

    @Test
    void readsEveryEncodingWithOrWithoutALength() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int tag = random.nextBoolean() ? 1 : 3;
            int bits = tag == 1 ? 8 * random.nextInt(1, 5) : 32 * random.nextInt(1, 3);
            int channels = random.nextInt(1, 9);
            long scale = 1L << Math.min(bits - 1, tag == 1 ? 31 : 23);
            double[][] table = Stream.generate(() -> random.longs(channels, -scale, scale)
                            .mapToDouble(step -> (double) step / scale)
                            .toArray())
                    .limit(random.nextInt(1, 50))
                    .toArray(double[][]::new);
            Integer length = Arrays.asList(null, 0, -1, Integer.MAX_VALUE).get(trial % 4);
            Rows rows = open(wav(table, tag, bits, random.nextBoolean(), length));

            assertThat(rows.rate()).isEqualTo(8000);
            for (double[] row : table) {
                assertThat(rows.next()).isTrue();
                assertThat(IntStream.range(0, channels)
                                .mapToDouble(rows::number)
                                .toArray())
                        .isEqualTo(row);
            }
            assertThat(rows.next()).isFalse();
        }
    }

    @Test
    void saysHowMuchOfATruncatedFileIsThere() throws IOException {
        Rows rows = open(Arrays.copyOf(wav(new double[10][1], 1, 16, false, null), 59));

        assertThat(rows.next()).isTrue();
        assertThatThrownBy(rows::next).hasMessageContaining("cut short: it has 1 of the 10 samples");
    }

    @Test
    void refusesCompressedSound() {
        assertThatThrownBy(() -> open(wav(new double[1][1], 7, 8, false, null))).hasMessageContaining("compressed");
    }

    private Rows open(byte[] bytes) throws IOException {
        return factory().create(settings()).open(new ByteArrayInputStream(bytes));
    }

    /** Has a chunk of odd length before the samples and, unless a false length is given, one after them. */
    private static byte[] wav(double[][] rows, int tag, int bits, boolean extensible, Integer length) {
        int frame = rows[0].length * bits / 8;
        ByteBuffer out = ByteBuffer.allocate(100 + rows.length * frame).order(ByteOrder.LITTLE_ENDIAN);
        out.put("RIFF....WAVEfmt ".getBytes(UTF_8)).putInt(extensible ? 40 : 16);
        out.putShort((short) (extensible ? -2 : tag)).putShort((short) rows[0].length);
        out.putInt(8000).putInt(8000 * frame).putShort((short) frame).putShort((short) bits);
        if (extensible) {
            out.putShort((short) 22)
                    .putShort((short) bits)
                    .putInt(0)
                    .putInt(tag)
                    .put(new byte[12]);
        }
        out.put("note".getBytes(UTF_8)).putInt(3).putInt(0);
        out.put("data".getBytes(UTF_8)).putInt(length == null ? rows.length * frame : length);
        Arrays.stream(rows).flatMapToDouble(Arrays::stream).forEach(value -> {
            long floating = bits == 32 ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
            long stored = tag == 3 ? floating : (long) Math.scalb(value, bits - 1) + (bits == 8 ? 128 : 0);
            for (int shift = 0; shift < bits; shift += 8) {
                out.put((byte) (stored >> shift));
            }
        });
        if (length == null) {
            out.put("LIST".getBytes(UTF_8)).putInt(0);
        }
        out.putInt(4, length == null ? out.position() - 8 : length);
        return Arrays.copyOf(out.array(), out.position());
    }
}
