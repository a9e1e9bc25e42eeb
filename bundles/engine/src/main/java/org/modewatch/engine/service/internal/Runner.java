package org.modewatch.engine.service.internal;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.pipeline.Feed;
import org.modewatch.engine.pipeline.Overrides;
import org.modewatch.engine.pipeline.Place;
import org.modewatch.engine.pipeline.Plan;
import org.modewatch.engine.pipeline.Swap;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.engine.service.Home;
import org.modewatch.engine.stream.Recipe;

/** Keeps one pipeline in step with its configuration and the installed plugins. Used by its supervisor's thread alone. */
final class Runner {
    final Guard guard;
    final Health health;
    final Observers observers = new Observers();

    private final Home home;
    private final Catalog catalog;
    private final Storage storage;
    private final Inbox inbox;
    private PipelineConfig base;
    private @Nullable Overrides overrides;
    private @Nullable Session session;
    private @Nullable SourceThread source;
    private Map<String, String> stagesInUse = Map.of();
    private String sourceIdentity = "";
    private @Nullable Object sourceFactory;

    Runner(PipelineConfig base, Home home, Catalog catalog, Guard guard, Health health, Inbox inbox) {
        this.base = base;
        this.home = home;
        this.catalog = catalog;
        this.guard = guard;
        this.health = health;
        this.inbox = inbox;
        storage = new Storage(guard);
    }

    /** Makes the pipeline run its present configuration on the plugins that are installed now. */
    Session reconcile() {
        return adopt(base, overrides(), plan(base, overrides(), ""));
    }

    /** Checks a configuration with overrides, and changes nothing. */
    Plan plan(PipelineConfig config, Overrides wanted, String insistedStage) {
        return guard.get("", 0, () -> Plan.resolve(wanted.applyTo(config, catalog, insistedStage), catalog));
    }

    /** Runs {@code plan} from now on. If that fails, the session is closed and the old configuration stands. */
    Session adopt(PipelineConfig config, Overrides wanted, Plan plan) {
        Place place = place(config, home);
        guard.setPatience(plan.limits().patience());
        try {
            if (session == null) {
                open(plan, place);
            } else if (!session.plan().isSameAs(plan)) {
                session.change(plan, place);
            }
            if (!stagesInUse.isEmpty()) {
                requireNonNull(session).announce(stagesInUse);
            }
            stagesInUse = plan.texts();
            if (!wanted.equals(overrides)) {
                guard.run("", () -> wanted.write(place.folder()));
            }
        } catch (RuntimeException fault) {
            interrupt();
            throw fault;
        }
        base = config;
        overrides = wanted;
        Session running = requireNonNull(session);
        if (running.shadow().filter(shadow -> !isInstalled(shadow.recipe())).isPresent()) {
            running.dropShadow("its plugin has changed");
        }
        connect(plan.feed(), plan.limits().keys(), place);
        return running;
    }

    /** Takes a configuration that cannot run yet, for lack of anything better. */
    void expect(PipelineConfig config) {
        base = config;
        overrides = null;
    }

    /** Goes back to the last checkpoint. The source keeps filling the inbox. */
    void interrupt() {
        if (session != null) {
            session.close();
            session = null;
        }
        inbox.rewind();
    }

    /** Stops the source; what it has delivered stays in the inbox. */
    void disconnect() {
        if (source != null) {
            source.stop();
            source = null;
            sourceFactory = null;
        }
    }

    /** Stops a source whose own plugin has gone, so that nothing of its bundle keeps running. */
    void disconnectIfUninstalled() {
        if (source != null && !isInstalled(source.plugin())) {
            disconnect();
        }
    }

    void close() {
        disconnect();
        interrupt();
        storage.close();
    }

    /** Writes a checkpoint to a file store under another home, with the overrides that make the pipeline use it. */
    void backUp(Checkpoint whole, Home target) {
        Swap toFile = new Swap("store", "file", Map.of());
        Overrides wanted =
                base.stage("store").isEmpty() && !overrides().stages().containsKey("store")
                        ? overrides()
                        : overrides().with(toFile, base);
        Place place = place(base, target);
        Storage copy = new Storage(guard);
        copy.move(plan(base, wanted, "").store(), place, whole);
        copy.close();
        guard.run("", () -> wanted.write(place.folder()));
    }

    PipelineConfig base() {
        return base;
    }

    Overrides overrides() {
        if (overrides == null) {
            overrides = guard.get("", 0, () -> Overrides.read(home.pipeline(base.name())));
            Overrides remaining = overrides.over(base);
            if (!remaining.equals(overrides)) {
                overrides = null; // read them again if they cannot be written
                guard.run("", () -> remaining.write(home.pipeline(base.name())));
                overrides = remaining;
            }
        }
        return overrides;
    }

    /** Returns the stages of the last plan that ran, as {@link Plan#texts} gives them. */
    Map<String, String> stagesInUse() {
        return stagesInUse;
    }

    Optional<Session> session() {
        return Optional.ofNullable(session);
    }

    Optional<SourceThread> source() {
        return Optional.ofNullable(source);
    }

    Position position() {
        return inbox.received();
    }

    private void open(Plan plan, Place place) {
        Checkpoint last = storage.load(plan.store(), place);
        if (!last.position().equals(inbox.processed())) { // at the start, or if the store fell back to an older one
            disconnect();
            inbox.reset(last.position());
        }
        session = new Session(plan, place, last, new Session.Parts(guard, storage, inbox, health, observers));
        session.open(last, place);
    }

    /** Starts the source, or starts it anew if its settings or its plugin have changed. */
    private void connect(Feed feed, int mostKeys, Place place) {
        String identity = feed.source().config().values() + " " + place.base();
        if (source == null
                || !identity.equals(sourceIdentity)
                || !feed.source().plugin().factory().equals(sourceFactory)) {
            disconnect();
            sourceIdentity = identity;
            sourceFactory = feed.source().plugin().factory();
            source = new SourceThread(feed, place, inbox, health, mostKeys);
            source.start();
        }
        source.limitKeys(mostKeys);
    }

    private boolean isInstalled(Recipe recipe) {
        return recipe.stages().stream().map(Stage::plugin).allMatch(this::isInstalled);
    }

    private boolean isInstalled(Plugin<?> plugin) {
        return catalog.find(plugin.kind(), plugin.name()).equals(Optional.of(plugin));
    }

    private Place place(PipelineConfig config, Home under) {
        return new Place(config.name(), config.folder(), under.pipeline(config.name()), health);
    }
}
