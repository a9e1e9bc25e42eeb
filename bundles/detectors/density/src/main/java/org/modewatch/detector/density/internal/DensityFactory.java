package org.modewatch.detector.density.internal;

import java.util.Optional;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Comparison;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.Wiring;
import org.modewatch.api.model.KernelDensity;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the {@code density} detector. */
@Component(property = "modewatch.name=density")
public final class DensityFactory implements DetectorFactory {
    /** The paper's embedding dimension, which the automatic one reaches with as few delays as it can. */
    private static final int DIMENSION = 6;

    /** Keeps the recent vectors within some tens of megabytes. */
    private static final long MOST_VALUES = 5_000_000;

    @ObjectClassDefinition(
            name = "Density tracking",
            description =
                    "Tracks how the last few values are distributed in a sliding window, and remembers each distribution that lasts as a mode.")
    @interface Config {
        @AttributeDefinition(
                description =
                        "How many successive values of each channel form a pattern. 1 sees levels and spread only; more also sees rhythm. 0 is automatic: 6 for one channel, 1 from six channels on.",
                min = "0",
                max = "64")
        int embedding() default 0;

        @AttributeDefinition(
                description =
                        "Samples between the values of a pattern. Raise it for a signal that is sampled much faster than it moves.",
                min = "1",
                max = "1000")
        int delay() default 1;

        @AttributeDefinition(
                description =
                        "Samples in the sliding window. It should span a cycle of the machine, and a mode should last three windows.",
                min = "8",
                max = "1000")
        int window() default 50;

        @AttributeDefinition(
                description =
                        "How many recent windows may stand for the current segment, at most. More costs time in proportion. 0 is automatic: six times the window.",
                min = "0",
                max = "10000")
        int buffer() default 0;

        @AttributeDefinition(
                description = "Samples from which the channels' scales are learned before anything is reported.",
                min = "20",
                max = "20000")
        int warmUp() default 1000;

        @AttributeDefinition(
                description =
                        "Width of the smoothing kernel, in standard deviations of the warm-up. Higher ignores fine detail. 0 is automatic, for each mode.",
                min = "0",
                max = "1000")
        double sigma() default 0;

        @AttributeDefinition(
                description =
                        "Price of starting a segment, as a multiple of what chance differences add up to in one window. Higher gives fewer, longer segments.",
                min = "0.1",
                max = "100")
        double switchCost() default 1.2;

        @AttributeDefinition(
                description = "Widens or narrows the automatic theta. Higher gives fewer modes.",
                min = "0.1",
                max = "100")
        double tolerance() default 1;

        @AttributeDefinition(
                description =
                        "A segment further than this from every known mode is a new mode. 0 is automatic, for each mode.",
                min = "0",
                max = "1")
        double theta() default 0;

        @AttributeDefinition(
                description =
                        "Waits for the end of the recording and segments it as a whole, so there are no live labels. For files of up to 25,000 samples.")
        boolean offline() default false;
    }

    @Override
    public Detector create(Settings settings, Wiring wiring) {
        Tuning tuning = tuning(settings, wiring.channels());
        return new Density(tuning, wiring.metric(KernelDensity.class));
    }

    @Override
    public Optional<Comparison> comparison() {
        return Optional.of(new Comparison(KernelDensity.class, "ise"));
    }

    static Tuning tuning(Settings settings, int channels) {
        Config config = settings.as(Config.class);
        Tuning tuning = new Tuning(
                channels,
                config.embedding() > 0 ? config.embedding() : (DIMENSION + channels - 1) / channels,
                config.delay(),
                config.window(),
                config.buffer() > 0 ? config.buffer() : 6 * config.window(),
                config.warmUp(),
                config.sigma(),
                config.switchCost(),
                config.tolerance(),
                config.theta(),
                config.offline());
        if (tuning.buffer() < 2 * tuning.window()) {
            throw new BadInputException("buffer is " + tuning.buffer() + ", but must be at least twice the window of "
                    + tuning.window() + "; raise it, or set it to 0");
        }
        long values = (long) (tuning.horizon() + tuning.calibration()) * tuning.dimension();
        if (values > MOST_VALUES) {
            throw new BadInputException(
                    "these settings and channels would keep " + values + " values, and the limit is " + MOST_VALUES
                            + "; lower embedding, window, buffer, delay or warmUp");
        }
        return tuning;
    }
}
