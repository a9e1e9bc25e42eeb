package org.modewatch.states;

/**
 * The constants that decide what a state is. They are the same for every machine; {@code benchmarks/accuracy} varies
 * them, to check that they fit more than the recordings on which they were chosen.
 *
 * @param bandwidth differences below this share of a feature's range make no state
 * @param valley the greatest density at a threshold, over that of the lower peak beside it
 * @param gap an empty stretch of this share of a channel's range sets a state far apart; half of it is enough in a channel that
 *     already decides between states
 * @param rareShare a rare state that is distinct counts as if it had this share of its leaf
 * @param flicker the greatest share of samples that change sides at a threshold, over what chance would give
 * @param gain the share of all variance that a split must explain
 * @param relativeGain the share of the first split's gain that later ones need
 * @param dynamics what a threshold on any other feature is worth, against 1 for one on the level
 * @param tempering the power to which a state's share is raised; below 1, small states count for more
 * @param hysteresis the factor by which it is easier to keep a split than to make it
 */
public record StateTuning(
        double bandwidth,
        double valley,
        double gap,
        double rareShare,
        double flicker,
        double gain,
        double relativeGain,
        double dynamics,
        double tempering,
        double hysteresis) {

    public static final StateTuning DEFAULT =
            new StateTuning(0.029, 0.15, 0.3, 0.09, 0.36, 0.0625, 0.27, 0.7, 0.87, 1.55);

    /** So small a share of the samples, or of a range, is left out or taken for nothing. */
    static final double NEGLIGIBLE = 0.01;

    /** A state has at least this many samples. */
    static final int FEWEST_SAMPLES = 8;
}
