package org.modewatch.web.internal;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.service.servlet.whiteboard.Preprocessor;

/** Sees every request before any servlet does, whichever bundle registered that. */
final class Guard implements Preprocessor {
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::1|(0:){7}1)])(:\\d+)?");
    private static final Set<String> WITHOUT_TOKEN = Set.of("/health", "/api/v1/session");
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
                    + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Referrer-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private final Credentials credentials;

    Guard(Credentials credentials) {
        this.credentials = credentials;
    }

    @Override
    public void doFilter(ServletRequest anyRequest, ServletResponse anyResponse, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) anyRequest;
        HttpServletResponse response = (HttpServletResponse) anyResponse;
        HEADERS.forEach(response::setHeader);
        try {
            check(request);
        } catch (Refusal refusal) {
            refusal.send(response);
            return;
        }
        chain.doFilter(request, new JsonErrors(response));
    }

    private void check(HttpServletRequest request) {
        String host = Objects.toString(request.getHeader("Host"), "");
        // A page can point its own name at 127.0.0.1, but it cannot then know the token.
        if (!credentials.areNeeded() && !LOOPBACK.matcher(host).matches()) {
            throw new Refusal(403, "without web.token, the server answers only as localhost");
        }
        String origin = request.getHeader("Origin");
        // The second form is that of a proxy that adds TLS.
        if (origin != null
                && !origin.equalsIgnoreCase(request.getScheme() + "://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            throw new Refusal(403, "requests from other origins are refused");
        }
        String path = request.getRequestURI();
        if (Pages.has(path)) {
            return; // they hold no data, and another site may link to them
        }
        String site = request.getHeader("Sec-Fetch-Site"); // browsers send no Origin for images and scripts
        if ("cross-site".equals(site) || "same-site".equals(site)) {
            throw new Refusal(403, "requests from other origins are refused");
        }
        if (!WITHOUT_TOKEN.contains(path) && !credentials.admit(request)) {
            throw new Refusal(401, "send the token as 'Authorization: Bearer TOKEN'");
        }
    }

    /** Keeps Jetty's HTML error pages from the clients of other servlets. */
    private static final class JsonErrors extends HttpServletResponseWrapper {
        JsonErrors(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void sendError(int status) throws IOException {
            sendError(status, null);
        }

        @Override
        public void sendError(int status, @Nullable String message) throws IOException {
            new Refusal(status, message == null ? "HTTP status " + status : message).send(this);
        }
    }
}
