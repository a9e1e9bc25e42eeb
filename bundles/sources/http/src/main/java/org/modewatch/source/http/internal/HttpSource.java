package org.modewatch.source.http.internal;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Source;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Keeps a servlet on the web server's whiteboard for as long as it runs. */
record HttpSource(BundleContext context, String path) implements Source {
    private static final String SERVER = "org.osgi.service.servlet.runtime.HttpServiceRuntime";

    @Override
    public void run(Intake intake) throws IOException, InterruptedException {
        BlockingQueue<IOException> faults = new ArrayBlockingQueue<>(1);
        ServiceRegistration<Servlet> servlet = context.registerService(
                Servlet.class,
                new SamplesServlet(intake.mailbox(), faults),
                FrameworkUtil.asDictionary(Map.of(
                        "osgi.http.whiteboard.servlet.pattern", path, "osgi.http.whiteboard.servlet.name", path)));
        try {
            IOException fault = null;
            while (fault == null) {
                intake.stalled(
                        context.getServiceReference(SERVER) == null
                                ? "no web server is running; add the section 'web'"
                                : "");
                fault = faults.poll(500, TimeUnit.MILLISECONDS);
            }
            throw fault;
        } finally {
            servlet.unregister();
        }
    }
}
