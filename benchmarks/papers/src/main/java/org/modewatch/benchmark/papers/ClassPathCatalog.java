package org.modewatch.benchmark.papers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;

/** Finds plugins without a framework, so that experiments can also reach the classes that a bundle hides. */
public final class ClassPathCatalog implements Catalog {
    private static final Pattern NAME = Pattern.compile("name=\"modewatch.name\"[^>]* value=\"([^\"]+)\"");
    private static final Pattern IMPLEMENTATION = Pattern.compile("<implementation class=\"([^\"]+)\"");

    private final List<Map.Entry<String, Object>> factories = new ArrayList<>();

    public ClassPathCatalog() throws IOException, ReflectiveOperationException {
        ClassLoader loader = ClassPathCatalog.class.getClassLoader();
        for (URL manifest : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
            try (InputStream header = manifest.openStream()) {
                String component = new Manifest(header).getMainAttributes().getValue("Service-Component");
                if (component != null && component.startsWith("OSGI-INF/org.modewatch.") && !component.contains(",")) {
                    add(requireNonNull(loader.getResource(component)));
                }
            }
        }
    }

    private void add(URL component) throws IOException, ReflectiveOperationException {
        try (InputStream bytes = component.openStream()) {
            String xml = new String(bytes.readAllBytes(), UTF_8);
            Matcher name = NAME.matcher(xml);
            Matcher implementation = IMPLEMENTATION.matcher(xml);
            if (name.find() && implementation.find()) {
                for (Constructor<?> constructor :
                        Class.forName(implementation.group(1)).getConstructors()) {
                    if (constructor.getParameterCount() == 0) { // the others need a framework
                        factories.add(Map.entry(name.group(1), constructor.newInstance()));
                    }
                }
            }
        }
    }

    @Override
    public List<String> names(Kind<?> kind) {
        return factories.stream()
                .filter(entry -> kind.service().isInstance(entry.getValue()))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    @Override
    public <F> Optional<Plugin<F>> find(Kind<F> kind, String name) {
        return factories.stream()
                .filter(entry -> entry.getKey().equals(name) && kind.service().isInstance(entry.getValue()))
                .findFirst()
                .map(entry -> new Plugin<>(kind, name, "", kind.service().cast(entry.getValue())));
    }
}
