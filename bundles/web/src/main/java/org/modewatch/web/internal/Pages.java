package org.modewatch.web.internal;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewatch.views.Assets;

/** The static files: the dashboard's own, and under {@code /views/} those that it shares with the report. */
final class Pages {
    private static final Pattern FILE = Pattern.compile("/(views/)?(\\w[\\w.-]*\\.(html|js|css|svg))");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    record Page(String type, byte[] content) {
        void send(HttpServletResponse response) throws IOException {
            response.setContentType(type + ";charset=utf-8");
            response.setContentLength(content.length);
            response.getOutputStream().write(content);
        }
    }

    private Pages() {}

    static boolean has(String path) {
        return find(path).isPresent();
    }

    static Optional<Page> find(String path) {
        Matcher file = FILE.matcher(path.isEmpty() || path.equals("/") ? "/index.html" : path);
        if (!file.matches()) {
            return Optional.empty();
        }
        String type = requireNonNull(TYPES.get(file.group(3)));
        Optional<byte[]> content =
                file.group(1) == null ? resource("/dashboard/" + file.group(2)) : Assets.read(file.group(2));
        return content.map(bytes -> new Page(type, bytes));
    }

    static Page openApi() {
        return new Page("application/yaml", resource("/openapi.yaml").orElseThrow());
    }

    private static Optional<byte[]> resource(String name) {
        try (InputStream in = Pages.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
