package org.modewatch.cli.internal.detect;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what becomes of the modes that were found. */
final class OutputOptions {
    enum Shape {
        TABLE,
        JSONL,
        CSV
    }

    @Option(
            names = "--format",
            paramLabel = "table|jsonl|csv",
            order = 41,
            description = "A table to read (default), events as they happen, or segments for a spreadsheet.")
    Shape shape = Shape.TABLE;

    @Option(
            names = "--labels",
            paramLabel = "PATH",
            order = 42,
            description = "Write the mode of every sample to this file; for several inputs, to this folder.")
    @Nullable
    Path labels;

    @Option(
            names = "--report",
            paramLabel = "PATH",
            order = 42,
            description = "Write a page with charts that works offline.")
    @Nullable
    Path report;

    @Option(
            names = "--store",
            paramLabel = "DIR",
            order = 43,
            description = "Keep the modes in this folder, so that a later run knows them.")
    @Nullable
    Path store;

    boolean isAnyGiven() {
        return shape != Shape.TABLE || labels != null || report != null || store != null;
    }
}
