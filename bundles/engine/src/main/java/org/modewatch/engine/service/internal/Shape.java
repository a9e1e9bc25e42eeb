package org.modewatch.engine.service.internal;

import java.util.Map;
import java.util.Set;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.stream.Recipe;

/** The part of a pipeline's status that only its own thread can read, copied out as plain values. */
record Shape(
        String detector,
        Map<String, String> stages,
        Set<String> overrides,
        String shadow,
        long samples,
        int keys,
        boolean sourceHasBegun,
        String sourceFault,
        boolean finished) {
    /** Returns the shape of a pipeline that has not run yet. */
    static Shape before(PipelineConfig config) {
        return new Shape(
                config.stage("detector").type().orElse(Recipe.DEFAULT_DETECTOR),
                Map.of(),
                Set.of(),
                "",
                0,
                0,
                false,
                "",
                false);
    }

    /** Returns the present shape; while nothing runs, that is the last one. */
    static Shape of(Runner runner, Shape last, Inbox inbox) {
        return runner.session()
                .map(session -> new Shape(
                        session.plan().recipe().stages().get(0).plugin().name(),
                        runner.stagesInUse(),
                        Set.copyOf(runner.overrides().stages().keySet()),
                        session.shadow().map(shadow -> shadow.swap().toString()).orElse(""),
                        session.fleet().samples(),
                        session.fleet().keys().size(),
                        runner.source().filter(SourceThread::hasBegun).isPresent(),
                        runner.source().map(SourceThread::fault).orElse(""),
                        runner.source().filter(SourceThread::hasEnded).isPresent() && inbox.backlog() == 0))
                .orElse(last);
    }
}
