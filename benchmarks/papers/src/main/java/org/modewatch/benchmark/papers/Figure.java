package org.modewatch.benchmark.papers;

import java.util.Locale;

/**
 * One row of the table.
 *
 * @param what the experiment and its score
 * @param measured what it gave just now
 * @param paper what the paper reports, or empty
 */
record Figure(String what, String measured, String paper) {
    Figure(String what, double measured, String paper) {
        this(what, String.format(Locale.ROOT, "%.3f", measured), paper);
    }
}
