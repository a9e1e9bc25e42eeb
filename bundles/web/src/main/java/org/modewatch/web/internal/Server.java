package org.modewatch.web.internal;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.service.Web;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.servlet.runtime.HttpServiceRuntime;
import org.osgi.service.servlet.whiteboard.HttpWhiteboardConstants;
import org.osgi.service.servlet.whiteboard.Preprocessor;

/** Starts and stops Felix HTTP, so that it never listens without the guard. */
@Component(immediate = true)
public final class Server implements Web {
    private static final String JETTY_PID = "org.apache.felix.http";
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final BundleContext context;
    private final ConfigurationAdmin admin;
    private final Catalog catalog;
    private final Plant plant;
    private @Nullable Running running;

    private record Running(Endpoint endpoint, int port, List<ServiceRegistration<?>> services) {}

    @Activate
    public Server(
            BundleContext context,
            @Reference ConfigurationAdmin admin,
            @Reference Catalog catalog,
            @Reference Plant plant) {
        this.context = context;
        this.admin = admin;
        this.catalog = catalog;
        this.plant = plant;
    }

    @Override
    public URI check(StageConfig section, Path folder) {
        Endpoint endpoint = new Endpoint(section, folder);
        return endpoint.uri(endpoint.port());
    }

    @Override
    public synchronized URI serve(StageConfig section, Path folder) throws IOException {
        Endpoint endpoint = new Endpoint(section, folder);
        Running before = running;
        if (before == null || before.port() != endpoint.port()) {
            endpoint.freePort(); // refuses before anyone is disconnected
        }
        stop();
        try {
            return start(endpoint, endpoint.freePort());
        } catch (BadInputException refused) {
            stop();
            if (before != null) {
                start(before.endpoint(), before.port());
            }
            throw refused;
        }
    }

    @Override
    @Deactivate
    public synchronized void stop() throws IOException {
        if (running != null) {
            plant.broadcast().dismissAll();
            admin.getConfiguration(JETTY_PID, "?").delete();
            if (!await(() -> !isListening())) {
                throw new IOException("the web server does not stop");
            }
            Running old = running;
            await(() -> !old.endpoint().isTaken(old.port())); // the service may go before the port does
            running.services().forEach(ServiceRegistration::unregister);
            running = null;
        }
    }

    private URI start(Endpoint endpoint, int port) throws IOException {
        Credentials credentials = new Credentials(endpoint.token(), port);
        Router router = new Router(new Api(plant, catalog, credentials).routes());
        Map<String, String> everywhere = Map.of(HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_PATTERN, "/*");
        running = new Running(
                endpoint,
                port,
                List.of(
                        context.registerService(Preprocessor.class, new Guard(credentials), null),
                        context.registerService(Servlet.class, router, FrameworkUtil.asDictionary(everywhere))));
        admin.getConfiguration(JETTY_PID, "?").update(FrameworkUtil.asDictionary(endpoint.jettyProperties(port)));
        if (!await(() -> router.isReady() && isListening())) {
            throw endpoint.fault("the server did not start on port " + port + "; the log says why");
        }
        return endpoint.uri(port);
    }

    private boolean isListening() {
        return context.getServiceReference(HttpServiceRuntime.class) != null;
    }

    /** Configuration Admin delivers on a thread of its own, and tells nobody when it is done. */
    private static boolean await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            while (!condition.getAsBoolean() && System.nanoTime() - deadline < 0) {
                Thread.sleep(10);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return condition.getAsBoolean();
    }
}
