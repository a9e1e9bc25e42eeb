package org.modewatch.states;

import static org.modewatch.states.StateTuning.FEWEST_SAMPLES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The levels near which each channel has been in each leaf. Samples far from them may be a new state. */
final class KnownValues {
    static final KnownValues ANY = new KnownValues(List.of());

    /** One channel: {@code near} has a bit for each bin of each leaf. */
    private record Levels(int index, Axis axis, BitSet near) {}

    private final List<Levels> channels;

    private KnownValues(List<Levels> channels) {
        this.channels = channels;
    }

    /** Collects the levels of a table whose rows are in the given {@code leaves}, and all within {@code gap} of them. */
    static KnownValues of(FeatureTable table, int[] leaves, int leafCount, List<ChannelStatistics> all, double gap) {
        List<Levels> channels = new ArrayList<>();
        for (Column column : table.columns) {
            if (column.isPlainLevel()) {
                double[][] counts = new double[leafCount][Axis.BINS];
                for (int row = 0; row < leaves.length; row++) {
                    if (column.bins()[row] != Axis.UNKNOWN) {
                        counts[leaves[row]][column.bins()[row]] += table.weights[row];
                    }
                }
                channels.add(new Levels(column.measure().index(), column.axis(), near(counts, gap)));
            }
        }
        for (int channel = 0; channel < all.size(); channel++) {
            if (all.get(channel).isConstant()) {
                channels.add(constant(channel, leafCount));
            }
        }
        return new KnownValues(channels);
    }

    private static BitSet near(double[][] counts, double gap) {
        int reach = (int) (gap * Axis.BINS_PER_RANGE);
        BitSet near = new BitSet();
        for (int leaf = 0; leaf < counts.length; leaf++) {
            double samples = 0;
            for (int bin = -reach; bin < Axis.BINS; bin++) {
                samples += bin + reach < Axis.BINS ? counts[leaf][bin + reach] : 0;
                samples -= bin > reach ? counts[leaf][bin - reach - 1] : 0;
                if (bin >= 0 && samples >= FEWEST_SAMPLES) {
                    near.set(leaf * Axis.BINS + bin);
                }
            }
        }
        return near;
    }

    /** A constant stands at its origin, and any other value is far from it. */
    private static Levels constant(int channel, int leafCount) {
        Axis axis = Axis.linear(0, Float.MIN_VALUE);
        BitSet near = new BitSet();
        for (int leaf = 0; leaf < leafCount; leaf++) {
            near.set(leaf * Axis.BINS + axis.bin(0));
        }
        return new Levels(Feature.LEVEL.indexIn(channel), axis, near);
    }

    boolean covers(int leaf, float[] features) {
        for (Levels levels : channels) {
            int bin = levels.axis.bin(features[levels.index]);
            if (bin != Axis.UNKNOWN && !levels.near.get(leaf * Axis.BINS + bin)) {
                return false;
            }
        }
        return true;
    }

    void save(StateWriter out) {
        out.writeEach(channels, levels -> {
            out.writeInt(levels.index);
            levels.axis.save(out);
            out.writeLongs(levels.near.toLongArray());
        });
    }

    static KnownValues read(StateReader in) {
        return new KnownValues(
                in.readEach(() -> new Levels(in.readInt(), Axis.read(in), BitSet.valueOf(in.readLongs()))));
    }
}
