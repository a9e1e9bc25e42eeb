package org.modewatch.detector.auto.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** What a visit or a regime is like: for each of its waveforms, the moments at each block size from the smallest up. */
final class Profile {
    private static final int FEWEST_BLOCKS = 3;

    private final Map<Integer, List<Moments>> channels = new TreeMap<>();

    /** Where the first visit of a regime began that was not its state's first. */
    long created = Long.MIN_VALUE;

    /** Returns the greatest separation at any block size, over the channels of which both have enough blocks. */
    double separation(Profile other, Separation separation) {
        double greatest = 0;
        for (int scale = 0; scale < Pyramid.MOST_SCALES; scale++) {
            List<Moments> own = new ArrayList<>();
            List<Moments> theirs = new ArrayList<>();
            for (Map.Entry<Integer, List<Moments>> channel : channels.entrySet()) {
                List<Moments> others = other.channels.getOrDefault(channel.getKey(), List.of());
                if (isEnough(channel.getValue(), scale) && isEnough(others, scale)) {
                    own.add(channel.getValue().get(scale));
                    theirs.add(others.get(scale));
                }
            }
            if (!own.isEmpty()) {
                greatest = Math.max(
                        greatest, separation.ofRegimes(own.toArray(Moments[]::new), theirs.toArray(Moments[]::new)));
            }
        }
        return greatest;
    }

    private static boolean isEnough(List<Moments> scales, int scale) {
        return scale < scales.size() && scales.get(scale).count() >= FEWEST_BLOCKS;
    }

    /** Takes in another profile, which must not be used afterwards. */
    void pool(Profile other) {
        other.channels.forEach(this::pool);
    }

    /** Takes in the moments of one channel, which must not be used afterwards. */
    void pool(int channel, List<Moments> more) {
        List<Moments> scales = channels.computeIfAbsent(channel, absent -> new ArrayList<>());
        for (int scale = 0; scale < more.size(); scale++) {
            if (scale < scales.size()) {
                scales.get(scale).pool(more.get(scale));
            } else {
                scales.add(more.get(scale));
            }
        }
    }

    void save(StateWriter out) {
        out.writeLong(created);
        out.writeEach(channels.entrySet(), channel -> {
            out.writeInt(channel.getKey());
            out.writeEach(channel.getValue(), moments -> {
                out.writeInt(moments.size);
                moments.save(out);
            });
        });
    }

    static Profile read(StateReader in) {
        Profile profile = new Profile();
        profile.created = in.readLong();
        in.readEach(() -> Map.entry(in.readInt(), in.readEach(() -> readMoments(in))))
                .forEach(channel -> profile.pool(channel.getKey(), channel.getValue()));
        return profile;
    }

    private static Moments readMoments(StateReader in) {
        Moments moments = new Moments(in.readInt());
        moments.restore(in);
        return moments;
    }
}
