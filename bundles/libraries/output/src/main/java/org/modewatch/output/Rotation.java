package org.modewatch.output;

/**
 * When a file is set aside for a new one.
 *
 * @param bytes the size that a file stays within; 0 for no limit
 * @param keep how many files that were set aside are kept
 */
public record Rotation(long bytes, int keep) {
    /** One file, however large. */
    public static final Rotation NONE = new Rotation(0, 0);

    /** Describes a sink's setting for the size. */
    public static final String SIZE_HELP =
            "The size in MB at which the file is renamed to NAME.part-000001.ENDING and so on, and a new one is begun; 0 for never.";

    /** Describes a sink's setting for the number of files. */
    public static final String KEEP_HELP = "How many renamed files to keep; older ones are deleted.";

    public static Rotation ofMegabytes(double megabytes, int keep) {
        return new Rotation((long) Math.ceil(megabytes * 1e6), keep);
    }

    boolean isOn() {
        return bytes > 0;
    }
}
