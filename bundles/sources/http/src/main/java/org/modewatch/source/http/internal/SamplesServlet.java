package org.modewatch.source.http.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewatch.api.input.Mailbox;
import org.modewatch.api.output.Event;

/** Answers a post only once its samples are safe. */
final class SamplesServlet extends HttpServlet {
    private static final long serialVersionUID = 1;
    private static final int TOO_MANY_REQUESTS = 429;
    private static final Pattern KEY = Pattern.compile("(?:^|&)key=([^&]*)");

    /** Keeps a pipeline that is behind from holding all the server's threads. */
    private static final int MOST_WAITING = 16;

    private final transient Mailbox mailbox;
    private final transient Queue<IOException> faults;
    private final Semaphore seats = new Semaphore(MOST_WAITING);

    SamplesServlet(Mailbox mailbox, Queue<IOException> faults) {
        this.mailbox = mailbox;
        this.faults = faults;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (!request.getMethod().equals("POST")) {
            response.setHeader("Allow", "POST");
            refuse(response, HttpServletResponse.SC_METHOD_NOT_ALLOWED, "samples are sent with POST");
        } else if (!seats.tryAcquire()) {
            response.setHeader("Retry-After", "1");
            refuse(response, TOO_MANY_REQUESTS, "the pipeline is behind; send these samples again");
        } else {
            try {
                take(request, response);
            } finally {
                seats.release();
            }
        }
    }

    private void take(HttpServletRequest request, HttpServletResponse response) throws IOException {
        byte[] body = request.getInputStream().readNBytes(Mailbox.LARGEST_MESSAGE + 1);
        String key = keyIn(requireNonNullElse(request.getQueryString(), ""));
        Optional<String> rejection;
        try {
            rejection = mailbox.add("a post", key, "", body);
            mailbox.secure("");
        } catch (IOException e) {
            faults.offer(e);
            response.setHeader("Retry-After", "1");
            refuse(
                    response,
                    HttpServletResponse.SC_SERVICE_UNAVAILABLE,
                    "the samples could not be kept; send them again");
            return;
        }
        if (rejection.isEmpty()) {
            response.setStatus(HttpServletResponse.SC_NO_CONTENT);
        } else {
            boolean tooLarge = body.length > Mailbox.LARGEST_MESSAGE;
            refuse(
                    response,
                    tooLarge ? HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE : HttpServletResponse.SC_BAD_REQUEST,
                    rejection.get());
        }
    }

    /** The server's own parameters would take the body for a form, which is what curl calls every body. */
    private static String keyIn(String query) {
        Matcher key = KEY.matcher(query);
        try {
            return key.find() ? URLDecoder.decode(key.group(1), UTF_8) : Event.DEFAULT_KEY;
        } catch (IllegalArgumentException strayPercent) {
            return key.group(1);
        }
    }

    private static void refuse(HttpServletResponse response, int status, String reason) throws IOException {
        response.setStatus(status);
        response.setContentType("application/json");
        String json =
                "{\"error\":\"" + new String(JsonStringEncoder.getInstance().quoteAsString(reason)) + "\"}\n";
        response.getOutputStream().write(json.getBytes(UTF_8));
    }
}
