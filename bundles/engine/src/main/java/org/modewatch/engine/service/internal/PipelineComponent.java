package org.modewatch.engine.service.internal;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.pipeline.AuditLog;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.service.Controls;
import org.modewatch.engine.service.Home;
import org.modewatch.engine.service.Observer;
import org.modewatch.engine.service.Pipeline;
import org.modewatch.engine.service.PipelineStatus;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/** Makes a running pipeline of each factory configuration. */
@Component(configurationPid = Pipeline.FACTORY_PID, configurationPolicy = ConfigurationPolicy.REQUIRE, immediate = true)
public final class PipelineComponent implements Pipeline {
    private final BundleContext context;
    private final Home home;
    private final String name;
    private final Supervisor supervisor;
    private final ServiceListener pluginListener;

    @Activate
    public PipelineComponent(
            BundleContext context,
            Map<String, Object> properties,
            @Reference Catalog catalog,
            @Reference Workers workers)
            throws InvalidSyntaxException {
        this.context = context;
        String pid = String.valueOf(properties.get(Constants.SERVICE_PID));
        if (!pid.contains("~") || !properties.containsKey(HOME)) {
            throw new BadInputException(
                    pid + ": a pipeline is a configuration " + FACTORY_PID + "~NAME with the property " + HOME);
        }
        name = pid.substring(pid.indexOf('~') + 1);
        home = new Home(Path.of(String.valueOf(properties.get(HOME))).toAbsolutePath());
        supervisor = new Supervisor(configOf(properties), home, catalog, workers);
        pluginListener = event -> supervisor.reconsider();
        context.addServiceListener(pluginListener, "(modewatch.name=*)");
        supervisor.start();
    }

    @Modified
    void modified(Map<String, Object> properties) {
        supervisor.configure(configOf(properties));
    }

    @Deactivate
    void deactivate() {
        context.removeServiceListener(pluginListener);
        stop();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public PipelineStatus status() {
        return supervisor.status();
    }

    @Override
    public Controls controls(String user) {
        return new AuditedControls(supervisor, new AuditLog(home.audit(), name, user));
    }

    @Override
    public Runnable observe(Observer observer) {
        return supervisor.observe(observer);
    }

    @Override
    public void stop() {
        supervisor.stop();
    }

    private PipelineConfig configOf(Map<String, Object> properties) {
        SortedMap<String, String> values = new TreeMap<>();
        properties.forEach((key, value) -> {
            if (!key.matches("(service|component|felix|osgi)\\..*|[.:].*|" + HOME + "|" + BASE)) {
                values.put(key, text(value));
            }
        });
        Path base = Path.of(String.valueOf(properties.getOrDefault(BASE, home.root())));
        return new PipelineConfig(name, values, Map.of(), base);
    }

    private static String text(Object value) {
        Object items = value instanceof Object[] array ? Arrays.asList(array) : value;
        return items instanceof Collection<?> list
                ? list.stream().map(String::valueOf).collect(joining(","))
                : value.toString();
    }
}
