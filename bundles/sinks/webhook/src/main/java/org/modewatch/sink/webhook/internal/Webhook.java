package org.modewatch.sink.webhook.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.Surroundings;
import org.modewatch.delivery.Courier;
import org.modewatch.delivery.Letter;
import org.modewatch.delivery.Tls;

/** Posts one letter at a time. It follows no redirect, which could take the token elsewhere. */
final class Webhook implements Courier {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    /** These speak of the event. Any other refusal, such as 401 or 404, may be cured, so the event waits. */
    private static final Set<Integer> FINAL = Set.of(400, 409, 413, 422);

    private final URI url;
    private final String token;
    private final Tls tls;
    private final Surroundings surroundings;
    private @Nullable HttpClient client;

    Webhook(URI url, String token, Tls tls, Surroundings surroundings) {
        this.url = url;
        this.token = token;
        this.tls = tls;
        this.surroundings = surroundings;
    }

    @Override
    public void connect() throws IOException {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(TIMEOUT)
                    .sslContext(tls.context(surroundings))
                    .build();
        }
    }

    @Override
    public void send(List<Letter> letters) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = post(letters.get(0));
        response.body().close();
        int status = response.statusCode();
        String reason = url.getAuthority() + " answered " + status;
        if (FINAL.contains(status)) {
            throw new Refused(reason);
        }
        if (status / 100 != 2) {
            throw new Busy(
                    reason,
                    response.headers()
                            .firstValue("Retry-After")
                            .map(Webhook::pause)
                            .orElse(Duration.ZERO));
        }
    }

    @Override
    public void close() {
        if (tls.isSet()) { // so that renewed files are read; Java 17 cannot close a client, so it is otherwise kept
            client = null;
        }
    }

    /** Reads seconds or a date. */
    static Duration pause(String retryAfter) {
        try {
            return retryAfter.matches("\\d{1,9}")
                    ? Duration.ofSeconds(Long.parseLong(retryAfter))
                    : Duration.between(
                            Instant.now(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(retryAfter, Instant::from));
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }

    private HttpResponse<InputStream> post(Letter letter) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(url)
                .timeout(TIMEOUT)
                .header("Content-Type", "application/json")
                .header("Idempotency-Key", URLEncoder.encode(letter.id(), UTF_8))
                .POST(HttpRequest.BodyPublishers.ofString(letter.json()));
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            return requireNonNull(client).send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        } catch (IOException e) {
            throw new IOException(
                    url.getAuthority() + ": " + (e instanceof ConnectException ? "cannot connect" : e.getMessage()), e);
        }
    }
}
