package org.modewatch.api.output;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Something that happened in one stream.
 *
 * @param pipeline the pipeline's name
 * @param key the stream within the pipeline; {@link #DEFAULT_KEY} where the input has no keys
 * @param number counts the stream's events from 1, across restarts
 * @param index the sample, counted from 0, at which the event was decided
 * @param time that sample's time, if the input has times
 * @param detail what happened
 */
public record Event(
        String pipeline,
        String key,
        long number,
        long index,
        @Nullable Instant time,
        Detail detail) {
    /** The key of the only stream of a pipeline whose input has no keys. */
    public static final String DEFAULT_KEY = "default";

    /** Returns a text that no other event has, and that is the same if this one is delivered again. */
    public String id() {
        return pipeline + "/" + key + "/" + number;
    }

    /** What happened. Later versions may add kinds, which a sink should pass on or ignore. */
    @ProviderType
    public interface Detail {
        /** Returns the event's type as users know it, such as {@code drift}. */
        String type();
    }

    /** The stream left {@code mode}. */
    public record Drift(int mode) implements Detail {
        @Override
        public String type() {
            return "drift";
        }
    }

    /**
     * The stream settled in a mode.
     *
     * @param mode the mode's lasting id, counted from 1
     * @param name the name that a user gave it, or else "mode" and the id
     * @param isNew whether the mode is seen for the first time
     * @param start the estimated first sample of this visit
     * @param previous the mode that the stream last settled in, or 0; it equals {@code mode} after a drift that led back
     * @param why the few channels that differ most from {@code previous}, the largest difference first; may be empty
     */
    public record Mode(int mode, String name, boolean isNew, long start, int previous, List<Difference> why)
            implements Detail {
        /** Keeps a copy of {@code why}. */
        public Mode {
            why = List.copyOf(why);
        }

        @Override
        public String type() {
            return "mode";
        }
    }

    /**
     * How one channel differs between two modes.
     *
     * @param channel the channel's name
     * @param aspect what differs
     * @param from its finite value in the previous mode
     * @param to its finite value now
     */
    public record Difference(String channel, Aspect aspect, double from, double to) {
        /** What can differ in a channel. */
        public enum Aspect {
            /** The mean. */
            LEVEL,
            /** The standard deviation. */
            SPREAD,
            /** The typical period, in samples. */
            RHYTHM
        }
    }

    /**
     * The samples {@code from} to {@code to}, both included, were really in {@code mode}.
     *
     * @param merged if not 0, this concerns only the samples of that mode, which has been absorbed by {@code mode}
     */
    public record Revision(long from, long to, int mode, int merged) implements Detail {
        @Override
        public String type() {
            return "revision";
        }
    }

    /** The pattern of changes has itself changed, by {@code score}. */
    public record Metachange(double score) implements Detail {
        @Override
        public String type() {
            return "metachange";
        }
    }

    /**
     * Data was missing.
     *
     * @param silence if null, the samples {@code from} to {@code to}, both included, had no values; otherwise these two
     *     are neighbours, and nothing came between them for this long
     */
    public record Gap(long from, long to, @Nullable Duration silence) implements Detail {
        /** Creates a gap of samples without values. */
        public Gap(long from, long to) {
            this(from, to, null);
        }

        @Override
        public String type() {
            return "gap";
        }
    }

    /** The pipeline's {@code stage} was replaced by {@code plugin}. */
    public record Swap(String stage, String plugin) implements Detail {
        @Override
        public String type() {
            return "swap";
        }
    }
}
