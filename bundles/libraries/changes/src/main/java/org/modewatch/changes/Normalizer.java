package org.modewatch.changes;

import static java.lang.StrictMath.E;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.log;
import static org.apache.commons.math3.special.Gamma.logGamma;

/**
 * The normalizer C of a Gaussian's normalized maximum likelihood code: what it costs, in nats, to describe the model.
 *
 * @param muMax the bound on the mean that makes it finite
 * @param sigmaMin likewise for the standard deviation
 */
public record Normalizer(double muMax, double sigmaMin) {
    /** The bounds of the paper's synthetic experiments. */
    public static final Normalizer STANDARD = new Normalizer(2, 0.005);

    /** Returns ln C for {@code n} samples, at least 2, of one channel. */
    public double gaussian(int n) {
        return log(16 * muMax / (PI * sigmaMin * sigmaMin)) / 2 + n / 2.0 * log(n / (2 * E)) - logGamma((n - 1) / 2.0);
    }

    /** Returns ln C for {@code n} samples of {@code d} correlated channels, where n is more than d. */
    public double multivariate(int n, int d) {
        double half = d / 2.0;
        double nats = -(d + 1) * log(half)
                + half * log(muMax)
                - half * d * log(sigmaMin)
                + half * n * log(n / (2 * E))
                - logGamma(half)
                - half * (d - 1) / 2 * log(PI);
        for (int j = 1; j <= d; j++) {
            nats -= logGamma((n - j) / 2.0);
        }
        return nats;
    }
}
