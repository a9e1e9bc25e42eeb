package org.modewatch.metric.pfsa.internal;

import java.util.List;
import org.modewatch.api.detect.MetricFactory;
import org.modewatch.api.model.MarkovChain;
import org.modewatch.testkit.MetricContract;
import org.modewatch.testkit.TableChain;

class PfsaContractTest extends MetricContract<MarkovChain> {
    @Override
    protected MetricFactory factory() {
        return new PfsaFactory();
    }

    @Override
    protected Class<MarkovChain> model() {
        return MarkovChain.class;
    }

    @Override
    protected List<MarkovChain> models() {
        return List.of(
                TableChain.random(1, 3, 3),
                TableChain.random(2, 3, 3),
                TableChain.random(3, 3, 9),
                TableChain.of(new double[] {1, 0, 0}),
                TableChain.of(new double[] {0, 0.5, 0.5}));
    }
}
