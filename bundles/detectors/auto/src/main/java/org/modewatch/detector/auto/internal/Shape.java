package org.modewatch.detector.auto.internal;

import static org.modewatch.detector.auto.internal.Neighbours.MOST_POINTS;
import static org.modewatch.detector.auto.internal.Neighbours.WINDOW;

import java.util.OptionalLong;

/**
 * Evidence from the shapes that a signal traces: a change lies where the windows on each side find their likes on their
 * own side. This is the arc curve of FLUSS (Gharghabi et al., 2017), with several neighbours for each window as in ClaSP
 * (Schäfer, Ermshaus and Leser, 2021). It sees what blocks do not, when a mode lasts only a few cycles. It keeps no state
 * and reads the past anew.
 */
final class Shape {
    private static final int LARGEST_STRIDE = 8;

    /** Each side of a change has this many windows' worth of points. */
    private static final int SHORTEST_SIDE = 3;

    private record Split(long position, double separation) {}

    private static final Split NONE = new Split(0, 0);

    private final Past past;
    private final AutoOptions options;

    Shape(Past past, AutoOptions options) {
        this.past = past;
        this.options = options;
    }

    /** Says whether a visit of this length is to be searched: four times while it doubles, later at a steady pace. */
    static boolean isDue(long length) {
        return length >= WINDOW && length % Math.min(Long.highestOneBit(length) / 4, Past.CAPACITY / 2) == 0;
    }

    /** Returns the first position after the clearest change between {@code start} and {@code end}, if any. */
    OptionalLong change(int[] channels, long start, long end) {
        int length = (int) (end - Math.max(start, past.oldest(channels)));
        Split best = NONE;
        for (int stride = 1; stride <= LARGEST_STRIDE && length >= SHORTEST_SIDE * WINDOW; stride *= 2) {
            if (length / stride < MOST_POINTS) {
                Split split = split(channels, end, length / stride, stride);
                best = split.separation > best.separation ? split : best;
            }
        }
        return best.separation > options.limit() ? OptionalLong.of(best.position) : OptionalLong.empty();
    }

    private Split split(int[] channels, long end, int points, int stride) {
        int margin = Math.max(SHORTEST_SIDE * WINDOW, (int) options.minDuration() / stride);
        if (points < 2 * margin + WINDOW) {
            return NONE;
        }
        long first = end - (long) points * stride;
        Outline outline = new Outline(past, channels, first, points, stride);
        if (outline.channels().isEmpty() || options.limit() * (threshold(points / 2) + outline.lost()) >= 1) {
            return NONE; // no contrast could be enough
        }
        Neighbours neighbours = Neighbours.of(outline.channels());
        Arcs arcs = new Arcs(neighbours);
        int window = arcs.purestSplit(margin);
        int point = window + WINDOW / 2;
        // Shapes count for less where they are a small part of the signal, or pieces of a slower movement.
        double slow = (outline.slowShare(0, point) + outline.slowShare(point, points)) / 2;
        double needed = threshold(Math.min(window, neighbours.windows() - window)) + outline.lost() + slow;
        return new Split(first + (long) point * stride, arcs.contrast(window) / needed);
    }

    /** Short sides need more, since they keep to themselves by chance. */
    private double threshold(int shorterSide) {
        return options.regimes().shape() + 1 / Math.sqrt((double) shorterSide / WINDOW);
    }
}
