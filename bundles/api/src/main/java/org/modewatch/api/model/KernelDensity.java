package org.modewatch.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A probability density: the mean of round Gaussian kernels, one on each point. Two densities of one detector have the
 * same bandwidth and dimension. A metric may read it only during the call that passed it.
 */
@ConsumerType
public interface KernelDensity {
    /** Returns the points, {@code [point][dimension]}, which must not be changed. There is at least one. */
    double[][] points();

    /** Returns the standard deviation of a kernel, which is positive. */
    double bandwidth();
}
