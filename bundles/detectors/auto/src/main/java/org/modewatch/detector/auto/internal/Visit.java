package org.modewatch.detector.auto.internal;

import java.util.ArrayList;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The samples since the last change, in blocks of every size. */
final class Visit {
    static final int SMALLEST_BLOCK = 4;
    static final int LARGEST_BLOCK = 2048;

    private static final int MOST_SCALES = 1 + Integer.numberOfTrailingZeros(LARGEST_BLOCK / SMALLEST_BLOCK);

    private final int channels;
    private final long start;
    private final Patterns patterns;
    private final List<Scale> scales = new ArrayList<>();
    private long end;

    Visit(int channels, long start) {
        this.channels = channels;
        this.start = start;
        end = start;
        patterns = new Patterns(channels);
        grow();
    }

    long start() {
        return start;
    }

    /** Returns the position after its last sample. */
    long end() {
        return end;
    }

    long length() {
        return end - start;
    }

    /** Takes the next sample, and returns at how many scales, from the smallest up, it has completed a block. */
    int add(double[] sample) {
        end++;
        patterns.add(sample, scales.get(0).open());
        int closed = 0;
        while (closed < MOST_SCALES && scales.get(closed).closeIfFull()) {
            Block full = scales.get(closed++).open();
            if (closed == MOST_SCALES) {
                full.clear();
            } else {
                (closed < scales.size() ? scales.get(closed) : grow()).open().absorb(full);
            }
        }
        return closed;
    }

    Scale scale(int scale) {
        return scales.get(scale);
    }

    Profile profile() {
        return new Profile(scales.stream().map(Scale::all).toList());
    }

    /** Returns the profile without the latest blocks of each size, which may be those of the next visit. */
    Profile earlierProfile() {
        return new Profile(scales.stream().map(Scale::earlier).toList());
    }

    private Scale grow() {
        Scale scale = new Scale(channels, SMALLEST_BLOCK << scales.size());
        scales.add(scale);
        return scale;
    }

    void save(StateWriter out) {
        out.writeLong(start);
        out.writeLong(end);
        patterns.save(out);
        out.writeEach(scales, scale -> scale.save(out));
    }

    static Visit read(StateReader in, int channels) {
        Visit visit = new Visit(channels, in.readLong());
        visit.end = in.readLong();
        visit.patterns.restore(in);
        visit.scales.clear();
        for (int left = in.readInt(); left > 0; left--) {
            visit.grow().restore(in);
        }
        return visit;
    }
}
