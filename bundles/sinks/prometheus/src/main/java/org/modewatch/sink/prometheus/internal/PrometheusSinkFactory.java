package org.modewatch.sink.prometheus.internal;

import jakarta.servlet.Servlet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.output.Sink;
import org.modewatch.api.output.SinkFactory;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the sink {@code prometheus}, and the page on which all its instances show. */
@Component(property = "modewatch.name=prometheus")
public final class PrometheusSinkFactory implements SinkFactory {
    @ObjectClassDefinition(
            name = "Prometheus",
            description = "Shows modes, counts and the pipeline's health at /metrics. Needs the section 'web'.")
    @interface Config {}

    private final Map<String, Meters> byPipeline = new ConcurrentHashMap<>();
    private final ServiceRegistration<Servlet> servlet;

    @Activate
    public PrometheusSinkFactory(BundleContext context) {
        servlet = context.registerService(
                Servlet.class,
                new MetricsServlet(byPipeline.values()),
                FrameworkUtil.asDictionary(Map.of("osgi.http.whiteboard.servlet.pattern", "/metrics")));
    }

    @Deactivate
    void deactivate() {
        servlet.unregister();
    }

    @Override
    public Sink create(Settings settings, Surroundings surroundings) {
        return new PrometheusSink(() ->
                byPipeline.computeIfAbsent(surroundings.pipeline(), Meters::new).use(surroundings));
    }
}
