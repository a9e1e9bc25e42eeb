package org.modewatch.detector.auto.internal;

/**
 * The constants that decide when texture and shape divide a state into regimes. They are the same for every machine;
 * {@code benchmarks/accuracy} varies them.
 *
 * @param swing a channel that swings through more than this share of its range within a state is a waveform
 * @param explained no channel is one if the states explain more than this share of the channels' variance
 * @param level the contrast in {@link Evidence#LEVEL} that shows a change
 * @param spread the same for {@link Evidence#SPREAD}
 * @param texture the same for {@link Evidence#TEXTURE}
 * @param recognition the share of those contrasts that tells a whole visit from a known regime
 * @param doubt means of few blocks are uncertain: this many blocks halve a contrast
 * @param shape the purity, beyond that of its sides, of a cut that shows a change of shape
 */
public record RegimeTuning(
        double swing,
        double explained,
        double level,
        double spread,
        double texture,
        double recognition,
        double doubt,
        double shape) {

    public static final RegimeTuning DEFAULT = new RegimeTuning(0.04, 0.2, 11, 5.2, 0.9, 0.6, 6, 0.2);
}
