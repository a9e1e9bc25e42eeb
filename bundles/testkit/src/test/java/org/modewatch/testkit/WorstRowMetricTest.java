package org.modewatch.testkit;

import java.util.List;
import org.modewatch.api.detect.MetricFactory;
import org.modewatch.api.model.MarkovChain;

class WorstRowMetricTest extends MetricContract<MarkovChain> {
    @Override
    protected MetricFactory factory() {
        return settings -> List.of(new WorstRowMetric());
    }

    @Override
    protected Class<MarkovChain> model() {
        return MarkovChain.class;
    }

    @Override
    protected List<MarkovChain> models() {
        return List.of(TableChain.random(1, 3, 3), TableChain.random(2, 3, 9), TableChain.of(new double[] {1, 0, 0}));
    }
}
