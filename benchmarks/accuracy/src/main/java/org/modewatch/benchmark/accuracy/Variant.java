package org.modewatch.benchmark.accuracy;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.modewatch.detector.auto.internal.AutoFactory;
import org.modewatch.detector.auto.internal.RegimeTuning;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.engine.stream.Recipe;
import org.modewatch.engine.stream.Training;
import org.modewatch.states.StateTuning;

/** The detector {@code auto} with one choice of its constants. */
record Variant(StateTuning states, RegimeTuning regimes) implements Catalog {
    static final Variant SHIPPED = new Variant(StateTuning.DEFAULT, RegimeTuning.DEFAULT);

    /** Each constant is drawn within this factor of its shipped value. */
    static final double FACTOR = 1.4;

    static Variant draw(Random random) {
        return new Variant(varied(SHIPPED.states, random), varied(SHIPPED.regimes, random));
    }

    Recipe recipe() {
        return Recipe.resolve(PipelineConfig.empty("accuracy"), this, Training.NONE);
    }

    @Override
    public List<String> names(Kind<?> kind) {
        return kind.equals(Kind.DETECTOR) ? List.of(Recipe.DEFAULT_DETECTOR) : List.of();
    }

    @Override
    public <F> Optional<Plugin<F>> find(Kind<F> kind, String name) {
        return names(kind).contains(name)
                ? Optional.of(new Plugin<>(kind, name, "", kind.service().cast(new AutoFactory(states, regimes))))
                : Optional.empty();
    }

    /** Goes by the components of the record, so that no constant can be left out. */
    @SuppressWarnings("unchecked") // a record's own constructor makes its own type
    private static <T extends Record> T varied(T tuning, Random random) {
        try {
            RecordComponent[] components = tuning.getClass().getRecordComponents();
            Class<?>[] types =
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
            Object[] values = new Object[components.length];
            for (int i = 0; i < values.length; i++) {
                double value = (double) components[i].getAccessor().invoke(tuning);
                values[i] = value * Math.pow(FACTOR, random.nextDouble(-1, 1));
            }
            return (T) tuning.getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot vary " + tuning, e);
        }
    }
}
