package org.modewatch.web.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.modewatch.engine.plugin.Spelling;
import org.modewatch.engine.service.Pipeline;
import org.modewatch.engine.service.PipelineStatus;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Watches each pipeline for as long as it exists. */
@Component(service = Plant.class)
public final class Plant {
    private final Map<String, Watch> watches = new ConcurrentSkipListMap<>();
    private final Map<Pipeline, Runnable> endings = new ConcurrentHashMap<>();
    private final Broadcast broadcast = new Broadcast();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addPipeline(Pipeline pipeline) {
        Watch watch = new Watch(pipeline, broadcast);
        Runnable stopObserving = pipeline.observe(watch);
        watches.put(pipeline.name(), watch);
        endings.put(pipeline, () -> {
            watches.remove(pipeline.name(), watch);
            stopObserving.run();
        });
    }

    void removePipeline(Pipeline pipeline) {
        Optional.ofNullable(endings.remove(pipeline)).ifPresent(Runnable::run);
    }

    Watch watch(String name) {
        Watch watch = watches.get(name);
        if (watch == null) {
            throw new Refusal(404, Spelling.unknown("pipeline", name, watches.keySet()));
        }
        return watch;
    }

    List<PipelineStatus> statuses() {
        return watches.values().stream().map(Watch::status).toList();
    }

    Broadcast broadcast() {
        return broadcast;
    }
}
