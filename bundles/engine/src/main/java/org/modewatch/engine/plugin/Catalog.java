package org.modewatch.engine.plugin;

import java.util.List;
import java.util.Optional;

/** The plugins that are installed right now. Thread-safe. */
public interface Catalog {
    /** Returns the names of the plugins of one kind, sorted. */
    List<String> names(Kind<?> kind);

    /** Returns the plugin of that name; of several, the one with the highest ranking, and then version. */
    <F> Optional<Plugin<F>> find(Kind<F> kind, String name);

    /** Returns the plugin of that name, or refuses it with the names that are known. */
    default <F> Plugin<F> get(Kind<F> kind, String name) {
        return find(kind, name)
                .orElseThrow(() -> new MissingPluginException(Spelling.unknown(kind.name(), name, names(kind))));
    }

    /** Returns the plugins of one kind, sorted by name. */
    default <F> List<Plugin<F>> all(Kind<F> kind) {
        return names(kind).stream().flatMap(name -> find(kind, name).stream()).toList();
    }
}
