package org.modewatch.detector.density.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Detector;
import org.modewatch.testkit.RecordingFindings;
import org.modewatch.testkit.Signals;

class OfflineContractTest extends DensityContractTest {
    @Override
    protected Settings settings() {
        return Settings.of(Map.of("window", 24, "offline", true));
    }

    @Override
    protected double[][] signal(long seed, int channels) {
        return Signals.regimes(seed, channels, 200, 0, 1, 0);
    }

    /** It holds a whole recording, so what bounds its state is the limit on that. */
    @Test
    @Override
    protected void keepsItsStateBounded() {
        Detector detector = create(1);
        RecordingFindings findings = new RecordingFindings().feed(detector, Signals.constant(1, 25_000, 0));

        assertThatThrownBy(() -> findings.feed(detector, new double[1]))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at most 25,000 samples");
    }
}
