package org.modewatch.detector.auto.internal;

/** The one rule: two stretches differ if any kind of {@link Evidence} is above its threshold, which is shown by 1. */
final class Separation {
    private static final Evidence[] KINDS = Evidence.values();

    /** How much the strongest dilation counts, against the mean of all. */
    private static final double STRONGEST_GROUP = 0.6;

    /** Means of few blocks are uncertain. The thresholds hold for this many blocks against very many. */
    private static final double USUAL_BLOCKS = 5;

    private static final double DOUBT = 6;

    /** The features of a few samples are far from normal, so small blocks need more to show a change. */
    private static final double SMALL_BLOCK_DOUBT = 2;

    /** Stands for a difference without any scatter, as between two constants. */
    private static final double CERTAIN = 1e9;

    private Separation() {}

    /** Separates the latest blocks of a visit from those before them. */
    static double ofChange(Moments earlier, Moments recent) {
        return of(earlier, recent, false);
    }

    /** Separates a visit from a mode. */
    static double ofModes(Moments visit, Moments mode) {
        return of(visit, mode, true);
    }

    /** Returns weights for the features, under which a block scores the higher the more it is like {@code to}. */
    static double[] direction(Moments from, Moments to) {
        double[] weights = new double[from.mean.length];
        for (Evidence kind : KINDS) {
            for (int channel = 0; channel < from.channels && from.size >= kind.smallestBlock; channel++) {
                for (int group = 0; group < kind.groups(from); group++) {
                    int first = channel * from.used + kind.first(group);
                    double distance = from.squaredDistance(to, first, kind.width());
                    double strength = contrast(kind, from, to, channel, group) / kind.threshold / kind.groups(from);
                    for (int i = first; distance > 0 && i < first + kind.width(); i++) {
                        weights[i] = strength * (to.mean[i] - from.mean[i]) / distance;
                    }
                }
            }
        }
        return weights;
    }

    static double ratio(double part, double whole) {
        return part == 0 ? 0 : Math.min(CERTAIN, part / whole);
    }

    private static double of(Moments a, Moments b, boolean modes) {
        double greatest = 0;
        for (Evidence kind : KINDS) {
            if (a.size >= kind.smallestBlock) {
                double threshold = modes ? kind.toTellModes : kind.threshold * (1 + SMALL_BLOCK_DOUBT / a.size);
                greatest = Math.max(greatest, overChannels(kind, a, b) / threshold);
            }
        }
        return greatest * (1 + DOUBT / USUAL_BLOCKS) / (1 + DOUBT / a.count() + DOUBT / b.count());
    }

    /** A channel that is stuck in both stretches is left out, so that it cannot dilute the others. */
    private static double overChannels(Evidence kind, Moments a, Moments b) {
        double strongest = 0;
        double sum = 0;
        int moving = 0;
        for (int channel = 0; channel < a.channels; channel++) {
            if (!a.isStuckWith(b, channel)) {
                double contrast = overGroups(kind, a, b, channel);
                strongest = Math.max(strongest, contrast);
                sum += contrast;
                moving++;
            }
        }
        return moving == 0 ? 0 : blend(kind.strongestChannel, strongest, sum / moving);
    }

    private static double overGroups(Evidence kind, Moments a, Moments b, int channel) {
        double strongest = 0;
        double sum = 0;
        int groups = kind.groups(a);
        for (int group = 0; group < groups; group++) {
            double contrast = contrast(kind, a, b, channel, group);
            strongest = Math.max(strongest, contrast);
            sum += contrast;
        }
        return blend(STRONGEST_GROUP, strongest, sum / groups);
    }

    private static double contrast(Evidence kind, Moments a, Moments b, int channel, int group) {
        int first = channel * a.used + kind.first(group);
        return ratio(a.squaredDistance(b, first, kind.width()), kind.scatter(a, b, channel, first));
    }

    private static double blend(double share, double strongest, double mean) {
        return share * strongest + (1 - share) * mean;
    }
}
