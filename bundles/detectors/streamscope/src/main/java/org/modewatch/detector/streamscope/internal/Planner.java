package org.modewatch.detector.streamscope.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the shorter of two descriptions of the window: by the known regimes alone, or with generated ones. */
final class Planner {
    private final int gamma;
    private final Window window;
    private final Regimes regimes;
    private final DescriptionLength length;
    private final BaumWelch baumWelch;
    private final SegmentAssignment assignment;
    private final RegimeGeneration generation;

    Planner(Tuning tuning, Window window, Regimes regimes, DescriptionLength length, BaumWelch baumWelch) {
        gamma = tuning.gamma();
        this.window = window;
        this.regimes = regimes;
        this.length = length;
        this.baumWelch = baumWelch;
        assignment = new SegmentAssignment(tuning, window);
        generation = new RegimeGeneration(tuning, window, length, baumWelch, assignment);
    }

    /** Returns segments that tile the window. Their regimes may be drafts. */
    List<Segment<Regime>> plan(Visit visit) {
        List<Regime> known = regimes.all();
        if (known.isEmpty()) {
            return generated(visit);
        }
        List<Segment<Regime>> assigned =
                assignment.assign(window.all(), known, visit == Visit.NONE ? known : List.of(regimes.latest()));
        if (visit == Visit.ESTABLISHED
                && assigned.size() == 1
                && stillFits(regimes.latest().model())) {
            return assigned;
        }
        List<Segment<Regime>> generated = generated(visit);
        return bits(assigned, visit) < bits(generated, visit) ? assigned : generated;
    }

    /** Tells whether adapting to the newest samples gains so little that generating regimes would be a waste of time. */
    private boolean stillFits(Hmm model) {
        List<Span> newest = List.of(new Span(window.size() - 2 * gamma, window.size()));
        double gain =
                model.bits(window, newest) - baumWelch.improve(model, newest).bits(window, newest);
        return gain < length.ofModel(model) / 4;
    }

    private List<Segment<Regime>> generated(Visit visit) {
        List<Segment<Regime>> segments = new ArrayList<>();
        for (Fit fit : generation.generate()) {
            boolean running = visit == Visit.ESTABLISHED && fit.spans().get(0).from() == 0;
            Regime regime = running ? regimes.latest() : cheapestRegime(fit, visit);
            fit.spans().forEach(span -> segments.add(new Segment<>(span, regime)));
        }
        return Segment.joined(segments);
    }

    /**
     * Returns the known regime that codes the spans most briefly, or a draft if a new regime pays for itself. It must do
     * so even with no more states than the known one, which may be simple only because it was founded on few samples.
     */
    private Regime cheapestRegime(Fit fit, Visit visit) {
        List<Regime> paid = paid(visit);
        Regime draft = new Regime(fit.model(), gamma);
        Regime nearest = draft;
        double least = Double.POSITIVE_INFINITY;
        for (Regime regime : paid) {
            double bits = regime.model().bits(window, fit.spans());
            if (bits < least) {
                least = bits;
                nearest = regime;
            }
        }
        int states = nearest.model().states();
        Fit rival = states < fit.model().states() ? baumWelch.fit(fit.spans(), states) : fit;
        return rival.bits() + length.ofTransitions(paid.size()) < least ? draft : nearest;
    }

    /** Returns by how much the segments lengthen the description of the stream: the paper's Equation 4. */
    private double bits(List<Segment<Regime>> segments, Visit visit) {
        Set<Regime> described = new HashSet<>(paid(visit));
        double bits = 0;
        for (Segment<Regime> segment : segments) {
            Regime regime = segment.regime();
            if (described.add(regime)) {
                bits += length.ofModel(regime.model()) + length.ofTransitions(described.size() - 1);
            }
            bits += regime.model().bits(window, segment.span())
                    + (segment.span().length() - 1) * regime.stayBits();
        }
        for (int i = 1; i < segments.size(); i++) {
            Segment<Regime> closed = segments.get(i - 1);
            bits += DescriptionLength.ofCut(closed.span().length(), described.size())
                    + closed.regime().switchBits(segments.get(i).regime(), described.size());
        }
        return bits;
    }

    /** Returns the regimes whose models the samples before the window have paid for. */
    private List<Regime> paid(Visit visit) {
        List<Regime> known = regimes.all();
        return visit == Visit.FOUNDING ? known.subList(0, known.size() - 1) : known;
    }
}
