package org.modewatch.engine.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modewatch.api.output.Event.Difference;

/**
 * Remembers how the examples of two modes differ, until either's change. A machine with short visits asks that thousands
 * of times. Nothing is saved, since the same examples give the same answer again.
 */
final class Explanations {
    private static final int MOST_PAIRS = 256;

    private record Pair(int before, int after) {}

    private record Explanation(long beforeRevision, long afterRevision, List<Difference> differences) {}

    private final Map<Pair, Explanation> known = new HashMap<>();

    List<Difference> between(Page before, Page after, List<String> channels) {
        Pair pair = new Pair(before.id, after.id);
        Explanation explanation = known.get(pair);
        if (explanation == null
                || explanation.beforeRevision() != before.examples.revision()
                || explanation.afterRevision() != after.examples.revision()) {
            explanation = new Explanation(
                    before.examples.revision(),
                    after.examples.revision(),
                    Contrast.explaining(
                            Stretch.cores(before.examples.stretches()),
                            Stretch.cores(after.examples.stretches()),
                            channels));
            if (known.size() == MOST_PAIRS) {
                known.clear();
            }
            known.put(pair, explanation);
        }
        return explanation.differences();
    }
}
