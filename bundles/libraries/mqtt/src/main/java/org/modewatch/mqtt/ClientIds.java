package org.modewatch.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Makes client ids that last as long as the home, and differ between homes, pipelines and roles. */
final class ClientIds {
    private ClientIds() {}

    /** Returns 23 letters and digits, which is the most that every broker must accept. */
    static synchronized String of(Path folder, String role) throws IOException {
        Path seed = folder.resolve("mqtt-identity");
        if (!Files.exists(seed)) {
            Path draft = Files.createDirectories(folder).resolve("mqtt-identity.new");
            Files.writeString(draft, UUID.randomUUID().toString(), StandardOpenOption.CREATE, StandardOpenOption.SYNC);
            Files.move(draft, seed, StandardCopyOption.ATOMIC_MOVE);
        }
        UUID hash = UUID.nameUUIDFromBytes((Files.readString(seed) + role).getBytes(UTF_8));
        return "modewatch" + hash.toString().replace("-", "").substring(18);
    }
}
