package org.modewatch.engine.mailbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;

/** Keeps the messages that could not be used, in a file and its one predecessor. */
record Rejects(Path folder) {
    private static final int MOST_FILE_BYTES = 4 << 20;
    private static final int MOST_KEPT_BYTES = 64 << 10;

    void keep(String origin, byte[] message, String reason) throws IOException {
        Path file = Files.createDirectories(folder).resolve("rejected.jsonl");
        if (Files.exists(file) && Files.size(file) > MOST_FILE_BYTES) {
            Files.move(file, folder.resolve("rejected.1.jsonl"), StandardCopyOption.REPLACE_EXISTING);
        }
        byte[] kept = Arrays.copyOf(message, Math.min(message.length, MOST_KEPT_BYTES));
        String text = new String(kept, UTF_8);
        ObjectNode line = JsonNodeFactory.instance
                .objectNode()
                .put("version", 1)
                .put("time", Instant.now().toString())
                .put("origin", origin)
                .put("reason", reason)
                .put("bytes", message.length);
        if (Arrays.equals(text.getBytes(UTF_8), kept)) {
            line.put("message", text);
        } else {
            line.put("base64", kept);
        }
        Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
