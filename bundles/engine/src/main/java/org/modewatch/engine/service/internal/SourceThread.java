package org.modewatch.engine.service.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Mailbox;
import org.modewatch.engine.input.BlockIntake;
import org.modewatch.engine.mailbox.JournalMailbox;
import org.modewatch.engine.pipeline.Faults;
import org.modewatch.engine.pipeline.Feed;
import org.modewatch.engine.pipeline.Place;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.engine.sample.Samples;

/** Runs a source into an inbox, and runs it again whenever it throws. */
final class SourceThread implements JournalMailbox.Host {
    /** A source that has run this long without throwing counts as healed, even if it has had nothing to deliver. */
    private static final long HEALED_AFTER_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** A source need not say that it has begun, so after this long it is taken to have. */
    private static final long BEGUN_AFTER_NANOS = TimeUnit.SECONDS.toNanos(5);

    private static final long STOP_MILLIS = 2000;

    private final Feed feed;
    private final Place place;
    private final Inbox inbox;
    private final Health health;
    private final Backoff backoff = new Backoff();
    private final Thread thread;
    private final long created = System.nanoTime();
    private Position position;
    private long toSkip;
    private @Nullable JournalMailbox mailbox;
    private volatile int mostKeys;
    private volatile String stall = "";
    private volatile boolean stopped;
    private volatile boolean begun;
    private volatile boolean ended;
    private volatile String fault = "";
    private volatile OptionalLong runningSince = OptionalLong.empty();

    /** Prepares to go on after the last block in {@code inbox}. */
    SourceThread(Feed feed, Place place, Inbox inbox, Health health, int mostKeys) {
        this.mostKeys = mostKeys;
        this.feed = feed;
        this.place = place;
        this.inbox = inbox;
        this.health = health;
        position = inbox.received();
        thread = new Thread(this::keepRunning, "modewatch source " + place.pipeline());
        thread.setDaemon(true);
    }

    Plugin<?> plugin() {
        return feed.source().plugin();
    }

    void limitKeys(int most) {
        mostKeys = most;
    }

    void start() {
        thread.start();
    }

    /** After this, nothing more reaches the inbox, even from a source that ignores the interrupt. */
    void stop() {
        stopped = true;
        thread.interrupt();
        inbox.wake();
        try {
            thread.join(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns false while input that is sent now might not be taken, as before a subscription. */
    boolean hasBegun() {
        return begun || ended || System.nanoTime() - created > BEGUN_AFTER_NANOS;
    }

    boolean hasEnded() {
        return ended;
    }

    /** Returns why the source is not delivering, or an empty text if all is well. */
    String fault() {
        if (!stall.isEmpty()) {
            return feed.source().plugin() + ": " + stall + (fault.isEmpty() ? "" : "; before that, " + fault);
        }
        OptionalLong since = runningSince;
        return ended || (since.isPresent() && System.nanoTime() - since.getAsLong() > HEALED_AFTER_NANOS) ? "" : fault;
    }

    private void keepRunning() {
        try {
            while (!stopped && !runOnce()) {
                Thread.sleep(backoff.next().toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            closeMailbox();
        }
    }

    private void closeMailbox() {
        try {
            if (mailbox != null) {
                mailbox.close();
            }
        } catch (IOException e) {
            health.warn("could not close the journal: " + Faults.describe(e));
        }
    }

    private boolean runOnce() throws InterruptedException {
        toSkip = 0;
        runningSince = OptionalLong.of(System.nanoTime());
        try {
            feed.create(place).run(new BlockIntake(feed.options(), this));
            ended = true;
        } catch (IOException | RuntimeException | Error e) {
            stall = "";
            if (!stopped) {
                fault = feed.source().plugin() + ": " + Faults.describe(e);
                runningSince = OptionalLong.empty();
                health.fail(fault, e);
            }
        }
        return ended;
    }

    @Override
    public void accept(Samples block) throws IOException {
        int skipped = (int) Math.min(toSkip, block.size());
        toSkip -= skipped;
        if (skipped == block.size()) {
            return;
        }
        Samples fresh = new Samples(block.origin(), block.channels(), block.size() - skipped);
        fresh.addAll(block, skipped, block.size());
        position = position.after(fresh);
        stall = "";
        fault = "";
        backoff.reset();
        try {
            inbox.put(fresh, position, () -> !stopped);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the pipeline is stopping");
        }
    }

    @Override
    public void reject(BadInputException malformed) {
        if (toSkip == 0) {
            health.reject(Faults.describe(malformed));
        }
    }

    @Override
    public Optional<Mailbox> mailbox() throws IOException {
        if (mailbox == null) {
            mailbox = new JournalMailbox(place.folder(), feed.options().decoder(), this);
        }
        mailbox.open();
        return Optional.of(mailbox);
    }

    @Override
    public void begun() {
        begun = true;
    }

    @Override
    public void stalled(String reason) {
        stall = reason;
        fault = reason.isEmpty() ? "" : fault;
    }

    @Override
    public int mostKeys() {
        return mostKeys;
    }

    @Override
    public String checkpointed() {
        return inbox.checkpointed().bookmark();
    }

    @Override
    public void warn(String warning) {
        health.warn(warning);
    }

    @Override
    public long bookmark(String bookmark) {
        if (!bookmark.equals(position.bookmark())) {
            if (!JournalMailbox.isJournal(bookmark)) {
                discardJournal();
            }
            position = new Position(bookmark, 0, position.channels());
        }
        toSkip = position.samples();
        return toSkip;
    }

    private void discardJournal() {
        try {
            JournalMailbox.discard(place.folder());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<String> lastBookmark() {
        return Optional.of(position.bookmark()).filter(bookmark -> !bookmark.isEmpty());
    }
}
