package org.modewatch.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.modewatch.api.Surroundings;

/** The surroundings of a pipeline under test. Paths start from its folder, and warnings are kept. */
public final class TestSurroundings implements Surroundings {
    private final String pipeline;
    private final Path folder;
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    public TestSurroundings(String pipeline, Path folder) {
        this.pipeline = pipeline;
        this.folder = folder;
    }

    @Override
    public String pipeline() {
        return pipeline;
    }

    @Override
    public Path resolve(String path) {
        return folder.resolve(path);
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    /** Returns the warnings so far, oldest first. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
