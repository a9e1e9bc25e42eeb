package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/**
 * Builds bundles of the detector that {@code new} writes, without Maven. It throws or hangs while its {@link #flag}
 * exists. Version 2 adds the setting {@code gain}, and lowers the longest {@code block} from 1000 to 500.
 */
final class ProbeBundle {
    private final String name;
    private final Path project;

    /** Takes a name of one lower-case word. */
    ProbeBundle(Path folder, String name) {
        this.name = name;
        project = folder.resolve(name);
        Modewatch.run("new", "detector", name, "--dir", project).succeeded();
    }

    /** Returns the file that makes the detector {@code throw} or {@code hang}. */
    Path flag(String fault) {
        return project.resolve(fault);
    }

    /** Returns the name of a class of which each class loader of this bundle keeps one instance. */
    String loaderMark() {
        return packageName() + ".Factory$Loaded";
    }

    String detectorClass() {
        return packageName() + "." + simpleName();
    }

    /** Returns the jar of version {@code major}.0.{@code micro}. */
    byte[] jar(int major, int micro) throws IOException {
        Path classes = project.resolve("classes-" + major);
        Map<String, String> values = Map.of(
                "name",
                name,
                "class",
                simpleName(),
                "flags",
                project.toString(),
                "version",
                major + ".0." + micro,
                "longest",
                major == 1 ? "1000" : "500",
                "element",
                major == 1 ? "" : "double gain() default 1;",
                "attribute",
                major == 1 ? "" : "<AD id='gain' type='Double' description='Added later.'/>");
        if (!Files.exists(classes)) {
            compile(fill("Factory.java", values), classes);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes);
                Stream<Path> files = Files.walk(classes)) {
            add(jar, JarFile.MANIFEST_NAME, fill("MANIFEST.MF", values));
            add(jar, "OSGI-INF/component.xml", fill("component.xml", values));
            add(jar, "OSGI-INF/metatype/" + packageName() + ".Factory$Config.xml", fill("metatype.xml", values));
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                add(jar, classes.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return bytes.toByteArray();
    }

    private void compile(byte[] factory, Path classes) throws IOException {
        Path sources = project.resolve("src/main/java").resolve(packageName().replace('.', '/'));
        String[] arguments = Stream.of(
                        "-proc:none",
                        "-cp",
                        project.resolve("lib/modewatch-api.jar"),
                        "-d",
                        classes,
                        Files.write(sources.resolve("Factory.java"), factory),
                        sources.resolve(simpleName() + ".java"),
                        sources.resolve("Block.java"))
                .map(Object::toString)
                .toArray(String[]::new);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .as("javac's exit status")
                .isZero();
    }

    private String packageName() {
        return "com.example." + name + "detector";
    }

    private String simpleName() {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Detector";
    }

    private static byte[] fill(String template, Map<String, String> values) throws IOException {
        try (InputStream in = ProbeBundle.class.getResourceAsStream("/probe/" + template + ".template")) {
            return Pattern.compile("\\{\\{(\\w+)}}")
                    .matcher(new String(in.readAllBytes(), UTF_8))
                    .replaceAll(slot -> Matcher.quoteReplacement(values.get(slot.group(1))))
                    .getBytes(UTF_8);
        }
    }

    private static void add(ZipOutputStream jar, String path, byte[] content) throws IOException {
        jar.putNextEntry(new ZipEntry(path));
        jar.write(content);
    }
}
