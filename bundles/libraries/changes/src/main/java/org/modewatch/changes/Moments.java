package org.modewatch.changes;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;

/** The means, variances and, if wanted, covariances of a stretch of samples. Variances are divided by the count. */
public final class Moments implements Stateful {
    /** A sum of squares that shrinks by this factor in one step is left with too few correct digits. */
    private static final double CANCELLATION = 1e-4;

    private final double[] means;
    private final double[] squares;

    /** The lower triangle of the scatter matrix, row by row; empty without covariances. */
    private final double[] products;

    private final double[] entering;
    private final double[] leaving;
    private int count;

    public Moments(int channels, boolean covariances) {
        means = new double[channels];
        squares = new double[channels];
        products = new double[covariances ? channels * (channels - 1) / 2 : 0];
        entering = new double[channels];
        leaving = new double[channels];
    }

    public int count() {
        return count;
    }

    public double mean(int channel) {
        return means[channel];
    }

    public double variance(int channel) {
        return squares[channel] / count;
    }

    /** Returns the covariance of a {@code channel} with an {@code earlier} one. */
    public double covariance(int channel, int earlier) {
        return products[channel * (channel - 1) / 2 + earlier] / count;
    }

    public void clear() {
        Arrays.fill(means, 0);
        Arrays.fill(squares, 0);
        Arrays.fill(products, 0);
        count = 0;
    }

    /** Describes the samples from position {@code from} up to {@code to}, by Welford's method. */
    public void fit(Past past, long from, long to) {
        clear();
        for (long position = from; position < to; position++) {
            past.read(position, entering);
            double share = 1.0 / ++count;
            for (int channel = 0; channel < means.length; channel++) {
                double deviation = entering[channel] - means[channel];
                entering[channel] = deviation;
                means[channel] += share * deviation;
                squares[channel] += (1 - share) * deviation * deviation;
            }
            addProducts(1 - share, entering);
        }
    }

    /** Moves the stretch on by one sample, so that it starts at {@code from}. The sample before must still be kept. */
    public void slide(Past past, long from) {
        past.read(from - 1, leaving);
        past.read(from + count - 1, entering);
        double share = 1.0 / count;
        boolean cancelled = false;
        for (int channel = 0; channel < means.length; channel++) {
            double in = entering[channel] - means[channel];
            double out = leaving[channel] - means[channel];
            double step = in - out;
            double sum = in + out - share * step;
            double before = squares[channel];
            means[channel] += share * step;
            squares[channel] += step * sum;
            cancelled |= squares[channel] < CANCELLATION * before;
            entering[channel] = step;
            leaving[channel] = sum;
        }
        addMixedProducts(entering, leaving);
        if (cancelled || from % (4L * count) == 0) { // now and then in any case, lest rounding errors pile up
            fit(past, from, from + count);
        }
    }

    /** Describes the samples of two stretches together. Either may be this one. */
    public void join(Moments first, Moments second) {
        double share = (double) second.count / (first.count + second.count);
        double weight = share * first.count;
        count = first.count + second.count;
        for (int channel = 0; channel < means.length; channel++) {
            double gap = second.means[channel] - first.means[channel];
            entering[channel] = gap;
            means[channel] = first.means[channel] + share * gap;
            squares[channel] = first.squares[channel] + second.squares[channel] + weight * gap * gap;
        }
        for (int cell = 0; cell < products.length; cell++) {
            products[cell] = first.products[cell] + second.products[cell];
        }
        addProducts(weight, entering);
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeInt(count);
        out.writeDoubles(means);
        out.writeDoubles(squares);
        out.writeDoubles(products);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        count = in.readInt();
        Saved.readInto(in, means);
        Saved.readInto(in, squares);
        Saved.readInto(in, products);
    }

    private void addProducts(double weight, double[] values) {
        for (int row = 1, cell = 0; cell < products.length; row++) {
            for (int column = 0; column < row; column++) {
                products[cell++] += weight * values[row] * values[column];
            }
        }
    }

    private void addMixedProducts(double[] a, double[] b) {
        for (int row = 1, cell = 0; cell < products.length; row++) {
            for (int column = 0; column < row; column++) {
                products[cell++] += (a[row] * b[column] + a[column] * b[row]) / 2;
            }
        }
    }
}
