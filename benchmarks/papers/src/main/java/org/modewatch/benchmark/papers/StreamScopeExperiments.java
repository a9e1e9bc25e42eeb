package org.modewatch.benchmark.papers;

import java.util.List;
import java.util.Locale;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.evaluation.Labelled;
import org.modewatch.evaluation.Prediction;
import org.modewatch.evaluation.Scores;

/** Motion capture with no settings. The paper gives its own scores only as charts. */
final class StreamScopeExperiments implements Experiments {
    /** One second. */
    private static final int MARGIN = 120;

    @Override
    public List<Figure> run(Lab lab) {
        List<Labelled> motions = lab.readAll("mocap", "*.csv.gz");
        PipelineConfig config = Lab.config("detector.type=streamscope");
        Scores revised = lab.score(motions, config, Prediction::revised, MARGIN);
        Scores live = lab.score(motions, config, Prediction::live, MARGIN);
        String modes = String.format(Locale.ROOT, "%.1f of %.1f", revised.modes(), revised.trueModes());
        return List.of(
                new Figure("Motion capture, `final` ARI", revised.ari(), "0.81 (AutoPlait, offline, as run by others)"),
                new Figure("Motion capture, `live` ARI", live.ari(), ""),
                new Figure("Motion capture, boundary F1 at margin " + MARGIN, revised.f1(), ""),
                new Figure("Motion capture, modes found", modes, ""));
    }
}
