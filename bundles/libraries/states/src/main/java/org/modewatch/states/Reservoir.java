package org.modewatch.states;

import java.util.ArrayList;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.math.SeededRandom;

/**
 * A bounded, weighted sample of a stream's whole past, in time order. {@link Thinning} never mixes states, so a rare or
 * long absent one is not forgotten.
 */
final class Reservoir {
    static final int CAPACITY = 512;

    /** The latest observations still lack their slower features, and are never joined. */
    private static final int UNFINISHED = Feature.LONGEST_WINDOW;

    private static final Feature[] FEATURES = Feature.values();

    private final List<Observation> observations = new ArrayList<>();
    private final SeededRandom random = new SeededRandom(1);

    /** The number of latest observations that are successive samples of the present recording. */
    private int successive;

    List<Observation> observations() {
        return observations;
    }

    /** Takes a sample. Each feature is filed under the sample in the middle of its window, so that all change together. */
    void add(long position, float[] features, int state) {
        observations.add(new Observation(position, features, state));
        successive = Math.min(successive + 1, UNFINISHED);
        for (Feature feature : FEATURES) {
            if (feature.delay < successive) {
                Observation middle = latest(feature.delay);
                int back = feature.delay + feature.lag();
                float[] earlier = back < successive ? latest(back).features() : features;
                for (int i = feature.indexIn(0); i < features.length; i += Feature.PER_CHANNEL) {
                    middle.set(i, features[i], earlier[i]);
                }
            }
        }
        if (observations.size() == CAPACITY) {
            Observation[] finished =
                    observations.subList(0, CAPACITY - UNFINISHED).toArray(Observation[]::new);
            new Thinning(finished, features.length).join(random);
            observations.removeIf(observation -> observation.weight == 0);
        }
    }

    /** Puts the observations from {@code start} on in {@code state}. */
    void relabel(long start, int state) {
        for (int age = 0; age < observations.size() && latest(age).from >= start; age++) {
            latest(age).state = state;
        }
    }

    /** Notes that the next sample starts another recording. */
    void interrupt() {
        successive = 0;
    }

    private Observation latest(int age) {
        return observations.get(observations.size() - 1 - age);
    }

    void save(StateWriter out) {
        out.writeEach(observations, observation -> observation.save(out));
        out.writeInt(successive);
        random.save(out);
    }

    void restore(StateReader in) {
        observations.addAll(in.readEach(() -> Observation.read(in)));
        successive = in.readInt();
        random.restore(in);
    }
}
