package org.modewatch.engine.plugin;

import java.util.List;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.MetachangeFactory;
import org.modewatch.api.detect.MetricFactory;
import org.modewatch.api.detect.SymbolizerFactory;
import org.modewatch.api.input.FormatFactory;
import org.modewatch.api.input.SourceFactory;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.api.store.StoreFactory;

/**
 * A kind of plugin.
 *
 * @param name what users call it
 * @param service the interface under which its factories are registered
 */
public record Kind<F>(String name, Class<F> service) {
    public static final Kind<SourceFactory> SOURCE = new Kind<>("source", SourceFactory.class);
    public static final Kind<FormatFactory> FORMAT = new Kind<>("format", FormatFactory.class);
    public static final Kind<SymbolizerFactory> SYMBOLIZER = new Kind<>("symbolizer", SymbolizerFactory.class);
    public static final Kind<DetectorFactory> DETECTOR = new Kind<>("detector", DetectorFactory.class);
    public static final Kind<MetricFactory> METRIC = new Kind<>("metric", MetricFactory.class);
    public static final Kind<MetachangeFactory> METACHANGE = new Kind<>("metachange", MetachangeFactory.class);
    public static final Kind<StoreFactory> STORE = new Kind<>("store", StoreFactory.class);
    public static final Kind<SinkFactory> SINK = new Kind<>("sink", SinkFactory.class);

    /** In the order in which a sample meets them. */
    public static final List<Kind<?>> ALL =
            List.of(SOURCE, FORMAT, SYMBOLIZER, DETECTOR, METRIC, METACHANGE, STORE, SINK);
}
