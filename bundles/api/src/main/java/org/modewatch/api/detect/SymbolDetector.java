package org.modewatch.api.detect;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A {@link Detector} of symbols rather than numbers; {@link Wiring#symbolized} makes one from it. All its positions,
 * those in its findings too, count symbols.
 */
@ConsumerType
public interface SymbolDetector {
    /** Takes the next symbol, counted from 0. */
    void update(long position, int symbol, Findings findings);

    /** See {@link Detector#finish}. */
    void finish(Findings findings);

    /** Returns how many more symbols are needed, at least, before a first mode can be reported. */
    default long warmUpLeft() {
        return 0;
    }
}
