package org.modewatch.engine.service.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.output.Event;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.pipeline.Faults;
import org.modewatch.engine.pipeline.Place;
import org.modewatch.engine.pipeline.Plan;
import org.modewatch.engine.pipeline.Swap;
import org.modewatch.engine.sample.Samples;

/**
 * A pipeline at work, from one checkpoint on. After any fault it is closed and never used again: the next one starts
 * from the last checkpoint, as it would after a crash.
 */
final class Session {
    private static final long CHECKPOINT_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** Checkpoints of many streams are spaced so that they take at most a tenth of the time. */
    private static final int WORK_PER_CHECKPOINT = 10;

    private final Parts parts;
    private final Outlets outlets;
    private Plan plan;
    private Fleet fleet;
    private @Nullable Shadow shadow;
    private boolean unsaved;
    private long checkpointDue;

    /** What outlives a session. */
    record Parts(Guard guard, Storage storage, Inbox inbox, Health health, Observers observers) {}

    /** Loads the streams of a checkpoint. {@link #open} has to follow. */
    Session(Plan plan, Place place, Checkpoint last, Parts parts) {
        this.plan = plan;
        this.parts = parts;
        outlets = new Outlets(parts.guard(), place);
        fleet = new Fleet(place.pipeline(), plan.recipe(), last.learning(), parts.guard(), parts.health());
        fleet.restore(last.streams());
    }

    /** Opens the sinks, and takes a first checkpoint so that what they write can always be taken back. */
    void open(Checkpoint last, Place place) {
        outlets.become(plan.sinks(), last.sinks());
        moveStore(place);
        checkpoint();
        unsaved = true;
    }

    /** Processes some of the inbox, and returns whether there was anything. */
    boolean process() {
        List<Samples> blocks = parts.inbox().take(fleet.keys().size());
        if (blocks.isEmpty()) {
            return false;
        }
        unsaved = true;
        int mostKeys = plan.limits().keys();
        List<Fleet.Run> runs =
                fleet.process(blocks, mostKeys, rows -> parts.health().rejectKeys(rows, mostKeys));
        List<Output> outputs = fleet.takeOutput();
        outlets.deliver(outputs);
        parts.observers().tell(runs, outputs);
        if (shadow != null) {
            try {
                shadow.process(blocks, mostKeys, outputs);
            } catch (Fault fault) {
                dropShadow(Faults.describe(fault));
            }
        }
        return true;
    }

    boolean isCheckpointDue() {
        return unsaved
                && (System.nanoTime() - checkpointDue >= 0 || parts.inbox().needsCheckpoint());
    }

    void checkpoint() {
        long started = System.nanoTime();
        parts.storage().commit(snapshot(false));
        fleet.markSaved();
        parts.inbox().release();
        unsaved = false;
        long now = System.nanoTime();
        checkpointDue = now + Math.max(CHECKPOINT_NANOS, WORK_PER_CHECKPOINT * (now - started));
    }

    /** Delivers what is pending, and returns the state with all streams or with those that have changed. */
    Checkpoint snapshot(boolean allStreams) {
        List<Output> outputs = fleet.takeOutput();
        outlets.deliver(outputs);
        parts.observers().tell(List.of(), outputs);
        return new Checkpoint(parts.inbox().processed(), fleet.isLearning(), outlets.sync(), fleet.save(allStreams));
    }

    /** Replaces just the stages in which {@code next} differs, between two samples. */
    void change(Plan next, Place place) {
        checkpoint();
        if (next.recipe().isSameAs(plan.recipe())) {
            fleet.refresh(next.recipe());
        } else {
            fleet = fleet.with(next.recipe());
            dropShadow("the stages in use have changed");
        }
        plan = next;
        outlets.become(next.sinks(), Map.of());
        moveStore(place);
        checkpoint(); // covers the new sinks before they write
    }

    /** Emits a swap for each stage that reads otherwise than {@code before}; a new version of a plugin does not. */
    void announce(Map<String, String> before) {
        Map<String, Stage<?>> after = plan.stages();
        Set<String> paths = new TreeSet<>(before.keySet());
        paths.addAll(after.keySet());
        paths.removeIf(path -> String.valueOf(after.get(path)).equals(String.valueOf(before.get(path))));
        for (String path : paths) {
            Stage<?> stage = after.get(path);
            Event.Swap swap = new Event.Swap(
                    path, stage == null ? Swap.NONE : stage.plugin().name());
            fleet.keys().forEach(key -> fleet.edit(key).announce(swap));
        }
        if (!paths.isEmpty()) {
            checkpoint();
        }
    }

    void close() {
        dropShadow("the pipeline was interrupted");
        outlets.close();
    }

    Plan plan() {
        return plan;
    }

    Fleet fleet() {
        return fleet;
    }

    Optional<Shadow> shadow() {
        return Optional.ofNullable(shadow);
    }

    void setShadow(@Nullable Shadow candidate) {
        shadow = candidate;
    }

    void dropShadow(String reason) {
        if (shadow != null) {
            shadow = null;
            parts.health().warn("the shadow has ended: " + reason);
        }
    }

    private void moveStore(Place place) {
        if (!parts.storage().is(plan.store())) {
            parts.storage().move(plan.store(), place, snapshot(true));
            parts.inbox().release();
        }
    }
}
