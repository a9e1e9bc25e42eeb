package org.modewatch.detector.auto.internal;

import static org.modewatch.detector.auto.internal.Neighbours.WINDOW;

/**
 * The correlations of one channel's windows with all later ones, a row at a time. Each covariance follows in constant
 * time from that of the two windows one point earlier (Zimmerman et al., SCAMP, 2019).
 */
final class Correlations {
    /** Added to each window's variance, so that a nearly flat one is like no other. */
    private static final double FLAT = 0.001;

    private final float[] halfStep;
    private final float[] offCentre;
    private final float[] inverseNorm;

    /** The last row, by the later window. */
    private final float[] covariances;

    Correlations(float[] points) {
        int windows = points.length - WINDOW + 1;
        halfStep = new float[windows];
        offCentre = new float[windows];
        inverseNorm = new float[windows];
        covariances = new float[windows];
        double previousMean = 0;
        for (int window = 0; window < windows; window++) {
            double mean = mean(points, window);
            double squares = 0;
            double withFirst = 0;
            for (int i = 0; i < WINDOW; i++) {
                double deviation = points[window + i] - mean;
                squares += deviation * deviation;
                withFirst += deviation * points[i];
            }
            inverseNorm[window] = (float) (1 / Math.sqrt(squares + FLAT * WINDOW));
            covariances[window] = (float) withFirst;
            if (window > 0) {
                float entering = points[window + WINDOW - 1];
                float leaving = points[window - 1];
                halfStep[window] = (entering - leaving) / 2;
                offCentre[window] = (float) (entering - mean + leaving - previousMean);
            }
            previousMean = mean;
        }
    }

    /** Adds the correlations of {@code window} with those after its end. Windows must come in order, from 0. */
    void addRow(int window, float[] row) {
        int from = window + WINDOW;
        if (window > 0) { // shifting first leaves one index in the loop, which lets the compiler vectorise it
            System.arraycopy(covariances, from - 1, covariances, from, row.length - from);
        }
        float ownHalfStep = halfStep[window];
        float ownOffCentre = offCentre[window];
        float ownInverseNorm = inverseNorm[window];
        for (int later = from; later < row.length; later++) {
            covariances[later] += ownHalfStep * offCentre[later] + ownOffCentre * halfStep[later];
            row[later] += covariances[later] * inverseNorm[later] * ownInverseNorm;
        }
    }

    private static double mean(float[] points, int window) {
        double sum = 0;
        for (int i = window; i < window + WINDOW; i++) {
            sum += points[i];
        }
        return sum / WINDOW;
    }
}
