package org.modewatch.shell.internal;

import java.util.Arrays;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Lets Felix's commands take a bundle by its id or symbolic name, as in {@code update 42 file:new.jar}. */
record BundleConverter(BundleContext context) implements Converter {
    @Override
    public @Nullable Object convert(Class<?> wanted, Object given) {
        if (wanted != Bundle.class) {
            return null;
        }
        String name = String.valueOf(given);
        return Arrays.stream(context.getBundles())
                .filter(bundle ->
                        name.equals(String.valueOf(bundle.getBundleId())) || name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElse(null);
    }

    @Override
    public @Nullable CharSequence format(Object target, int level, Converter escape) {
        return target instanceof Bundle ? target.toString() : null;
    }
}
