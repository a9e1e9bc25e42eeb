package org.modewatch.detector.auto.internal;

import java.util.Arrays;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.states.ChannelRange;
import org.modewatch.states.Floats;

/** The latest levels of each channel, by position. Only a waveform is kept for long. */
final class Past {
    /** Enough to find a change that the largest blocks have shown. */
    static final int CAPACITY = ChangePoint.SEARCHED * Pyramid.LARGEST_BLOCK;

    /** Enough to catch up with a channel that turns out to be a waveform. */
    static final int LEAST_CAPACITY = Pyramid.LARGEST_BLOCK;

    /** A ring for each channel, whose length is a power of two. */
    private final float[][] rings;

    /** For each channel, the position since which its ring lacks no value, unless it has been overwritten. */
    private final long[] firsts;

    /** For each channel, the position up to which it counts as a former waveform. */
    private final long[] formerUntil;

    // Values are read as if they lay within these, so that a glitch does not outweigh all else.
    private final double[] least;
    private final double[] most;

    private long end;

    Past(int channels) {
        rings = new float[channels][LEAST_CAPACITY];
        firsts = new long[channels];
        formerUntil = new long[channels];
        least = new double[channels];
        most = new double[channels];
    }

    /** Returns the position after the latest sample. */
    long end() {
        return end;
    }

    /** Returns the earliest position from which all values of some channels are kept. */
    long oldest(int... channels) {
        long oldest = 0;
        for (int channel : channels) {
            oldest = Math.max(oldest, Math.max(firsts[channel], end - rings[channel].length));
        }
        return oldest;
    }

    /** Forgets all samples. The next one has {@code position}. */
    void restart(long position) {
        Arrays.fill(firsts, position);
        end = position;
    }

    /** Sets a channel's value of the next sample; NaN if it is missing. */
    void set(int channel, float level) {
        rings[channel][offset(channel, end)] = level;
        if (Float.isNaN(level)) {
            firsts[channel] = end + 1;
        }
    }

    /** Ends the sample whose values were set. */
    void advance() {
        end++;
    }

    /** From now on, reads values as at most one span beyond their channel's usual range. */
    void limitTo(List<ChannelRange> ranges) {
        Arrays.setAll(
                least,
                channel -> ranges.get(channel).low() - ranges.get(channel).span());
        Arrays.setAll(most, channel -> least[channel] + 3 * ranges.get(channel).span());
    }

    /** Fits a channel's ring to its use. A former waveform is kept for a while, since its new state may not last. */
    void resize(int channel, boolean waveform) {
        float[] ring = rings[channel];
        formerUntil[channel] = waveform ? end + CAPACITY / 2 : formerUntil[channel];
        int wanted = waveform ? CAPACITY : end < formerUntil[channel] ? CAPACITY / 2 : LEAST_CAPACITY;
        int filled = (int) (end - oldest(channel));
        int capacity = Math.min(wanted, filled + Waveforms.STRETCH > ring.length ? 2 * ring.length : ring.length);
        if (ring.length != capacity) {
            firsts[channel] = Math.max(oldest(channel), end - capacity);
            rings[channel] = new float[capacity];
            for (long position = firsts[channel]; position < end; position++) {
                rings[channel][offset(channel, position)] = ring[(int) position & (ring.length - 1)];
            }
        }
    }

    double value(int channel, long position) {
        double value = rawValue(channel, position);
        return value < least[channel] ? least[channel] : value > most[channel] ? most[channel] : value;
    }

    double rawValue(int channel, long position) {
        return rings[channel][offset(channel, position)];
    }

    /** Fills {@code values} with one channel from {@code position} on, less its first value, which keeps sums exact. */
    void copy(int channel, long position, double[] values) {
        double origin = value(channel, position);
        for (int i = 0; i < values.length; i++) {
            values[i] = value(channel, position + i) - origin;
        }
    }

    private int offset(int channel, long position) {
        return (int) position & (rings[channel].length - 1);
    }

    void save(StateWriter out) {
        out.writeLong(end);
        out.writeLongs(firsts);
        out.writeLongs(formerUntil);
        Arrays.stream(rings).forEach(ring -> Floats.write(ring, out));
    }

    void restore(StateReader in) {
        end = in.readLong();
        System.arraycopy(in.readLongs(), 0, firsts, 0, firsts.length);
        System.arraycopy(in.readLongs(), 0, formerUntil, 0, formerUntil.length);
        Arrays.setAll(rings, channel -> Floats.read(in));
    }
}
