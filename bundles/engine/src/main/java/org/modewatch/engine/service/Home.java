package org.modewatch.engine.service;

import java.nio.file.Path;

/** The folder under which a service keeps everything. */
public record Home(Path root) {
    /** Returns where one pipeline keeps its overrides and, by default, its store. */
    public Path pipeline(String name) {
        return root.resolve("pipelines").resolve(name);
    }

    /** Returns the folder of third-party bundles. */
    public Path plugins() {
        return root.resolve("plugins");
    }

    public Path logs() {
        return root.resolve("logs");
    }

    /** Returns the log of who changed what and when. */
    public Path audit() {
        return root.resolve("audit.jsonl");
    }

    /** Returns the folder, open to its owner alone, that holds the lock and the shell's socket. */
    public Path runtime() {
        return root.resolve("run");
    }
}
