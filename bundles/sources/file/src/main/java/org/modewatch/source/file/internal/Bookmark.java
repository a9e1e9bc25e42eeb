package org.modewatch.source.file.internal;

import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/**
 * Names a file's content by how it begins, which stays the same while the file grows or is renamed.
 *
 * @param generation counts the files that have been read, since two of them may begin alike
 * @param key the file's {@linkplain OpenFile#key key} when reading began
 * @param modified when it had last been written then, in milliseconds since 1970
 * @param length the number of first bytes that the checksum covers
 */
record Bookmark(long generation, String key, long modified, int length, long checksum) {
    static final int HEAD_BYTES = 4096;

    private static final Pattern TEXT =
            Pattern.compile("file1:(\\d{1,18}):(\\w+):(-?\\d{1,18}):(\\d{1,4}):(\\d{1,10})");

    /** Returns the bookmark of a file that begins with {@code head} and is read after {@code previous}. */
    static Bookmark after(Optional<Bookmark> previous, String key, Instant modified, byte[] head) {
        int length = Math.min(head.length, HEAD_BYTES);
        long generation = previous.map(Bookmark::generation).orElse(0L) + 1;
        return new Bookmark(generation, key, modified.toEpochMilli(), length, checksum(head, length));
    }

    /** Returns nothing for the bookmark of another kind of source. */
    static Optional<Bookmark> parse(String text) {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Bookmark(
                Long.parseLong(parts.group(1)),
                parts.group(2),
                Long.parseLong(parts.group(3)),
                Integer.parseInt(parts.group(4)),
                Long.parseLong(parts.group(5))));
    }

    String text() {
        return "file1:" + generation + ":" + key + ":" + modified + ":" + length + ":" + checksum;
    }

    /** Returns whether a file that begins with {@code head} may be the marked one. */
    boolean matches(byte[] head) {
        return head.length >= length && checksum(head, length) == checksum;
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, length);
        return checksum.getValue();
    }
}
