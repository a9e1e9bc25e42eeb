package org.modewatch.source.http.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Source;
import org.modewatch.api.input.SourceFactory;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the source {@code http}. */
@Component(property = "modewatch.name=http")
public final class HttpSourceFactory implements SourceFactory {
    @ObjectClassDefinition(
            name = "HTTP",
            description = "Takes samples that are posted to /api/v1/pipelines/NAME/samples. Needs the section 'web'.")
    @interface Config {}

    private final BundleContext context;

    @Activate
    public HttpSourceFactory(BundleContext context) {
        this.context = context;
    }

    @Override
    public Source create(Settings settings, Surroundings surroundings) {
        return new HttpSource(context, "/api/v1/pipelines/" + surroundings.pipeline() + "/samples");
    }
}
