package org.modewatch.benchmark.papers;

import java.util.ArrayList;
import java.util.List;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.stream.Fit;
import org.modewatch.evaluation.Labelled;
import org.modewatch.evaluation.Prediction;

/** Every mode detector under every metric that fits it, with nothing else set. */
final class PairingExperiments implements Experiments {
    @Override
    public List<Figure> run(Lab lab) {
        List<Labelled> twoStates = lab.readAll("cwru", "L?_OK-IR??.csv.gz");
        List<Figure> figures = new ArrayList<>();
        for (String detector : List.of("emc", "density", "hsdf", "streamscope")) {
            List<String> metrics = new Fit(lab.catalog(), lab.catalog().get(Kind.DETECTOR, detector)).metrics();
            for (String metric : metrics.isEmpty() ? List.of("") : metrics) {
                PipelineConfig config =
                        Lab.config("detector.type=" + detector, metric.isEmpty() ? "" : "metric.type=" + metric);
                String pair = "`" + detector + "`" + (metric.isEmpty() ? "" : " with `" + metric + "`");
                figures.add(new Figure(
                        pair + ", two-state CWRU files, `final` ARI",
                        lab.score(twoStates, config, Prediction::revised, 0).ari(),
                        ""));
            }
        }
        return figures;
    }
}
