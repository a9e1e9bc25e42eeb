package org.modewatch.format.xlsx.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.modewatch.api.BadInputException;

/**
 * What a check of a workbook's ZIP file found. fastexcel verifies neither sizes nor checksums, fails if it is asked for
 * styles that are not there, and cannot be relied on for both spellings of the 1904 flag.
 */
record Archive(boolean hasStyles, boolean from1904) {
    private static final long MEGABYTE = 1 << 20;
    private static final long MOST_UNPACKED = 4096 * MEGABYTE;
    private static final long ANY_RATIO_BELOW = 4 * MEGABYTE;
    private static final int HIGHEST_RATIO = 200;
    private static final Pattern HELD_IN_MEMORY =
            Pattern.compile(".*(sharedstrings|styles|workbook|content_types|\\.rels).*");
    private static final Pattern FROM_1904 = Pattern.compile("date1904\\s*=\\s*[\"'](1|true)");

    static Archive check(Path file) throws IOException {
        checkSignature(file);
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            List<? extends ZipEntry> parts = zip.stream()
                    .filter(part -> name(part).endsWith(".xml") || name(part).endsWith(".rels"))
                    .toList();
            ZipEntry workbook = parts.stream()
                    .filter(part -> name(part).matches("(.*/)?workbook\\d*\\.xml"))
                    .findFirst()
                    .orElseThrow(
                            () -> new BadInputException("this ZIP file is not an xlsx workbook; save it as .xlsx"));
            checkSizes(parts);
            for (ZipEntry part : parts) {
                checkContent(zip, part);
            }
            String properties = new String(zip.getInputStream(workbook).readAllBytes(), UTF_8);
            return new Archive(
                    parts.stream().anyMatch(part -> name(part).matches("(.*/)?styles\\d*\\.xml")),
                    FROM_1904.matcher(properties).find());
        }
    }

    private static void checkSignature(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            String start = new String(bytes.readNBytes(2), ISO_8859_1);
            if (start.equals("\u00D0\u00CF")) {
                throw new BadInputException(
                        "this is an old .xls workbook, or one with a password; save it as .xlsx without a password");
            }
            if (!start.equals("PK")) {
                throw new BadInputException("this is not an xlsx workbook; if it is text, end its name in .csv");
            }
        }
    }

    private static void checkSizes(List<? extends ZipEntry> parts) {
        long mostHeld = Runtime.getRuntime().maxMemory() / 8;
        long unpacked = 0;
        long packed = 0;
        long held = 0;
        for (ZipEntry part : parts) {
            unpacked += part.getSize();
            packed += part.getCompressedSize();
            held += HELD_IN_MEMORY.matcher(name(part)).matches() ? part.getSize() : 0;
        }
        if (unpacked > MOST_UNPACKED || (unpacked > ANY_RATIO_BELOW && unpacked / HIGHEST_RATIO > packed)) {
            throw new BadInputException("the workbook unpacks to " + unpacked / MEGABYTE + " MB; the limits are "
                    + MOST_UNPACKED / MEGABYTE + " MB and " + HIGHEST_RATIO + " times its size; save it as CSV");
        }
        if (held > mostHeld) {
            throw new BadInputException("the workbook's texts and styles unpack to " + held / MEGABYTE
                    + " MB, over an eighth of Java's memory; raise -Xmx in JAVA_OPTS, or save it as CSV");
        }
    }

    private static void checkContent(ZipFile zip, ZipEntry part) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 14];
        long size = 0;
        long sinceTag = 0;
        try (InputStream bytes = zip.getInputStream(part)) {
            for (int count; size <= part.getSize() && (count = bytes.read(buffer)) >= 0; size += count) {
                checksum.update(buffer, 0, count);
                sinceTag = new String(buffer, 0, count, ISO_8859_1).contains("<") ? 0 : sinceTag + count;
                if (sinceTag > MEGABYTE) {
                    throw new BadInputException("the workbook holds a text of more than 1 MB");
                }
            }
        }
        if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
            throw new IOException("wrong size or checksum of " + part.getName());
        }
    }

    private static String name(ZipEntry part) {
        return part.getName().toLowerCase(Locale.ROOT);
    }
}
