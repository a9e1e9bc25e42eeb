package org.modewatch.detector.smdl.internal;

import java.util.List;
import java.util.Map;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Detector;
import org.modewatch.testkit.Finding;
import org.modewatch.testkit.RecordingFindings;
import org.modewatch.testkit.SimpleWiring;

/** Runs the detector. */
final class Changes {
    private Changes() {}

    /** Returns the first position of each segment after the first. */
    static List<Long> in(double[][] signal, Map<String, ?> settings) {
        Detector detector =
                new SmdlFactory().create(Settings.of(settings), new SimpleWiring(signal[0].length, List.of()));
        return new RecordingFindings()
                .feed(detector, signal).finish(detector).all().stream()
                        .filter(finding -> finding.kind() == Finding.Kind.SETTLE)
                        .map(finding -> finding.arguments().get(1))
                        .skip(1)
                        .toList();
    }
}
