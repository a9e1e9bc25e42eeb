package org.modewatch.store.file.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.store.Store;
import org.modewatch.api.store.StoreFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the store {@code file}. */
@Component(property = "modewatch.name=file")
public final class FileStoreFactory implements StoreFactory {
    @ObjectClassDefinition(
            name = "File store",
            description = "Keeps modes in a folder, safe from crashes and power cuts.")
    @interface Config {
        @AttributeDefinition(
                description = "The folder, which only this pipeline may use. If empty, the pipeline's own folder.")
        String path() default "";
    }

    @Override
    public Store create(Settings settings, Surroundings surroundings) {
        String path = settings.as(Config.class).path();
        return new FileStore(path.isBlank() ? surroundings.folder() : surroundings.resolve(path), surroundings::warn);
    }
}
