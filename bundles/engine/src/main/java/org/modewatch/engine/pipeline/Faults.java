package org.modewatch.engine.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import org.modewatch.api.BadInputException;

/** Words an exception for a user. */
public final class Faults {
    /** Marks an exception whose message is already worded for the user. */
    public interface Worded {}

    private Faults() {}

    /** Returns one line that says what went wrong. */
    public static String describe(Throwable fault) {
        if (fault instanceof UncheckedIOException unchecked) {
            return describe(requireNonNull(unchecked.getCause()));
        }
        if (fault instanceof FileSystemException file && file.getReason() == null) {
            return file.getFile() + ": " + reason(file);
        }
        String message = Objects.toString(fault.getMessage(), "");
        boolean speaksForItself = fault instanceof BadInputException
                || fault instanceof Worded
                || !(fault instanceof RuntimeException || fault instanceof Error);
        return (speaksForItself && !message.isEmpty() ? message : fault.toString()).replaceAll("\\s*\\R\\s*", " ");
    }

    private static String reason(FileSystemException fault) {
        if (fault instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (fault instanceof NotDirectoryException || fault instanceof FileAlreadyExistsException) {
            return "a file is there, where a folder is needed";
        }
        return fault.getClass().getSimpleName();
    }
}
