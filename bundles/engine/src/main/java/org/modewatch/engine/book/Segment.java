package org.modewatch.engine.book;

/** The samples from {@code start} up to, but not including, {@code end} are in {@code mode}; 0 stands for none. */
public record Segment(long start, long end, int mode) {
    public long length() {
        return end - start;
    }
}
