package org.modewatch.detector.auto.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The waveforms since the last change, each as a {@link Pyramid}. */
final class Visit {
    private final int[] channels;
    private final Pyramid[] pyramids;
    private final long start;
    private long end;

    Visit(int[] channels, long start) {
        this.channels = channels;
        this.start = start;
        end = start;
        pyramids = new Pyramid[channels.length];
        Arrays.setAll(pyramids, at -> new Pyramid());
    }

    int[] channels() {
        return channels;
    }

    long start() {
        return start;
    }

    /** Returns the position after its last sample. */
    long end() {
        return end;
    }

    /** Takes the next sample, and returns at how many scales, from the smallest up, it has completed a block. */
    int advance(Past past) {
        int closed = 0;
        for (int at = 0; at < channels.length; at++) {
            closed = pyramids[at].add(past.value(channels[at], end));
        }
        end++;
        return closed;
    }

    /** Returns a {@code part} of one scale, for each of its channels. */
    Moments[] moments(int scale, Function<Scale, Moments> part) {
        Moments[] moments = new Moments[pyramids.length];
        for (int at = 0; at < moments.length; at++) {
            moments[at] = part.apply(pyramids[at].scales().get(scale));
        }
        return moments;
    }

    /** Returns a {@code part} of every scale. */
    Profile profile(Function<Scale, Moments> part) {
        Profile profile = new Profile();
        for (int at = 0; at < channels.length; at++) {
            profile.pool(channels[at], pyramids[at].scales().stream().map(part).toList());
        }
        return profile;
    }

    void save(StateWriter out) {
        out.writeInts(channels);
        out.writeLong(start);
        out.writeLong(end);
        Arrays.stream(pyramids).forEach(pyramid -> pyramid.save(out));
    }

    static Visit read(StateReader in) {
        Visit visit = new Visit(in.readInts(), in.readLong());
        visit.end = in.readLong();
        Arrays.stream(visit.pyramids).forEach(pyramid -> pyramid.restore(in));
        return visit;
    }
}
