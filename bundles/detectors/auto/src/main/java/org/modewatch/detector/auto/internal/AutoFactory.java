package org.modewatch.detector.auto.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.Wiring;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the detector {@code auto}. */
@Component(property = "modewatch.name=auto")
public final class AutoFactory implements DetectorFactory {
    @ObjectClassDefinition(
            name = "Auto",
            description = "Finds changes of level, spread, texture and shape at every time scale, with no tuning.")
    @interface Config {
        @AttributeDefinition(
                description = "Higher finds smaller changes and more modes; lower finds fewer. Try 1.5 or 0.7.",
                min = "0.1",
                max = "10")
        double sensitivity() default 1;

        @AttributeDefinition(
                description =
                        "Ignore stretches shorter than this: a number of samples up to 8192, or a time such as 90s or 5min.")
        String minDuration() default "0";
    }

    @Override
    public Detector create(Settings settings, Wiring wiring) {
        Config config = settings.as(Config.class);
        return new Auto(
                wiring.channels(), config.sensitivity(), MinDuration.parse(config.minDuration(), wiring::period));
    }
}
