package org.modewatch.source.file.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A file whose name says that it may once have been the followed one, such as pump.csv.1 or pump-20260105.csv.gz. */
record RotatedFile(Path path, String key, Instant modified) {
    private static final String PACKED = ".gz";

    /** Returns those beside {@code followed}, oldest first. */
    static List<RotatedFile> beside(Path followed) throws IOException {
        Path folder = Objects.requireNonNull(followed.toAbsolutePath().getParent());
        Pattern names = names(String.valueOf(followed.getFileName()));
        List<RotatedFile> found = new ArrayList<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(
                folder,
                path -> names.matcher(String.valueOf(path.getFileName())).matches())) {
            for (Path path : paths) {
                at(path).ifPresent(found::add);
            }
        } catch (NoSuchFileException | AccessDeniedException e) {
            return List.of();
        }
        found.sort(Comparator.comparing(RotatedFile::modified));
        return found;
    }

    /** Returns the marked file itself or, failing that, the oldest copy that was not made before the bookmark. */
    static Optional<RotatedFile> marked(Bookmark mark, List<RotatedFile> files) throws IOException {
        List<RotatedFile> matching = new ArrayList<>();
        for (RotatedFile file : files) {
            if (file.modified.toEpochMilli() >= mark.modified() && mark.matches(file.head())) {
                matching.add(file);
            }
        }
        return matching.stream().min(Comparator.comparing(file -> !file.key.equals(mark.key())));
    }

    /** Returns the file that was rotated next: the oldest that is newer, and whose name differs only in its numbers. */
    Optional<RotatedFile> successor(List<RotatedFile> files) {
        return files.stream()
                .filter(file -> file.modified.isAfter(modified) && file.scheme().equals(scheme()))
                .findFirst();
    }

    boolean isPacked() {
        return path.toString().endsWith(PACKED);
    }

    /** Returns the first bytes, unpacked; none if the file has gone, or is still being packed. */
    byte[] head() throws IOException {
        try (InputStream raw = Files.newInputStream(path);
                InputStream bytes = isPacked() ? new GZIPInputStream(raw) : raw) {
            return bytes.readNBytes(Bookmark.HEAD_BYTES);
        } catch (NoSuchFileException | EOFException | ZipException e) {
            return new byte[0];
        }
    }

    private String scheme() {
        return String.valueOf(path.getFileName()).replaceFirst("\\.gz$", "").replaceAll("\\d+", "0");
    }

    private static Pattern names(String name) {
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        String numbered =
                Pattern.quote(name.substring(0, dot)) + "[._-](\\d.*|old)" + Pattern.quote(name.substring(dot));
        return Pattern.compile(Pattern.quote(name) + "[._~-].*|" + numbered + "(\\.gz)?");
    }

    private static Optional<RotatedFile> at(Path path) throws IOException {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return file.isRegularFile() && Files.isReadable(path)
                    ? Optional.of(new RotatedFile(
                            path, OpenFile.key(file), file.lastModifiedTime().toInstant()))
                    : Optional.empty();
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }
}
