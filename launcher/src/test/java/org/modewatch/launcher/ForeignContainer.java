package org.modewatch.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * Someone else's container: whichever framework is on the class path, some bundles, and one pipeline made through
 * Configuration Admin. It runs until standard input ends.
 */
final class ForeignContainer {
    private static final String ADMIN = "org.osgi.service.cm.ConfigurationAdmin";
    private static final String CONFIGURATION = "org.osgi.service.cm.Configuration";

    private ForeignContainer() {}

    /** Takes the framework's storage, the folder of bundles, and then the pipeline's properties as KEY=VALUE. */
    public static void main(String[] arguments) throws Exception {
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        arguments[0],
                        Constants.FRAMEWORK_STORAGE_CLEAN,
                        Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT,
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        "org.slf4j;org.slf4j.spi;org.slf4j.helpers;org.slf4j.event;version=2.0.20"));
        framework.start();
        try {
            System.out.println("framework " + framework.getSymbolicName());
            start(framework.getBundleContext(), Path.of(arguments[1]));
            configure(framework.getBundleContext(), List.of(arguments).subList(2, arguments.length));
            System.in.transferTo(OutputStream.nullOutputStream());
        } finally {
            framework.stop();
            framework.waitForStop(0);
        }
    }

    private static void start(BundleContext context, Path folder) throws IOException, BundleException {
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> jars = Files.list(folder)) {
            for (Path jar : jars.sorted().toList()) {
                bundles.add(context.installBundle(jar.toUri().toString()));
            }
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
    }

    /** Goes by reflection, since Configuration Admin's interfaces are in a bundle and not on the class path. */
    @SuppressWarnings("JdkObsolete") // Configuration Admin takes a Dictionary
    private static void configure(BundleContext context, List<String> properties) throws ReflectiveOperationException {
        Dictionary<String, String> values = new Hashtable<>();
        properties.stream().map(property -> property.split("=", 2)).forEach(sides -> values.put(sides[0], sides[1]));
        ServiceReference<?> admin = context.getServiceReference(ADMIN);
        Object configuration = admin.getBundle()
                .loadClass(ADMIN)
                .getMethod("getFactoryConfiguration", String.class, String.class, String.class)
                .invoke(context.getService(admin), "org.modewatch.pipeline", "pump", "?");
        admin.getBundle()
                .loadClass(CONFIGURATION)
                .getMethod("update", Dictionary.class)
                .invoke(configuration, values);
    }
}
