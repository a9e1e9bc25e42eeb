package org.modewatch.engine.stream;

import java.util.List;
import java.util.Optional;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.Findings;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;

/** A small real detector for testing the engine: a mode is a value that lasts, numbered by that value. */
public final class LevelDetector implements Detector, Stateful {
    private final int patience;
    private final int numbering;
    private long since;
    private int level;

    private LevelDetector(int patience, int numbering) {
        this.patience = patience;
        this.numbering = numbering;
    }

    /** Returns the recipe of a detector that waits {@code patience} samples, and adds as much to its mode numbers. */
    public static Recipe recipe(int patience) {
        DetectorFactory factory = (settings, wiring) -> new LevelDetector(patience, patience);
        Catalog catalog = new Catalog() {
            @Override
            public List<String> names(Kind<?> kind) {
                return List.of();
            }

            @Override
            public <F> Optional<Plugin<F>> find(Kind<F> kind, String name) {
                return Optional.of(new Plugin<>(kind, name, "1", kind.service().cast(factory)));
            }
        };
        return Recipe.resolve(
                PipelineConfig.empty("test").with("detector.type", "level" + patience), catalog, Training.NONE);
    }

    @Override
    public void update(long position, double[] sample, Findings findings) {
        if ((int) sample[0] != level) {
            level = (int) sample[0];
            since = position;
            findings.drift();
        }
        if (position - since == patience) {
            findings.settle(level + numbering, since);
        }
    }

    @Override
    public void finish(Findings findings) {
        level = 0;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeLong(since);
        out.writeInt(level);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        since = in.readLong();
        level = in.readInt();
    }
}
