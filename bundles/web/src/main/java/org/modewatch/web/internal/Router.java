package org.modewatch.web.internal;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.modewatch.api.BadInputException;

/** Answers whatever no other bundle's servlet claims, with a route or a static file. */
final class Router extends HttpServlet {
    private static final long serialVersionUID = 1;

    private final transient List<Route> routes;
    private volatile boolean ready;

    Router(List<Route> routes) {
        this.routes = routes;
    }

    @Override
    public void init() {
        ready = true;
    }

    /** Returns whether the whiteboard has taken it up. */
    boolean isReady() {
        return ready;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            route(request, response);
        } catch (Refusal refusal) {
            refusal.send(response);
        } catch (BadInputException fault) {
            Refusal.of(fault).send(response);
        } catch (IOException e) {
            new Refusal(400, "the request broke off").send(response);
        }
    }

    private void route(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = request.getServletPath() + Objects.toString(request.getPathInfo(), "");
        String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
        Set<String> allowed = new TreeSet<>();
        for (Route route : routes) {
            Optional<Map<String, String>> parameters = route.match(path);
            if (parameters.isPresent() && route.method().equals(method)) {
                route.handler().handle(new Exchange(request, response, parameters.get()));
                return;
            }
            parameters.ifPresent(unused -> allowed.add(route.method()));
        }
        Optional<Pages.Page> page = Pages.find(path);
        if (page.isPresent() && method.equals("GET")) {
            page.get().send(response);
            return;
        }
        page.ifPresent(unused -> allowed.add("GET"));
        if (allowed.isEmpty()) {
            throw new Refusal(
                    404,
                    path.endsWith("/samples")
                            ? "no running pipeline of that name has the source http"
                            : "there is nothing at " + path);
        }
        response.setHeader("Allow", String.join(", ", allowed));
        throw new Refusal(405, path + " takes " + String.join(" or ", allowed));
    }
}
