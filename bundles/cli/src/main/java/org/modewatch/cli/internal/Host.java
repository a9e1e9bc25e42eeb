package org.modewatch.cli.internal;

import org.modewatch.engine.plugin.Catalog;
import org.osgi.framework.BundleContext;

/** The framework in which the commands run. */
record Host(BundleContext context, Catalog catalog) {
    /** Returns whether standard error is a terminal, which only the start script can tell. */
    static boolean hasTerminal() {
        return Boolean.getBoolean("modewatch.terminal");
    }
}
