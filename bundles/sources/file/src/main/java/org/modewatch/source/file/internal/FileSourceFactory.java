package org.modewatch.source.file.internal;

import java.io.InputStream;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Source;
import org.modewatch.api.input.SourceFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the source {@code file}. */
@Component(property = "modewatch.name=file")
public final class FileSourceFactory implements SourceFactory {
    @ObjectClassDefinition(
            name = "File",
            description = "Reads a file of any length, or standard input, with or without gzip.")
    @interface Config {
        @AttributeDefinition(description = "The file to read, or - for standard input.")
        String path();

        @AttributeDefinition(
                description =
                        "Whether to wait for more lines at the end of the file, and to go on with the new file when it is rotated. It may be absent or empty at first.")
        boolean follow() default false;
    }

    @Override
    public Source create(Settings settings, Surroundings surroundings) {
        Config config = settings.as(Config.class);
        String path = config.path();
        if (path.isBlank()) {
            throw new BadInputException("path is empty; name a file, or - for standard input");
        }
        if (path.equals("-")) {
            return intake -> {
                try (InputStream bytes = new InterruptibleInput(System.in)) {
                    Gzip.unpackInto(intake, path, bytes);
                }
            };
        }
        if (config.follow() && path.endsWith(".gz")) {
            throw new BadInputException(
                    path + ": a gzip file cannot be followed; leave out follow, or name the plain file");
        }
        return new FileSource(path, surroundings.resolve(path), config.follow(), surroundings::warn);
    }
}
