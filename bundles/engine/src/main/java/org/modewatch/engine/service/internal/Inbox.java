package org.modewatch.engine.service.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.modewatch.engine.sample.Samples;

/**
 * The blocks between a source and its pipeline. They are kept until a checkpoint covers them, so that after a fault
 * they can be processed again without troubling the source. When too many are waiting, the source has to wait.
 */
final class Inbox {
    // All in numbers held, of eight bytes each.
    private static final int MOST_WAITING = 256 * 1024;
    private static final int MOST_KEPT = 4 * 1024 * 1024;
    private static final int MOST_AT_ONCE = 16 * 1024;

    private static final int MOST_PORTIONS = 12;

    private final Runnable onArrival;
    private final Deque<Entry> waiting = new ArrayDeque<>();
    private final Deque<Entry> taken = new ArrayDeque<>();
    private Position checkpointed = Position.START;
    private long waitingWeight;
    private long takenWeight;
    private int toReplay;

    private record Entry(Samples block, Position after) {
        long weight() {
            return 32 + (long) block.size() * (block.channels().size() + 3);
        }
    }

    Inbox(Runnable onArrival) {
        this.onArrival = onArrival;
    }

    /** Adds a block, unless {@code wanted} has become false by the time that there is room. */
    synchronized void put(Samples block, Position after, BooleanSupplier wanted) throws InterruptedException {
        while (waitingWeight >= MOST_WAITING && wanted.getAsBoolean()) {
            wait();
        }
        if (!wanted.getAsBoolean()) {
            throw new InterruptedException();
        }
        waiting.addLast(new Entry(block, after));
        waitingWeight += waiting.getLast().weight();
        onArrival.run();
    }

    /** Returns the next few blocks, or none. With more keys they are more, so that the workers wait less for each other. */
    synchronized List<Samples> take(int keys) {
        List<Samples> blocks = new ArrayList<>();
        for (long limit = takenWeight + MOST_AT_ONCE * Math.max(1L, Math.min(keys / 2, MOST_PORTIONS));
                takenWeight < limit && !waiting.isEmpty(); ) {
            Entry entry = waiting.removeFirst();
            taken.addLast(entry);
            waitingWeight -= entry.weight();
            takenWeight += entry.weight();
            blocks.add(entry.block());
        }
        toReplay = Math.max(0, toReplay - blocks.size());
        notifyAll();
        return blocks;
    }

    /** Lets go of the blocks that were taken: a checkpoint covers them. */
    synchronized void release() {
        checkpointed = processed();
        taken.clear();
        takenWeight = 0;
    }

    /** Makes the blocks that were taken since the last checkpoint wait again. */
    synchronized void rewind() {
        toReplay += taken.size();
        while (!taken.isEmpty()) {
            waiting.addFirst(taken.removeLast());
        }
        waitingWeight += takenWeight;
        takenWeight = 0;
    }

    /** Drops everything, because the source is about to start from {@code position}. */
    synchronized void reset(Position position) {
        waiting.clear();
        taken.clear();
        waitingWeight = 0;
        takenWeight = 0;
        toReplay = 0;
        checkpointed = position;
    }

    /** Lets a waiting {@link #put} see that it is no longer wanted. */
    synchronized void wake() {
        notifyAll();
    }

    synchronized Position checkpointed() {
        return checkpointed;
    }

    /** Returns the position after the last block that was taken. */
    synchronized Position processed() {
        return taken.isEmpty() ? checkpointed : taken.getLast().after();
    }

    /** Returns the position after the last block that was put. */
    synchronized Position received() {
        return waiting.isEmpty() ? processed() : waiting.getLast().after();
    }

    synchronized boolean needsCheckpoint() {
        return takenWeight >= MOST_KEPT;
    }

    /** Returns whether blocks that were taken before a fault have yet to be taken again. */
    synchronized boolean isReplaying() {
        return toReplay > 0;
    }

    /** Returns the number of samples that are waiting. */
    synchronized long backlog() {
        return waiting.stream().mapToLong(entry -> entry.block().size()).sum();
    }
}
