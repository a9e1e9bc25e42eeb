package org.modewatch.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.Findings;

/** A sound detector passes the inherited tests, and each fault is caught. */
class DetectorContractTest extends DetectorContract {
    private Supplier<Detector> detectors = BlockMeanDetector::new;

    @Override
    protected DetectorFactory factory() {
        return (settings, wiring) -> detectors.get();
    }

    @Test
    void catchesAChangedSample() {
        detectors = () -> new BlockMeanDetector() {
            @Override
            public void update(long position, double[] sample, Findings findings) {
                sample[0] *= 2;
            }
        };

        assertThatThrownBy(this::neitherChangesNorKeepsASample).hasMessageContaining("was changed");
    }

    @Test
    void catchesAKeptSample() {
        detectors = () -> new BlockMeanDetector() {
            private double[] first;

            @Override
            public void update(long position, double[] sample, Findings findings) {
                first = position == 0 ? sample : first;
                super.update(position, first, findings);
            }
        };

        assertThatThrownBy(this::neitherChangesNorKeepsASample).hasMessageContaining("one array is reused");
    }

    @Test
    void catchesStateThatIsNotRestored() {
        detectors = () -> new BlockMeanDetector() {
            @Override
            public void restore(StateReader in) {}
        };

        assertThatThrownBy(() -> goesOnAfterARestoreAsIfNothingHappened(1)).hasMessageContaining("restore after 1 ");
        assertThatThrownBy(this::refusesUnreadableState).hasMessageContaining("restoring only 0 of");
    }

    @Test
    void catchesStateThatGrows() {
        detectors = () -> new BlockMeanDetector() {
            private int seen;

            @Override
            public void update(long position, double[] sample, Findings findings) {
                seen++;
            }

            @Override
            public void save(StateWriter out) {
                out.writeBytes(new byte[seen]);
            }
        };

        assertThatThrownBy(this::keepsItsStateBounded).hasMessageContaining("bytes of state");
    }

    @Test
    void catchesMalformedFindings() {
        RecordingFindings findings = new RecordingFindings().feed(create(1), Signals.constant(1, 10, 0));

        assertThatThrownBy(() -> findings.settle(1, 10))
                .hasMessage("settle(1, 10) at position 9: a position cannot be in the future");
        assertThatThrownBy(() -> findings.settle(0, 0)).hasMessageContaining("must be positive");
        assertThatThrownBy(() -> findings.suspect(7)).hasMessageContaining("never reported");
        assertThatThrownBy(() -> findings.revise(5, 4, 1)).hasMessageContaining("ends before it starts");
        findings.merge(1, 2);
        assertThatThrownBy(() -> findings.settle(1, 0)).hasMessageContaining("merged into another");
    }
}
