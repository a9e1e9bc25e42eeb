package org.modewatch.detector.hsdf.internal;

/** How an epoch's class is chosen from the weights of all classes. */
public enum Decision {
    /** The heaviest class wins. */
    ARGMAX,
    /** A class is drawn in proportion to its weight, as in the paper. */
    SAMPLED
}
