package org.modewatch.detector.auto.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.Wiring;
import org.modewatch.states.StateOptions;
import org.modewatch.states.StateTuning;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the detector {@code auto}. */
@Component(property = "modewatch.name=auto")
public final class AutoFactory implements DetectorFactory {
    @ObjectClassDefinition(
            name = "Auto",
            description =
                    "Finds a machine's states by thresholds on level, slope and spread, and divides vibration further by"
                            + " texture and shape. It needs no tuning.")
    @interface Config {
        @AttributeDefinition(
                description = "Find this many modes, the most important first. 0 finds as many as matter.",
                min = "0",
                max = "32")
        int modes() default 0;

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

    private final StateTuning stateTuning;
    private final RegimeTuning regimeTuning;

    public AutoFactory() {
        this(StateTuning.DEFAULT, RegimeTuning.DEFAULT);
    }

    /** Creates a factory with other constants, for the benchmark that checks them. */
    public AutoFactory(StateTuning stateTuning, RegimeTuning regimeTuning) {
        this.stateTuning = stateTuning;
        this.regimeTuning = regimeTuning;
    }

    @Override
    public Detector create(Settings settings, Wiring wiring) {
        Config config = settings.as(Config.class);
        StateOptions states = new StateOptions(
                stateTuning,
                config.modes(),
                config.sensitivity(),
                MinDuration.parse(config.minDuration(), wiring::period),
                wiring::period);
        return new Auto(wiring.channelNames(), new AutoOptions(states, regimeTuning));
    }
}
