package org.modewatch.engine.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Looks plugins up in the OSGi service registry. Only those that are asked for get loaded. */
@Component
public final class ServiceCatalog implements Catalog {
    private static final String NAME = "modewatch.name";
    private static final Comparator<ServiceReference<?>> PREFERENCE = Comparator.<ServiceReference<?>>comparingInt(
                    service -> service.getProperty(Constants.SERVICE_RANKING) instanceof Integer rank ? rank : 0)
            .thenComparing(ServiceCatalog::version)
            .thenComparing(service -> (Long) service.getProperty(Constants.SERVICE_ID));

    private final BundleContext context;

    @Activate
    public ServiceCatalog(BundleContext context) {
        this.context = context;
    }

    @Override
    public List<String> names(Kind<?> kind) {
        new Features(context).load(kind.name() + "-");
        return services(kind).map(ServiceCatalog::name).distinct().sorted().toList();
    }

    @Override
    public <F> Optional<Plugin<F>> find(Kind<F> kind, String name) {
        new Features(context).load(kind.name() + "-" + name + "-");
        return services(kind)
                .filter(service -> name(service).equals(name))
                .max(PREFERENCE)
                .flatMap(service -> Optional.ofNullable(context.getService(service))
                        .map(factory ->
                                new Plugin<>(kind, name, version(service).toString(), factory)));
    }

    private <F> Stream<ServiceReference<F>> services(Kind<F> kind) {
        try {
            return context.getServiceReferences(kind.service(), "(" + NAME + "=*)").stream();
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }

    private static String name(ServiceReference<?> service) {
        return String.valueOf(service.getProperty(NAME));
    }

    private static Version version(ServiceReference<?> service) {
        Bundle bundle = service.getBundle(); // null once the service has gone
        return bundle == null ? Version.emptyVersion : bundle.getVersion();
    }
}
