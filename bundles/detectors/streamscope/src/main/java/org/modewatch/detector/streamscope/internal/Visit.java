package org.modewatch.detector.streamscope.internal;

/** How certain the regime of the window's first segment is. The names are part of the saved state. */
enum Visit {
    /** The recording has no regime yet. */
    NONE,

    /** The regime was founded on this segment and knows nothing else. It is fitted anew at each review. */
    FOUNDING,

    /** The segment was taken for a known regime, but is still whole in the window and may turn out to be another. */
    RETURNING,

    /** The segment has outgrown the window, and its regime is final. */
    ESTABLISHED
}
