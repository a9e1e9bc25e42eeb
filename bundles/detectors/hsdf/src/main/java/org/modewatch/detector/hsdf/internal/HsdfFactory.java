package org.modewatch.detector.hsdf.internal;

import java.util.Optional;
import org.modewatch.api.BadInputException;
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

/** Registers the {@code hsdf} detector. */
@Component(property = "modewatch.name=hsdf")
public final class HsdfFactory implements DetectorFactory {
    @ObjectClassDefinition(
            name = "Hierarchical symbolic dynamic filtering",
            description = "Cuts the stream into epochs, counts in each which symbol follows which,"
                    + " and groups epochs with like counts into modes.")
    @interface Config {
        @AttributeDefinition(
                description = "Symbols per epoch. Longer epochs tell similar modes apart, but a mode must last for"
                        + " two or three of them.",
                min = "10",
                max = "100000")
        int epoch() default 250;

        @AttributeDefinition(
                description = "How many earlier symbols predict the next. Higher sees longer patterns, but needs"
                        + " longer epochs.",
                min = "0",
                max = "19")
        int depth() default 1;

        @AttributeDefinition(
                description = "How badly an epoch may fit its mode, as a log-likelihood. Higher gives fewer modes."
                        + " 0 is automatic.",
                min = "0",
                max = "1000000")
        double slack() default 0;

        @AttributeDefinition(
                description = "When a new mode is founded: adaptive prefers a sudden drop of the fit, classical takes"
                        + " any poor fit.")
        Crp crp() default Crp.ADAPTIVE;

        @AttributeDefinition(description = "Readiness to found a new mode.", min = "1e-12", max = "1000")
        double epsilon() default 0.02;

        @AttributeDefinition(
                description = "Number of earlier epochs against which a drop of the fit is measured.",
                min = "1",
                max = "1000")
        int delta() default 4;

        @AttributeDefinition(description = "The fit must fall by more than this to have dropped.", min = "0", max = "1")
        double nu() default 0.1;

        @AttributeDefinition(
                description = "How an epoch gets its mode: argmax takes the likeliest, sampled draws one by chance.")
        Decision decision() default Decision.ARGMAX;

        @AttributeDefinition(
                description = "Reluctance to leave a mode; below 0.5 with argmax. 0 is automatic: 0.4 with argmax,"
                        + " 0.6 with sampled.",
                min = "0",
                max = "0.99")
        double kappa() default 0;

        @AttributeDefinition(description = "Whether a close call goes to the mode that usually comes next.")
        boolean upperTier() default true;

        @AttributeDefinition(description = "Whether modes that turn out to be alike are merged.")
        boolean revision() default true;

        @AttributeDefinition(
                description = "Modes nearer than this, by the metric, are merged. 0 is automatic.",
                min = "0",
                max = "1")
        double eta() default 0;

        @AttributeDefinition(description = "Starts the draws of sampled decisions. The same seed gives the same modes.")
        long seed() default 1;
    }

    @Override
    public Detector create(Settings settings, Wiring wiring) {
        Tuning tuning = tuning(settings);
        Metric<MarkovChain> metric = wiring.metric(MarkovChain.class);
        return wiring.symbolized(alphabet -> new Hsdf(tuning, alphabet, metric));
    }

    @Override
    public Optional<String> symbolizer() {
        return Optional.of("kmeans");
    }

    @Override
    public Optional<Comparison> comparison() {
        return Optional.of(new Comparison(MarkovChain.class, "pfsa"));
    }

    static Tuning tuning(Settings settings) {
        Config config = settings.as(Config.class);
        if (config.depth() >= config.epoch()) {
            throw new BadInputException("detector.depth is " + config.depth() + ", which leaves nothing to count in an"
                    + " epoch of " + config.epoch() + " symbols; lower it or raise detector.epoch");
        }
        return new Tuning(
                config.epoch(),
                config.depth(),
                config.slack(),
                config.crp(),
                config.epsilon(),
                config.delta(),
                config.nu(),
                config.decision(),
                kappa(config),
                config.upperTier(),
                config.revision(),
                config.eta(),
                config.seed());
    }

    private static double kappa(Config config) {
        boolean argmax = config.decision() == Decision.ARGMAX;
        if (argmax && config.kappa() >= 0.5) {
            throw new BadInputException("detector.kappa is " + config.kappa() + ", so hsdf could never leave its first"
                    + " mode; set it below 0.5, or set detector.decision=sampled");
        }
        if (config.kappa() > 0) {
            return config.kappa();
        }
        return argmax ? 0.4 : 0.6;
    }
}
