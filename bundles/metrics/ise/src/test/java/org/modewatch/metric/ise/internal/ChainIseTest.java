package org.modewatch.metric.ise.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modewatch.api.detect.MetricFactory;
import org.modewatch.api.model.MarkovChain;
import org.modewatch.testkit.MetricContract;
import org.modewatch.testkit.TableChain;

class ChainIseTest extends MetricContract<MarkovChain> {
    @Override
    protected MetricFactory factory() {
        return new IseFactory();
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

    @Test
    void weighsARowByHowOftenItsContextOccurs() {
        MarkovChain a = new TableChain(2, new double[][] {{0.5, 0.5}, {1, 0}}, new double[] {0.9, 0.1});
        MarkovChain b = new TableChain(2, new double[][] {{0.5, 0.5}, {0, 1}}, new double[] {0.6, 0.4});

        assertThat(create().distance(a, b)).isCloseTo(Math.sqrt(0.25), within(1e-15));
    }

    @Test
    void readsAnUnknownContextAsUniform() {
        MarkovChain shorter = TableChain.of(new double[] {1, 0});
        MarkovChain longer = TableChain.of(new double[] {1, 0}, new double[] {0, 1});

        assertThat(create().distance(shorter, longer)).isCloseTo(0.25, within(1e-15));
    }
}
