package org.modewatch.detector.hsdf.internal;

/** The kinds of Chinese restaurant process. */
public enum Crp {
    /** Founds a class more readily right after the fit has dropped. */
    ADAPTIVE,
    /** Founds a class whenever the fit is poor. */
    CLASSICAL
}
