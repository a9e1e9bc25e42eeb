package org.modewatch.store.memory.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.store.Store;
import org.modewatch.api.store.StoreFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the store {@code memory}. */
@Component(property = "modewatch.name=memory")
public final class MemoryStoreFactory implements StoreFactory {
    @ObjectClassDefinition(name = "Memory store", description = "Keeps modes only while the pipeline runs.")
    @interface Config {}

    @Override
    public Store create(Settings settings, Surroundings surroundings) {
        return new MemoryStore();
    }
}
