package org.modewatch.store.file.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.modewatch.api.BadInputException;

/** Finds the state that a store had when it was last used. */
final class Recovery {
    private Recovery() {}

    /** Returns the newest commit that can be read in full, and sets any later files aside. */
    static Chain newestIntact(Folder folder, Consumer<String> warnings) throws IOException {
        List<Long> numbers = folder.numbers();
        Chain chain = Chain.empty();
        for (long number : numbers) {
            CommitFile.scan(folder.file(number), number).filter(chain::accepts).ifPresent(chain::add);
        }
        List<Long> lost =
                numbers.stream().filter(number -> number > chain.last()).toList();
        if (lost.isEmpty()) {
            return chain;
        }
        Path culprit = folder.file(chain.last() == 0 ? lost.get(0) : chain.last() + 1);
        if (chain.last() == 0 && !lost.equals(List.of(1L))) {
            throw new BadInputException(
                    culprit
                            + " is damaged or lacks the file before it, and no earlier checkpoint is left; restore the folder from a backup, or move it away to start afresh");
        }
        List<Path> kept = new ArrayList<>();
        for (int i = lost.size() - 1; i >= 0; i--) { // newest first, so that a crash leaves no gap to be filled wrongly
            kept.add(0, folder.setAside(lost.get(i)));
        }
        warnings.accept(culprit + " is damaged or missing; falling back to "
                + (chain.last() == 0 ? "an empty store" : "the previous checkpoint, number " + chain.last())
                + ", and keeping " + kept.get(0).getFileName()
                + (kept.size() == 1 ? "" : " and " + (kept.size() - 1) + " more"));
        return chain;
    }
}
