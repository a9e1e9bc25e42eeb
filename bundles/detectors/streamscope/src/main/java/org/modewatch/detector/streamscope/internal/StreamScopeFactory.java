package org.modewatch.detector.streamscope.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.Wiring;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the {@code streamscope} detector. */
@Component(property = "modewatch.name=streamscope")
public final class StreamScopeFactory implements DetectorFactory {
    @ObjectClassDefinition(
            name = "StreamScope",
            description = "Describes each mode by a hidden Markov model, and adds one when that shortens the data.")
    @interface Config {
        @AttributeDefinition(
                description =
                        "Samples in the shortest mode, and from a change until it is confirmed. Should span a full cycle of the machine.",
                min = "16",
                max = "10000")
        int gamma() default 400;

        @AttributeDefinition(
                description =
                        "Detail finer than this share of a channel's overall standard deviation is ignored. Lower tells more modes apart.",
                min = "0.001",
                max = "10")
        double resolution() default 0.25;

        @AttributeDefinition(
                description = "Bits that each number in a model costs. Higher gives fewer and simpler modes.",
                min = "1",
                max = "10000")
        double parameterBits() default 32;

        @AttributeDefinition(
                description =
                        "Most hidden states, such as phases of a cycle, in one mode. Higher gives fewer modes, and is slower.",
                min = "1",
                max = "16")
        int states() default 3;
    }

    @Override
    public Detector create(Settings settings, Wiring wiring) {
        Config config = settings.as(Config.class);
        Tuning tuning = new Tuning(config.gamma(), config.resolution(), config.parameterBits(), config.states());
        return new StreamScope(tuning, wiring.channels());
    }
}
