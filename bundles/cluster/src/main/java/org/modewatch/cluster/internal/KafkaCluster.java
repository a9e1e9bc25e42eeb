package org.modewatch.cluster.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modewatch.engine.config.ServiceConfig;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.service.Cluster;
import org.modewatch.engine.service.Home;
import org.modewatch.engine.service.Pipeline;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Keeps one {@link Pipeline} service for each pipeline of the configuration. */
@Component
public final class KafkaCluster implements Cluster {
    private final BundleContext context;
    private final Catalog catalog;
    private final Map<String, Running> running = new HashMap<>();

    private record Running(Setup setup, Pipeline pipeline, ServiceRegistration<Pipeline> registration) {
        void end() {
            registration.unregister();
            pipeline.stop();
        }
    }

    @Activate
    public KafkaCluster(BundleContext context, @Reference Catalog catalog) {
        this.context = context;
        this.catalog = catalog;
    }

    @Override
    public String check(ServiceConfig config) {
        return setups(config).get(0).cluster();
    }

    @Override
    public synchronized void join(ServiceConfig config, Home home) {
        List<Setup> wanted = setups(config);
        for (Running old : List.copyOf(running.values())) {
            if (wanted.stream().noneMatch(old.setup()::isSameAs)) {
                running.remove(old.setup().name());
                old.end();
            }
        }
        wanted.forEach(setup -> running.computeIfAbsent(setup.name(), name -> start(setup, home)));
    }

    @Deactivate
    synchronized void leave() {
        running.values().forEach(Running::end);
        running.clear();
    }

    private Running start(Setup setup, Home home) {
        ClusterPipeline pipeline =
                new ClusterPipeline(setup, new Recipes(setup.plan().config(), catalog), home);
        pipeline.start();
        return new Running(setup, pipeline, context.registerService(Pipeline.class, pipeline, null));
    }

    private List<Setup> setups(ServiceConfig config) {
        StageConfig section = config.section(ServiceConfig.CLUSTER).orElseThrow();
        return config.pipelines().stream()
                .map(pipeline -> Setup.of(section, pipeline, catalog))
                .toList();
    }
}
