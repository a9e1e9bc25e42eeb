package org.modewatch.cli.internal.common;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Features;
import org.modewatch.engine.service.Cluster;
import org.modewatch.engine.service.Shell;
import org.modewatch.engine.service.Web;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** The framework in which the commands run. */
public record Host(BundleContext context, Catalog catalog) {
    /** Loads the shell's feature, and returns its service. */
    public Shell shell() {
        new Features(context).load("shell");
        return service(Shell.class);
    }

    /** Loads the web server's feature, and returns its service. */
    public Web web() {
        new Features(context).load("web");
        return service(Web.class);
    }

    /** Loads the cluster's feature, and returns its service. */
    public Cluster cluster() {
        new Features(context).load("cluster");
        return service(Cluster.class);
    }

    public <S> S service(Class<S> type) {
        return services(type).stream()
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "the bundle that provides " + type.getSimpleName() + " is not installed"));
    }

    /** Lets the launcher remove its temporary files. */
    public void cleanUp() {
        services(Runnable.class, "(modewatch.cleanup=true)").forEach(Runnable::run);
    }

    public <S> List<S> services(Class<S> type) {
        return services(type, null);
    }

    private <S> List<S> services(Class<S> type, @Nullable String filter) {
        try {
            return context.getServiceReferences(type, filter).stream()
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }

    /** Returns whether standard error is a terminal, which only the start script can tell. */
    public static boolean hasTerminal() {
        return Boolean.getBoolean("modewatch.terminal");
    }
}
