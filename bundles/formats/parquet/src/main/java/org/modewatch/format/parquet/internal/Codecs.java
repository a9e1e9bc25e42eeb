package org.modewatch.format.parquet.internal;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.modewatch.api.BadInputException;

/** Unpacks pages without Hadoop or native code, and refuses those that would not fit in memory. */
final class Codecs implements CompressionCodecFactory {
    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        return switch (codec) {
            case UNCOMPRESSED -> (Unpacker) (packed, size) -> packed;
            case GZIP -> (Unpacker) Codecs::gunzip;
            case SNAPPY -> using(new SnappyDecompressor());
            case ZSTD -> using(new ZstdDecompressor());
            case LZ4_RAW -> using(new Lz4Decompressor());
            default ->
                throw new BadInputException(
                        "the compression " + codec + " is not read; write the file with snappy, gzip or zstd");
        };
    }

    private static byte[] gunzip(byte[] packed, int size) throws IOException {
        try (InputStream bytes = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return bytes.readNBytes(size + 1); // reaching the end verifies the checksum
        }
    }

    private static Unpacker using(Decompressor decompressor) {
        return (packed, size) -> {
            byte[] page = new byte[size];
            int count = decompressor.decompress(packed, 0, packed.length, page, 0, size);
            return count == size ? page : Arrays.copyOf(page, count);
        };
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("files are only read");
    }

    @Override
    public void release() {}

    private interface Unpacker extends BytesInputDecompressor {
        byte[] unpack(byte[] packed, int size) throws IOException;

        @Override
        default BytesInput decompress(BytesInput bytes, int size) throws IOException {
            if (size > Runtime.getRuntime().maxMemory() / 4) {
                throw new BadInputException("a page unpacks to " + (size >> 20)
                        + " MB, over a quarter of Java's memory; unless the file is damaged, raise -Xmx in JAVA_OPTS");
            }
            byte[] page = unpack(bytes.toInputStream().readAllBytes(), size);
            if (page.length != size) {
                throw new IOException("a page has " + page.length + " bytes instead of " + size);
            }
            return BytesInput.from(page);
        }

        @Override
        default void decompress(ByteBuffer input, int packedSize, ByteBuffer output, int size) throws IOException {
            output.put(decompress(BytesInput.from(input.slice(input.position(), packedSize)), size)
                    .toInputStream()
                    .readAllBytes());
        }

        @Override
        default void release() {}
    }
}
