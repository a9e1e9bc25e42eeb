package org.modewatch.format.wav.internal;

import java.nio.ByteBuffer;
import org.modewatch.api.BadInputException;

/** How samples are stored, as the "fmt " chunk tells it. */
record Encoding(boolean floating, int sampleBytes, int channels, long rate) {
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int MOST_CHANNELS = 1024;

    static Encoding of(ByteBuffer chunk) {
        if (chunk.limit() < 16) {
            throw new BadInputException("the WAV header is damaged: its format chunk is too short");
        }
        int tag = chunk.getChar(0);
        if (tag == EXTENSIBLE && chunk.limit() >= 40) {
            tag = chunk.getChar(24);
        }
        if (tag != PCM && tag != FLOAT) {
            throw new BadInputException("the sound is compressed (WAV encoding " + tag + "); save it as PCM");
        }
        int channels = chunk.getChar(2);
        long rate = Integer.toUnsignedLong(chunk.getInt(4));
        int frameBytes = chunk.getChar(12);
        int bits = chunk.getChar(14);
        int bytes = (bits + 7) / 8;
        if (channels < 1 || channels > MOST_CHANNELS) {
            throw new BadInputException("the file has " + channels + " channels; 1 to " + MOST_CHANNELS + " are read");
        }
        boolean known = tag == FLOAT ? bits == 32 || bits == 64 : bytes >= 1 && bytes <= 4;
        if (!known || rate == 0 || frameBytes != channels * bytes) {
            throw new BadInputException("the WAV header is damaged or unusual: " + channels + " channels of " + bits
                    + " bits in frames of " + frameBytes + " bytes at " + rate + " Hz; save it as PCM of 8 to 32 bits");
        }
        return new Encoding(tag == FLOAT, bytes, channels, rate);
    }

    int frameBytes() {
        return channels * sampleBytes;
    }

    /** Returns the sample at byte {@code at}, with full scale as 1. */
    double sample(ByteBuffer bytes, int at) {
        if (floating) {
            return sampleBytes == Float.BYTES ? bytes.getFloat(at) : bytes.getDouble(at);
        }
        return switch (sampleBytes) {
            case 1 -> (Byte.toUnsignedInt(bytes.get(at)) - 128) / 0x1p7;
            case 2 -> bytes.getShort(at) / 0x1p15;
            case 3 -> ((bytes.get(at + 2) << 16) | bytes.getChar(at)) / 0x1p23;
            default -> bytes.getInt(at) / 0x1p31;
        };
    }

    String description() {
        return sampleBytes * 8 + (floating ? "-bit float" : "-bit PCM scaled to -1..1");
    }
}
