package org.modewatch.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;
import org.modewatch.testkit.Finding.Kind;

/** Feeds a detector and records what it finds. A finding that breaks the rules of {@link Findings} fails the test. */
public final class RecordingFindings implements Findings {
    private final List<Finding> findings = new ArrayList<>();
    private final Set<Integer> reported = new HashSet<>();
    private final Set<Integer> absorbed = new HashSet<>();
    private final Set<Integer> named = new HashSet<>();
    private long position = -1;

    /** Gives {@code samples} to the {@code detector}, at the positions that follow those fed so far. */
    public RecordingFindings feed(Detector detector, double[]... samples) {
        for (double[] sample : samples) {
            detector.update(++position, sample, this);
        }
        return this;
    }

    /** Ends the {@code detector}'s recording. */
    public RecordingFindings finish(Detector detector) {
        detector.finish(this);
        return this;
    }

    /**
     * Acts as a user who names one of the detector's modes.
     *
     * @since 1.1
     */
    public RecordingFindings name(int mode) {
        named.add(mode);
        return this;
    }

    /** Returns every call so far, also those that would have no effect. */
    public List<Finding> all() {
        return List.copyOf(findings);
    }

    /** Returns the mode of each call to {@link #settle} so far. */
    public List<Integer> settledModes() {
        return findings.stream()
                .filter(finding -> finding.kind() == Kind.SETTLE)
                .map(finding -> finding.arguments().get(0).intValue())
                .toList();
    }

    @Override
    public void drift() {
        add(Kind.DRIFT);
    }

    @Override
    public void suspect(int mode) {
        add(Kind.SUSPECT, mode);
        checkKnown(mode);
    }

    @Override
    public void settle(int mode, long start) {
        add(Kind.SETTLE, mode, start);
        report(mode);
        checkPast(start);
    }

    @Override
    public void revise(long from, long to, int mode) {
        add(Kind.REVISE, from, to, mode);
        report(mode);
        checkPast(from);
        checkPast(to);
        check(from <= to, "the range ends before it starts");
    }

    @Override
    public void merge(int absorbed, int into) {
        add(Kind.MERGE, absorbed, into);
        checkKnown(absorbed);
        report(into);
        check(absorbed != into, "a mode cannot absorb itself");
        this.absorbed.add(absorbed);
    }

    @Override
    public boolean isNamed(int mode) {
        return named.contains(mode);
    }

    private void add(Kind kind, long... arguments) {
        findings.add(
                new Finding(position, kind, Arrays.stream(arguments).boxed().toList()));
    }

    private void report(int mode) {
        reported.add(mode);
        checkKnown(mode);
    }

    private void checkKnown(int mode) {
        check(mode > 0, "a mode must be positive");
        check(reported.contains(mode), "the mode was never reported before");
        check(!absorbed.contains(mode), "the mode was merged into another before");
    }

    private void checkPast(long mentioned) {
        check(mentioned >= 0, "a position cannot be negative");
        check(mentioned <= position, "a position cannot be in the future");
    }

    private void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(findings.get(findings.size() - 1) + ": " + otherwise);
        }
    }
}
