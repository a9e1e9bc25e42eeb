package org.modewatch.engine.service.internal;

import java.util.List;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.engine.mailbox.JournalMailbox;
import org.modewatch.engine.sample.Samples;

/**
 * How far a pipeline's input has got.
 *
 * @param bookmark the source's name for the input that it is reading, or empty
 * @param samples how many samples that input has given
 * @param channels those of the first sample ever, which all later ones must have; empty before it
 */
record Position(String bookmark, long samples, List<String> channels) {
    static final Position START = new Position("", 0, List.of());

    Position after(Samples block) {
        if (!JournalMailbox.isJournal(bookmark)) { // in messages, each key has its own channels
            checkChannels(block.channels(), block.origin());
        }
        return new Position(bookmark, samples + block.size(), channels.isEmpty() ? block.channels() : channels);
    }

    void checkChannels(List<String> others, String origin) {
        if (!channels.isEmpty() && (channels.size() != others.size() || !others.containsAll(channels))) {
            throw new BadInputException(origin + " has the columns " + others + ", but this pipeline has learned on "
                    + channels + "; choose the same columns, or start a pipeline with another name");
        }
    }

    void save(StateWriter out) {
        out.writeString(bookmark);
        out.writeLong(samples);
        out.writeEach(channels, out::writeString);
    }

    static Position read(StateReader in) {
        return new Position(in.readString(), in.readLong(), List.copyOf(in.readEach(in::readString)));
    }
}
