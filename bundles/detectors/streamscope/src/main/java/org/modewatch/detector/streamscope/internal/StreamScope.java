package org.modewatch.detector.streamscope.internal;

import java.util.List;
import java.util.Optional;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;

/**
 * StreamScope (Kawabata, Matsubara and Sakurai, 2019). At each deadline it reviews the open samples, and commits those
 * cuts of their shortest description that gamma later samples have borne out.
 */
final class StreamScope implements Detector, Stateful {
    private static final int VERSION = 1;

    private final Tuning tuning;
    private final Window window;
    private final Regimes regimes = new Regimes();
    private final BaumWelch baumWelch;
    private final Planner planner;
    private Visit visit = Visit.NONE;

    /** The position of the window's first sample. */
    private long start;

    private int untilDeadline;
    private boolean drifting;

    StreamScope(Tuning tuning, int channels) {
        this.tuning = tuning;
        window = new Window(tuning, channels);
        DescriptionLength length = new DescriptionLength(tuning.parameterBits(), channels);
        baumWelch = new BaumWelch(tuning, window, length);
        planner = new Planner(tuning, window, regimes, length, baumWelch);
        untilDeadline = tuning.gamma();
    }

    @Override
    public void update(long position, double[] sample, Findings findings) {
        start = position - window.size();
        window.add(sample);
        if (--untilDeadline > 0) {
            return;
        }
        untilDeadline = tuning.stride();
        review(tuning.gamma(), findings).ifPresentOrElse(pending -> await(pending, findings), () -> resume(findings));
        if (window.size() > tuning.memory()) {
            retire(window.size() - tuning.memory());
            visit = Visit.ESTABLISHED;
        }
    }

    @Override
    public void finish(Findings findings) {
        if (window.size() > 0) {
            review(tuning.gamma() / 4, findings);
            resume(findings);
            retire(window.size());
        }
        visit = Visit.NONE;
        untilDeadline = tuning.gamma();
    }

    @Override
    public long warmUpLeft() {
        return visit == Visit.NONE ? untilDeadline : 0;
    }

    /** Commits the segments that began at least {@code age} samples ago, and returns the one after them, if any. */
    private Optional<Segment<Regime>> review(int age, Findings findings) {
        window.admit();
        regimes.refresh(window);
        List<Segment<Regime>> plan = planner.plan(visit);
        reconsider(plan.get(0).regime(), findings);
        for (int i = 1; i < plan.size(); i++) {
            int closed = plan.get(i - 1).span().length();
            if (window.size() - closed < age) {
                return Optional.of(plan.get(i));
            }
            retire(closed);
            regimes.leave();
            enter(plan.get(i).regime(), findings);
        }
        return Optional.empty();
    }

    /** Acts on the regime that the window's first segment now seems to be in. */
    private void reconsider(Regime regime, Findings findings) {
        if (visit != Visit.NONE && regime.equals(regimes.latest())) {
            return;
        }
        if (visit == Visit.FOUNDING && regime.isDraft()) {
            regimes.replaceLatest(regime);
        } else if (visit == Visit.FOUNDING) {
            findings.merge(regimes.latest().number(), regime.number());
            regimes.mergeLatest(regime);
            visit = Visit.RETURNING;
        } else {
            enter(regime, findings);
        }
    }

    private void enter(Regime regime, Findings findings) {
        visit = regime.isDraft() ? Visit.FOUNDING : Visit.RETURNING;
        regimes.enter(regime);
        drifting = false;
        findings.settle(regime.number(), start);
    }

    /** Moves the deadline to where a cut comes of age, and gives warning of one that is half way there. */
    private void await(Segment<Regime> pending, Findings findings) {
        int age = pending.span().length();
        untilDeadline = Math.max(tuning.stride() / 4, Math.min(tuning.stride(), tuning.gamma() - age));
        if (age >= tuning.stride()) {
            drifting = true;
            if (pending.regime().isDraft()) {
                findings.drift();
            } else {
                findings.suspect(pending.regime().number());
            }
        }
    }

    private void resume(Findings findings) {
        if (drifting) {
            drifting = false;
            findings.settle(regimes.latest().number(), start);
        }
    }

    /** Drops the oldest samples. Only now does their regime learn from them, as no cut can take them away any more. */
    private void retire(int count) {
        Regime regime = regimes.latest();
        if (visit != Visit.FOUNDING) {
            regime.model().statistics().add(baumWelch.expect(regime.model(), List.of(new Span(0, count))));
        }
        regimes.confirm(count);
        window.dropFirst(count);
        start += count;
    }

    @Override
    public void save(StateWriter out) {
        out.version(VERSION);
        window.save(out);
        regimes.save(out);
        out.writeString(visit.name());
        out.writeLong(start);
        out.writeInt(untilDeadline);
        out.writeBoolean(drifting);
    }

    @Override
    public void restore(StateReader in) {
        in.version(VERSION);
        window.restore(in);
        regimes.restore(in, window);
        visit = Visit.valueOf(in.readString());
        start = in.readLong();
        untilDeadline = in.readInt();
        drifting = in.readBoolean();
    }
}
