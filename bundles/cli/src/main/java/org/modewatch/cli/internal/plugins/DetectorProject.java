package org.modewatch.cli.internal.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.modewatch.api.BadInputException;

/**
 * A stand-alone Maven project with a working detector in it.
 *
 * @param version that of modewatch
 */
record DetectorProject(String name, String version) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final int MAX_NAME_LENGTH = 40;
    private static final List<String> JARS = List.of("modewatch-api.jar", "modewatch-testkit.jar");

    DetectorProject {
        if (name.length() > MAX_NAME_LENGTH || !NAME.matcher(name).matches()) {
            throw new BadInputException("'" + name + "' cannot be a plugin's name; start with a letter and use at most "
                    + MAX_NAME_LENGTH + " of a-z, 0-9 and single hyphens, as in my-detector");
        }
    }

    /** Writes the project into {@code folder}, with its own copies of the jars in {@code sdk}. */
    void write(Path folder, Path sdk) throws IOException {
        Path lib = Files.createDirectories(folder.resolve("lib"));
        for (String jar : JARS) {
            Files.copy(sdk.resolve(jar), lib.resolve(jar));
        }
        String packagePath = packageName().replace('.', '/');
        Path main = Files.createDirectories(folder.resolve("src/main/java").resolve(packagePath));
        Path test = Files.createDirectories(folder.resolve("src/test/java").resolve(packagePath));
        fill("pom.xml", folder.resolve("pom.xml"));
        fill("README.md", folder.resolve("README.md"));
        fill("gitignore", folder.resolve(".gitignore"));
        fill("Factory.java", main.resolve(className() + "Factory.java"));
        fill("Detector.java", main.resolve(className() + ".java"));
        fill("Block.java", main.resolve("Block.java"));
        fill("Test.java", test.resolve(className() + "Test.java"));
    }

    /** Ends in Detector, which keeps it and the package clear of Java's keywords and of the imported types. */
    private String className() {
        return Arrays.stream(name.replaceFirst("-detector$", "").split("-"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(joining("", "", "Detector"));
    }

    private String packageName() {
        return "com.example." + className().toLowerCase(Locale.ROOT);
    }

    private void fill(String template, Path file) throws IOException {
        String resource = "/templates/detector/" + template + ".template";
        try (InputStream in = requireNonNull(DetectorProject.class.getResourceAsStream(resource), resource)) {
            Files.writeString(
                    file,
                    new String(in.readAllBytes(), UTF_8)
                            .replace("{{name}}", name)
                            .replace("{{class}}", className())
                            .replace("{{package}}", packageName())
                            .replace("{{version}}", version));
        }
    }
}
