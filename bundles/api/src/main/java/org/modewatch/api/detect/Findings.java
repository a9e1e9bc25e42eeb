package org.modewatch.api.detect;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes what a detector has found, during a call to that detector. A mode is any positive number that the detector
 * chooses and never uses for another mode; the mode book gives it its lasting id. A recording starts out drifting, with
 * no mode known.
 */
@ProviderType
public interface Findings {
    /** The stream has left its mode. Does nothing while it is drifting already. */
    void drift();

    /** The stream is drifting, and now looks most like {@code mode}, which it has settled in before. */
    void suspect(int mode);

    /**
     * The stream is steady in {@code mode}, and has been since position {@code start}. Does nothing while it is steady
     * in that mode already.
     */
    void settle(int mode, long start);

    /** The positions {@code from} to {@code to}, both included, were really in {@code mode}. */
    void revise(long from, long to, int mode);

    /** Two modes have turned out to be one, which from now on is called {@code into}. */
    void merge(int absorbed, int into);

    /**
     * Returns whether a user has named the book's mode behind {@code mode}. A detector should not merge such a mode
     * away.
     *
     * @since 1.1
     */
    default boolean isNamed(int mode) {
        return false;
    }
}
