package org.modewatch.detector.density.internal;

import java.util.ArrayList;
import java.util.List;

/** Turns the switches of a path, which are between windows, into segments of vectors. */
final class Boundaries {
    private static final int SHREDS_TO_JOIN = 3;

    private Boundaries() {}

    /**
     * Cuts a stretch into segments, of which all but the last are at least a window long. A window changes sides when
     * half of it has. While it slides over a sharp change it may get prototypes of its own, so switches within one
     * window count as one.
     */
    static List<Stretch> cut(Stretch whole, List<Long> switches, int window) {
        List<Stretch> segments = new ArrayList<>();
        long from = whole.from();
        int next = 0;
        while (next < switches.size()) {
            long earliest = switches.get(next);
            while (next < switches.size() && switches.get(next) < earliest + window) {
                next++;
            }
            long boundary = (earliest + switches.get(next - 1)) / 2 - window / 2;
            if (boundary >= from + window) {
                segments.add(new Stretch(from, boundary));
                from = boundary;
            }
        }
        segments.add(new Stretch(from, whole.to()));
        return joinShreds(segments, 3 * window / 2);
    }

    /** Data that the scale in use does not suit falls into shreds, none of which is long enough to found a mode. */
    private static List<Stretch> joinShreds(List<Stretch> segments, int shredLength) {
        for (int i = 0; i + SHREDS_TO_JOIN <= segments.size(); i++) {
            if (areShreds(segments, i, shredLength)) {
                List<Stretch> run = segments.subList(i, i + SHREDS_TO_JOIN);
                Stretch joined = new Stretch(
                        run.get(0).from(), run.get(SHREDS_TO_JOIN - 1).to());
                run.clear();
                run.add(joined);
            }
        }
        return segments;
    }

    private static boolean areShreds(List<Stretch> segments, int first, int shredLength) {
        for (int i = first; i < first + SHREDS_TO_JOIN; i++) {
            if (segments.get(i).length() >= shredLength) {
                return false;
            }
        }
        return true;
    }
}
