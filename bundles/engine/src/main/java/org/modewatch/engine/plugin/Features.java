package org.modewatch.engine.plugin;

import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Loads the launcher's optional features on demand. In another container there are none, and nothing happens. */
public record Features(BundleContext context) {
    /** Starts each feature that has a bundle whose name starts with {@code prefix}, such as {@code store-jdbc}. */
    @SuppressWarnings("unchecked") // the launcher and the bundles share no type but those of the JDK
    public void load(String prefix) {
        try {
            ServiceReference<?>[] loaders =
                    context.getServiceReferences(Consumer.class.getName(), "(modewatch.features=true)");
            if (loaders != null) {
                ((Consumer<String>) context.getService(loaders[0])).accept(prefix);
            }
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }
}
