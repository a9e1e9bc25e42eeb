package org.modewatch.store.jdbc.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/** The layout of the one table, as docs/storage.md gives it. */
final class Table {
    static final int FORMAT = 1;
    static final String COLUMNS = "pipeline, id, name, format, checksum, content";
    static final String CREATE = """
            CREATE TABLE IF NOT EXISTS modewatch_entries (
                pipeline VARCHAR NOT NULL,
                id UUID NOT NULL,
                name VARCHAR NOT NULL,
                format INTEGER NOT NULL,
                checksum INTEGER NOT NULL,
                content BYTEA NOT NULL,
                PRIMARY KEY (pipeline, id))""";

    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{4})");

    private Table() {}

    /** Returns {@code name} in printable ASCII, since a text column holds neither NUL nor, in some encodings, much else. */
    static String escape(String name) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c < ' ' || c > '~' || c == '%') {
                escaped.append('%').append(HexFormat.of().toHexDigits(c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    static String unescape(String escaped) {
        return ESCAPE.matcher(escaped)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(match.group(1)))));
    }

    /** Returns the key of an entry, whose name may be too long for PostgreSQL's index. */
    static UUID id(String name) {
        try {
            ByteBuffer digest = ByteBuffer.wrap(
                    MessageDigest.getInstance("SHA-256").digest(escape(name).getBytes(UTF_8)));
            return new UUID(digest.getLong(), digest.getLong());
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every Java has SHA-256", e);
        }
    }

    static int checksum(String name, byte[] content) {
        CRC32C checksum = new CRC32C();
        checksum.update(escape(name).getBytes(UTF_8));
        checksum.update(content);
        return (int) checksum.getValue();
    }
}
