package org.modewatch.sink.console.internal;

import java.util.Locale;
import org.modewatch.api.output.Event;
import org.modewatch.output.Reasons;
import org.modewatch.output.Terminal;
import org.modewatch.output.Words;

/** Events in words. */
final class Sentences {
    private Sentences() {}

    /** Returns one line that is safe to print on a terminal. */
    static String of(Event event) {
        String time = event.time() == null ? "" : event.time() + " ";
        String key = event.key().equals(Event.DEFAULT_KEY) ? "" : "/" + event.key();
        return Terminal.safe(
                time + event.pipeline() + key + ", sample " + event.index() + ": " + of(event.detail()) + ".");
    }

    private static String of(Event.Detail detail) {
        if (detail instanceof Event.Drift drift) {
            return "left mode " + drift.mode();
        }
        if (detail instanceof Event.Mode mode) {
            String id = "mode " + mode.mode();
            String name = mode.name().equals(id) ? "" : " (" + mode.name() + ")";
            String why = mode.why().isEmpty() ? "" : ": " + Reasons.withValues(mode.why());
            return (mode.isNew() ? "in new " : "back in ") + id + name + " since sample " + mode.start() + why;
        }
        if (detail instanceof Event.Revision revision) {
            return revision.merged() == 0
                    ? "samples " + revision.from() + " to " + revision.to() + " were really mode " + revision.mode()
                    : "mode " + revision.merged() + " was merged into mode " + revision.mode();
        }
        if (detail instanceof Event.Metachange metachange) {
            return String.format(Locale.ROOT, "the pattern of changes has changed (score %.3g)", metachange.score());
        }
        if (detail instanceof Event.Gap gap) {
            return gap.silence() == null
                    ? "no data in samples " + gap.from() + " to " + gap.to()
                    : "no data for " + Words.duration(gap.silence()) + " before it";
        }
        if (detail instanceof Event.Swap swap) {
            return "the " + swap.stage() + " is now " + swap.plugin();
        }
        return detail.type();
    }
}
