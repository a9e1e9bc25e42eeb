package org.modewatch.detector.auto.internal;

/**
 * How far two stretches of some waveforms stand apart, in blocks of one size. At 1, some kind of {@link Evidence} has
 * reached its threshold.
 */
record Separation(RegimeTuning tuning) {
    private static final Evidence[] KINDS = Evidence.values();

    /** Stands for a difference without any scatter, as between two constants. */
    private static final double CERTAIN = 1e9;

    /** Separates the latest blocks of a visit from those before them. */
    double ofChange(Moments[] earlier, Moments[] recent) {
        // The features of a few samples are far from normal, so small blocks need more.
        return of(earlier, recent, 1) / (1 + 2.0 / earlier[0].size) / tries((double) earlier[0].count());
    }

    /** Separates a visit from a regime. A short one could be any of many equally short pieces of a long one. */
    double ofRegimes(Moments[] a, Moments[] b) {
        double pieces = (double) Math.max(a[0].count(), b[0].count()) / Math.min(a[0].count(), b[0].count());
        // The level may have drifted between two visits, so it counts half.
        return of(a, b, 0.5) / tuning.recognition() / tries(pieces);
    }

    /** Returns weights for the features, under which a block scores the higher the more it is like {@code to}. */
    double[] direction(Moments from, Moments to) {
        double[] weights = new double[from.mean.length];
        for (Evidence kind : KINDS) {
            int groups = kind.groups(from.size);
            for (int group = 0; group < groups; group++) {
                int first = kind.first(group);
                double distance = from.squaredDistance(to, first, kind.width());
                double strength = kind.contrast(from, to, group) / threshold(kind) / groups;
                for (int i = first; distance > 0 && i < first + kind.width(); i++) {
                    weights[i] = strength * (to.mean[i] - from.mean[i]) / distance;
                }
            }
        }
        return weights;
    }

    static double ratio(double part, double whole) {
        return part == 0 ? 0 : Math.min(CERTAIN, part / whole);
    }

    /** Chance gets many tries in a long visit, so beyond 32 the thresholds rise with their logarithm. */
    private static double tries(double count) {
        return Math.max(1, Math.getExponent(count) / 5.0);
    }

    private double of(Moments[] a, Moments[] b, double levelWeight) {
        double greatest = 0;
        for (Evidence kind : KINDS) {
            if (kind.groups(a[0].size) > 0) {
                double weight = kind == Evidence.LEVEL ? levelWeight : 1;
                greatest = Math.max(greatest, weight * overChannels(kind, a, b) / threshold(kind));
            }
        }
        double doubt = tuning.doubt();
        return greatest * (1 + doubt / (Scale.RECENT + 1)) / (1 + doubt / a[0].count() + doubt / b[0].count());
    }

    private double threshold(Evidence kind) {
        return switch (kind) {
            case LEVEL -> tuning.level();
            case SPREAD -> tuning.spread();
            case TEXTURE -> tuning.texture();
        };
    }

    private static double overChannels(Evidence kind, Moments[] a, Moments[] b) {
        double strongest = 0;
        double sum = 0;
        for (int channel = 0; channel < a.length; channel++) {
            double contrast = overGroups(kind, a[channel], b[channel]);
            strongest = Math.max(strongest, contrast);
            sum += contrast;
        }
        // Texture has so many features that one channel may stand out by chance.
        return blend(kind == Evidence.TEXTURE ? 0.25 : 0.5, strongest, sum / a.length);
    }

    private static double overGroups(Evidence kind, Moments a, Moments b) {
        double strongest = 0;
        double sum = 0;
        int groups = kind.groups(a.size);
        for (int group = 0; group < groups; group++) {
            double contrast = kind.contrast(a, b, group);
            strongest = Math.max(strongest, contrast);
            sum += contrast;
        }
        return blend(0.5, strongest, sum / groups);
    }

    private static double blend(double share, double strongest, double mean) {
        return share * strongest + (1 - share) * mean;
    }
}
