package org.modewatch.detector.auto.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.states.ChannelRange;

/**
 * The one rule that says when texture and shape divide a state further: <b>where the states explain little, and channels
 * swing back and forth through a good part of their range</b>, as with vibration. Steps, ramps and slow cycles are no
 * swings.
 */
final class Waveforms {
    /** A swing is measured over this many samples; over a quarter of them while a state is new. */
    static final int STRETCH = 256;

    private static final int PROBES = 16;

    // For each channel in this state: its summed swings, the samples measured, and how many of them changed its value.
    private final double[] sums;
    private final double[] samples;
    private final double[] moves;

    private int[] channels = {};

    Waveforms(int channelCount) {
        sums = new double[channelCount];
        moves = new double[channelCount];
        samples = new double[channelCount];
    }

    /** Returns the channels that are waveforms in this state, in rising order. */
    int[] channels() {
        return channels;
    }

    boolean has(int channel) {
        return Arrays.binarySearch(channels, channel) >= 0;
    }

    /** Measures the whole stretches from {@code start} on, and returns the position after them. */
    long measure(Past past, long start) {
        long from = start;
        for (int length = nextLength(); from + length <= past.end(); from += length, length = nextLength()) {
            for (int channel = 0; channel < sums.length; channel++) {
                if (past.oldest(channel) <= from) {
                    sums[channel] += length * swing(past, channel, from, length);
                    samples[channel] += length;
                    moves[channel] += moves(past, channel, from, length);
                }
            }
        }
        return from;
    }

    private int nextLength() {
        for (double measured : samples) {
            if (measured >= STRETCH) {
                return STRETCH;
            }
        }
        return STRETCH / 4;
    }

    /** Returns how often a channel's value changes. */
    private static int moves(Past past, int channel, long from, int length) {
        int moves = 0;
        for (long at = from + 1; at < from + length; at++) {
            moves += past.rawValue(channel, at) == past.rawValue(channel, at - 1) ? 0 : 1;
        }
        return moves;
    }

    /** Returns the median size of second differences. Their lags vary, so that no period can hide from them. */
    private static double swing(Past past, int channel, long from, int length) {
        double[] bends = new double[PROBES];
        for (int probe = 0; probe < PROBES; probe++) {
            int lag = length * (PROBES + 1 + 7 * probe % PROBES) / (12 * PROBES);
            long at = from + (long) (length - 2 * lag - 1) * probe / (PROBES - 1);
            bends[probe] = Math.abs(past.rawValue(channel, at)
                    - 2 * past.rawValue(channel, at + lag)
                    + past.rawValue(channel, at + 2L * lag));
        }
        Arrays.sort(bends);
        return bends[PROBES / 2];
    }

    /** Applies the rule. What is a waveform stays one more easily. */
    void decide(List<ChannelRange> ranges, AutoOptions options) {
        double ease = options.states().tuning().hysteresis();
        double explained = ranges.stream()
                .filter(range -> range.span() > 0)
                .mapToDouble(ChannelRange::explained)
                .average()
                .orElse(0);
        // Nobody samples a slow tag many times a second, so there even one waveform among tags counts.
        boolean fast = options.states().isSampledFast();
        boolean unexplained = fast || explained < options.regimes().explained() * (channels.length > 0 ? ease : 1);
        channels = IntStream.range(0, sums.length)
                .filter(channel -> unexplained && (fast || !isHeld(channel)))
                .filter(channel -> {
                    double least = options.regimes().swing() / (has(channel) ? ease : 1);
                    // Quick pulses make most of their channel's range, yet hide from the median swing.
                    ChannelRange range = ranges.get(channel);
                    double span = fast ? range.bulk() : range.span();
                    return range.span() > 0 && sums[channel] > least * span * samples[channel];
                })
                .toArray();
    }

    /** A tag that is rounded, or logged with a deadband, mostly repeats its value. Its texture is the logger's. */
    private boolean isHeld(int channel) {
        return moves[channel] < samples[channel] / 4;
    }

    void clear() {
        Arrays.fill(sums, 0);
        Arrays.fill(moves, 0);
        Arrays.fill(samples, 0);
    }

    /** Takes in what was measured in a state that this one has absorbed. */
    void absorb(Waveforms other) {
        Arrays.setAll(sums, channel -> sums[channel] + other.sums[channel]);
        Arrays.setAll(moves, channel -> moves[channel] + other.moves[channel]);
        Arrays.setAll(samples, channel -> samples[channel] + other.samples[channel]);
    }

    void save(StateWriter out) {
        out.writeDoubles(sums);
        out.writeDoubles(moves);
        out.writeDoubles(samples);
        out.writeInts(channels);
    }

    void restore(StateReader in) {
        System.arraycopy(in.readDoubles(), 0, sums, 0, sums.length);
        System.arraycopy(in.readDoubles(), 0, moves, 0, moves.length);
        System.arraycopy(in.readDoubles(), 0, samples, 0, samples.length);
        channels = in.readInts();
    }
}
