package org.modewatch.detector.smdl.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.Wiring;
import org.modewatch.changes.Normalizer;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the {@code smdl} detector. */
@Component(property = "modewatch.name=smdl")
public final class SmdlFactory implements DetectorFactory {
    @ObjectClassDefinition(
            name = "Sequential minimum description length",
            description = "Finds where level, spread or correlation changes. Each segment is a new mode.")
    @interface Config {
        @AttributeDefinition(
                description =
                        "gaussian watches each channel's level and spread, multivariate also their correlations, bernoulli the share of ones among zeros. auto chooses.")
        Model model() default Model.AUTO;

        @AttributeDefinition(
                description =
                        "Samples compared on each side of a change. Longer finds smaller changes, but later. 0 is automatic.",
                min = "0",
                max = "100000")
        int window() default 0;

        @AttributeDefinition(
                description =
                        "The score that a change must exceed. A step of two standard deviations scores about 0.3. 0 is automatic, and adapts to the signal.",
                min = "0")
        double threshold() default 0;

        @AttributeDefinition(
                description =
                        "The paper's bound on the mean. It only offsets the score that a given threshold is compared with.",
                min = "1e-12",
                max = "1e12")
        double muMax() default 2;

        @AttributeDefinition(
                description =
                        "The paper's bound on the standard deviation. It only offsets the score that a given threshold is compared with.",
                min = "1e-12",
                max = "1e12")
        double sigmaMin() default 0.005;
    }

    @Override
    public Detector create(Settings settings, Wiring wiring) {
        Config config = settings.as(Config.class);
        Normalizer normalizer = new Normalizer(config.muMax(), config.sigmaMin());
        return new Smdl(Tuning.of(config.model(), wiring.channels(), config.window(), config.threshold(), normalizer));
    }
}
