package org.modewatch.detector.hsdf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EpochTest {
    /** The closed form must equal the product of the predictions of a model that learns as it goes. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void misfitIsTheLossOfPredictingSymbolBySymbol(int depth) {
        int[] symbols = new Random(depth).ints(300, 0, 3).toArray();
        Contexts contexts = new Contexts(depth, 3);
        Machine model = Machine.of(contexts, symbols, 0, 200);
        Machine own = Machine.of(contexts, symbols, 200, 300);

        double expected = predict(contexts, own, symbols) - predict(contexts, model, symbols);

        assertThat(new Epoch(own, contexts).misfit(model)).isCloseTo(expected, within(1e-9));
    }

    private static double predict(Contexts contexts, Machine start, int[] symbols) {
        Machine model = new Machine();
        model.add(start);
        double sum = 0;
        for (int i = 200; i < symbols.length; i++) {
            int context = contexts.before(symbols, i);
            double visits = (double) model.visits(context);
            sum += Math.log((model.count(context, symbols[i]) + 1) / (visits + 3));
            sum += Epoch.OCCUPANCY_WEIGHT * Math.log((visits + 1) / (model.total() + contexts.size()));
            model.add(Machine.of(contexts, symbols, i, i + 1));
        }
        return sum;
    }
}
