package org.modewatch.sink.prometheus.internal;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collection;

/** Serves the meters of all pipelines. */
final class MetricsServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    private final transient Collection<Meters> pipelines;

    MetricsServlet(Collection<Meters> pipelines) {
        this.pipelines = pipelines;
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Scrape scrape = new Scrape();
        pipelines.forEach(meters -> meters.addTo(scrape));
        response.setContentType(Scrape.CONTENT_TYPE);
        scrape.write(response.getOutputStream());
    }
}
