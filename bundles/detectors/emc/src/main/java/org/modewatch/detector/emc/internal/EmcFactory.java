package org.modewatch.detector.emc.internal;

import java.util.Optional;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Comparison;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.detect.Wiring;
import org.modewatch.api.model.MarkovChain;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the {@code emc} detector. */
@Component(property = "modewatch.name=emc")
public final class EmcFactory implements DetectorFactory {
    @ObjectClassDefinition(
            name = "Evolving Markov Chains",
            description = "Tracks which symbol tends to follow which, and remembers each pattern that lasts as a mode.")
    @interface Config {
        @AttributeDefinition(
                description =
                        "How many earlier symbols predict the next. Higher sees longer patterns, but needs more data.",
                min = "0",
                max = "23")
        int order() default 1;

        @AttributeDefinition(
                description = "Weight of the past while drifting. Lower learns a new mode sooner, but less precisely.",
                min = "0",
                max = "0.999999")
        double lambdaFast() default 0.98;

        @AttributeDefinition(
                description = "Weight of the past while steady. Higher tells similar modes apart, but reacts later.",
                min = "0",
                max = "0.999999")
        double lambdaSlow() default 0.98;

        @AttributeDefinition(
                description =
                        "How fast patterns that no longer occur are forgotten, per symbol. 0 keeps them for ever.",
                min = "0",
                max = "0.5")
        double beta() default 0.006;

        @AttributeDefinition(
                description = "A drift ends once the model moves no more than this between checks. 0 is automatic.",
                min = "0",
                max = "1")
        double deltaFast() default 0;

        @AttributeDefinition(
                description = "A drift begins once the model moves more than this between checks. 0 is automatic.",
                min = "0",
                max = "1")
        double deltaSlow() default 0;

        @AttributeDefinition(
                description = "While drifting, a known mode nearer than this is reported. 0 is automatic.",
                min = "0",
                max = "1")
        double etaFast() default 0;

        @AttributeDefinition(
                description =
                        "After a drift, a known mode must be nearer than this, or the mode is new. Higher gives fewer modes. 0 is automatic.",
                min = "0",
                max = "1")
        double etaSlow() default 0;

        @AttributeDefinition(description = "Symbols from one check to the next.", min = "2", max = "100000")
        int tau() default 25;
    }

    @Override
    public Detector create(Settings settings, Wiring wiring) {
        Tuning tuning = tuning(settings);
        Metric<MarkovChain> metric = wiring.metric(MarkovChain.class);
        return wiring.symbolized(alphabet -> new Emc(tuning, alphabet, metric));
    }

    @Override
    public Optional<String> symbolizer() {
        return Optional.of("kmeans");
    }

    @Override
    public Optional<Comparison> comparison() {
        return Optional.of(new Comparison(MarkovChain.class, "hellinger"));
    }

    static Tuning tuning(Settings settings) {
        Config config = settings.as(Config.class);
        return new Tuning(
                config.order(),
                config.lambdaFast(),
                config.lambdaSlow(),
                config.beta(),
                config.deltaFast(),
                config.deltaSlow(),
                config.etaFast(),
                config.etaSlow(),
                config.tau());
    }
}
