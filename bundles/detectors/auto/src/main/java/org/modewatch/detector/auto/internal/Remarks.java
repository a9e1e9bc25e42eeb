package org.modewatch.detector.auto.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.modewatch.states.StateDescriptions;

/**
 * What a user should know of the stream as a whole: the parts that its channels play, and what more modes would give.
 *
 * @param asked the number of modes that were asked for, or 0
 */
record Remarks(List<String> names, StateDescriptions states, Modes modes, int asked) {
    private static final int MOST_LISTED = 8;

    List<String> all() {
        List<String> remarks = new ArrayList<>();
        int count = modes.count();
        if (count == 0) {
            return remarks;
        }
        add(remarks, states.decidingChannels(), "%s decides the modes.", "%s decide the modes.");
        add(
                remarks,
                channels().filter(modes::isDividedBy),
                "The texture and shape of %s tell modes apart.",
                "The texture and shape of %s tell modes apart.");
        add(
                remarks,
                states.counters(),
                "%s only counts up, so its level is ignored.",
                "%s only count up, so their levels are ignored.");
        add(
                remarks,
                states.driftingChannels().filter(channel -> !modes.hasWaveform(channel)),
                "%s drifts on its own, and counts little.",
                "%s drift on their own, and count little.");
        if (count < asked) {
            remarks.add("%d modes were asked for, but the data holds only %d.".formatted(asked, count));
        } else {
            remarks.add(states.nextSplit()
                    .map(split -> "The next split, with --modes %d, would divide %s.".formatted(count + 1, split))
                    .orElse("No further split by a threshold is clear."));
        }
        return remarks;
    }

    private IntStream channels() {
        return IntStream.range(0, names.size());
    }

    private void add(List<String> remarks, IntStream channels, String singular, String plural) {
        List<String> chosen = channels.mapToObj(names::get).toList();
        if (chosen.size() == 1) {
            remarks.add(singular.formatted(chosen.get(0)));
        } else if (chosen.size() > 1) {
            int listed = Math.min(chosen.size() - 1, MOST_LISTED);
            int others = chosen.size() - listed;
            String last = others == 1 ? chosen.get(listed) : others + " more channels";
            remarks.add(plural.formatted(String.join(", ", chosen.subList(0, listed)) + " and " + last));
        }
    }
}
