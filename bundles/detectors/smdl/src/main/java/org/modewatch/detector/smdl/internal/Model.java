package org.modewatch.detector.smdl.internal;

/** The family of distributions that describes a window. */
public enum Model {
    /** Chosen from the number of channels; a channel that has only been 0 or 1 is taken as {@link #BERNOULLI}. */
    AUTO,
    /** A mean and a variance for each channel. */
    GAUSSIAN,
    /** Also the covariances. */
    MULTIVARIATE,
    /** The share of ones in each channel. */
    BERNOULLI
}
