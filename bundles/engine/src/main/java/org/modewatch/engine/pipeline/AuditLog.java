package org.modewatch.engine.pipeline;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Notes who changed what and when, as a line of JSON each. */
public record AuditLog(Path file, String pipeline, String user) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A change that has happened is not undone because it could not be noted; the service's log gets it in any case. */
    public void note(String action, @Nullable String key, String detail) {
        String line = JSON.createObjectNode()
                .put("version", 1)
                .put("time", Instant.now().toString())
                .put("user", user)
                .put("pipeline", pipeline)
                .put("key", key)
                .put("action", action)
                .put("detail", detail)
                .toString();
        Logger log = LoggerFactory.getLogger(AuditLog.class);
        log.info("{}", line);
        try {
            Files.writeString(
                    file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
        } catch (IOException e) {
            log.error("{} cannot be written: {}", file, Faults.describe(e));
        }
    }
}
