package org.modewatch.engine.plugin;

/** A registered factory. Two are equal only if they are the same object, so an updated bundle gives another plugin. */
public record Plugin<F>(Kind<F> kind, String name, String version, F factory) {
    /** Returns the settings that the plugin declares. */
    public Schema schema() {
        return Schema.of(factory.getClass());
    }

    @Override
    public String toString() {
        return kind.name() + " " + name;
    }
}
