package org.modewatch.cli.internal.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewatch.api.BadInputException;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.engine.config.ConfigFile;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.ServiceConfig;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.pipeline.Faults;
import org.modewatch.engine.pipeline.Plan;
import org.modewatch.engine.service.Home;
import org.modewatch.engine.service.Pipeline;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.slf4j.LoggerFactory;

/** Keeps the pipelines, Configuration Admin's or the cluster's, and the web server, in step with the YAML file. */
final class Deployment {
    private final Path file;
    private final Home home;
    private final Host host;
    private final ConfigurationAdmin admin;
    private final Map<String, PipelineConfig> deployed = new HashMap<>();
    private Optional<Map<String, String>> web = Optional.empty();
    private Optional<URI> dashboard = Optional.empty();
    private boolean clustered;
    private String seen = "";
    private String tried = "";

    Deployment(Path file, Home home, Host host) {
        this.file = file;
        this.home = home;
        this.host = host;
        admin = host.service(ConfigurationAdmin.class);
    }

    /** Reads and checks the file, and passes on the pipelines that differ. If any is wrong, nothing changes. */
    void apply() throws IOException {
        tried = content();
        ServiceConfig config = ConfigFile.readAll(file);
        boolean wantsCluster = config.section(ServiceConfig.CLUSTER).isPresent();
        if (!deployed.isEmpty() && wantsCluster != clustered) {
            throw new BadInputException("adding or removing the section cluster takes a restart");
        }
        clustered = wantsCluster;
        if (clustered) {
            applyToCluster(config);
        } else {
            applyHere(config);
        }
    }

    private void applyToCluster(ServiceConfig config) throws IOException {
        host.cluster().check(config);
        applyWeb(config);
        host.cluster().join(config, home);
        deployed.clear();
        config.pipelines().forEach(pipeline -> deployed.put(pipeline.name(), pipeline));
    }

    private void applyHere(ServiceConfig config) throws IOException {
        List<PipelineConfig> pipelines = config.pipelines();
        List<PipelineConfig> changed = pipelines.stream()
                .filter(pipeline -> !deployed.containsKey(pipeline.name())
                        || !deployed.get(pipeline.name()).values().equals(pipeline.values()))
                .toList();
        changed.forEach(pipeline -> Plan.resolve(pipeline, host.catalog()));
        Plan.checkFiles(pipelines);
        applyWeb(config);
        for (String name : Set.copyOf(deployed.keySet())) {
            if (pipelines.stream().map(PipelineConfig::name).noneMatch(name::equals)) {
                configuration(name).delete();
                deployed.remove(name);
            }
        }
        for (PipelineConfig pipeline : changed) {
            Map<String, Object> properties = new HashMap<>(pipeline.values());
            properties.put(Pipeline.HOME, home.root().toString());
            properties.put(Pipeline.BASE, pipeline.folder().toString());
            configuration(pipeline.name()).update(FrameworkUtil.asDictionary(properties));
            deployed.put(pipeline.name(), pipeline);
        }
    }

    /** Returns whether the file has changed, and then stayed as it is since the last call: an editor may be writing. */
    boolean isEdited() {
        String before = seen;
        seen = content();
        return seen.equals(before) && !seen.equals(tried);
    }

    /** Returns the names of the pipelines that were passed on. */
    Set<String> names() {
        return Set.copyOf(deployed.keySet());
    }

    /** Returns the dashboard's address, if the file asks for one. */
    Optional<URI> dashboard() {
        return dashboard;
    }

    private void applyWeb(ServiceConfig config) throws IOException {
        Optional<StageConfig> section = config.section(ServiceConfig.WEB);
        Optional<Map<String, String>> wanted = section.map(StageConfig::values);
        if (wanted.equals(web)) {
            return;
        }
        if (section.isPresent()) {
            URI address = host.web().serve(section.get(), config.folder());
            LoggerFactory.getLogger(Deployment.class).info("the dashboard is at {}", address);
            dashboard = Optional.of(address);
        } else {
            host.web().stop();
            dashboard = Optional.empty();
        }
        web = wanted;
    }

    private Configuration configuration(String name) throws IOException {
        return admin.getFactoryConfiguration(Pipeline.FACTORY_PID, name, "?");
    }

    private String content() {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            return Faults.describe(e);
        }
    }
}
