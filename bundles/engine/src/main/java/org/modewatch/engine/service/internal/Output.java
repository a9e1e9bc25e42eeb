package org.modewatch.engine.service.internal;

import java.util.ArrayList;
import java.util.List;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;

/** What one stream produced from one run of rows. */
record Output(String key, List<Event> events, List<Labels> labels) {
    Output(String key) {
        this(key, new ArrayList<>(), new ArrayList<>());
    }
}
