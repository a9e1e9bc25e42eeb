package org.modewatch.detector.hsdf.internal;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.modewatch.api.Settings;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;
import org.modewatch.api.model.MarkovChain;
import org.modewatch.testkit.Finding;
import org.modewatch.testkit.RecordingFindings;
import org.modewatch.testkit.SimpleWiring;

/** Feeds random symbols to a detector whose alphabet grows, and records its findings. */
final class Run implements Detector {
    private final Tuning tuning;
    private final Random random;
    private final RecordingFindings findings = new RecordingFindings();
    private Hsdf hsdf;

    Run(long seed, Map<String, ?> settings) {
        tuning = HsdfFactory.tuning(Settings.of(settings));
        random = new Random(seed);
        hsdf = create(tuning);
    }

    /** Feeds independent symbols, each equally often one of {@code choices}. */
    Run feed(int length, int... choices) {
        for (int i = 0; i < length; i++) {
            findings.feed(this, new double[] {choices[random.nextInt(choices.length)]});
        }
        return this;
    }

    /** Ends a recording. */
    Run end() {
        findings.finish(this);
        return this;
    }

    /** Goes on with a new detector that has the state of the present one. */
    Run restart() {
        byte[] state = StateWriter.bytesOf(hsdf);
        hsdf = create(tuning);
        hsdf.restore(new StateReader(state));
        return this;
    }

    List<Finding> all() {
        return findings.all();
    }

    /** Returns the arguments of each different finding of one kind. */
    List<List<Long>> found(Finding.Kind kind) {
        return all().stream()
                .filter(finding -> finding.kind() == kind)
                .map(Finding::arguments)
                .distinct()
                .toList();
    }

    /** Returns the mode of each visit. */
    List<Integer> modes() {
        return found(Finding.Kind.SETTLE).stream()
                .map(visit -> visit.get(0).intValue())
                .toList();
    }

    /** Returns the start of each visit. */
    List<Long> starts() {
        return found(Finding.Kind.SETTLE).stream().map(visit -> visit.get(1)).toList();
    }

    @Override
    public void update(long position, double[] sample, Findings target) {
        hsdf.update(position, (int) sample[0], target);
    }

    @Override
    public void finish(Findings target) {
        hsdf.finish(target);
    }

    private static Hsdf create(Tuning tuning) {
        return new Hsdf(tuning, 0, new SimpleWiring(1, List.of()).metric(MarkovChain.class));
    }
}
