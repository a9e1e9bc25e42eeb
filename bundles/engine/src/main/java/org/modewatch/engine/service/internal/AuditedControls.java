package org.modewatch.engine.service.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.pipeline.AuditLog;
import org.modewatch.engine.pipeline.Overrides;
import org.modewatch.engine.pipeline.Plan;
import org.modewatch.engine.pipeline.Swap;
import org.modewatch.engine.service.Controls;
import org.modewatch.engine.service.Home;
import org.modewatch.engine.service.RecentPast;
import org.modewatch.engine.service.Requests;
import org.modewatch.engine.service.ShadowReport;
import org.modewatch.engine.service.StreamStatus;
import org.modewatch.engine.service.StreamSummary;
import org.modewatch.engine.stream.StreamProcessor;

/** Carries out one user's requests on the pipeline's own thread, and notes each change. */
final class AuditedControls implements Controls {
    private final Supervisor supervisor;
    private final AuditLog audit;

    AuditedControls(Supervisor supervisor, AuditLog audit) {
        this.supervisor = supervisor;
        this.audit = audit;
    }

    @Override
    public List<String> keys() {
        return supervisor.ask(runner -> List.copyOf(session(runner).fleet().keys()));
    }

    @Override
    public StreamStatus stream(@Nullable String key) {
        return supervisor.ask(runner -> session(runner).fleet().view(key, StreamStatus::of));
    }

    @Override
    public List<StreamSummary> summaries() {
        return supervisor.look(fleet -> fleet.viewAll(StreamSummary::of));
    }

    @Override
    public RecentPast recentPast(@Nullable String key) {
        return supervisor.look(fleet -> fleet.view(key, RecentPast::of));
    }

    @Override
    public void name(@Nullable String key, int id, String name) {
        Requests.checkName(name);
        edit("name", key, id + " " + name, stream -> stream.name(id, name.strip()));
    }

    @Override
    public void merge(@Nullable String key, int first, int second) {
        Requests.checkMerge(first, second);
        edit(
                "merge",
                key,
                first + " " + second,
                stream -> stream.merge(Math.max(first, second), Math.min(first, second)));
    }

    @Override
    public void forget(@Nullable String key, int id) {
        edit("forget", key, String.valueOf(id), stream -> stream.forget(id));
    }

    @Override
    public void learn(@Nullable String key, boolean on) {
        String detail = on ? "on" : "off";
        if (key == null) {
            change("learn", null, detail, runner -> session(runner).fleet().learn(on));
        } else {
            edit("learn", key, detail, stream -> stream.learn(on));
        }
    }

    @Override
    public List<String> swap(String stage, String plugin, Map<String, String> settings) {
        return supervisor.ask(runner -> swap(runner, Swap.of(stage, plugin, settings, present(runner))));
    }

    @Override
    public List<String> rollback() {
        return supervisor.ask(runner -> {
            List<String> changes = adopt(runner, runner.overrides().rolledBack(), "");
            audit.note("rollback", null, String.join("; ", changes));
            return changes;
        });
    }

    @Override
    public List<String> shadow(String stage, String plugin, Map<String, String> settings) {
        if (!List.of("symbolizer", "detector", "metric").contains(stage)) {
            throw new BadInputException("a shadow is a symbolizer, a detector or a metric, not '" + stage + "'");
        }
        return supervisor.ask(runner -> {
            Session session = session(runner);
            Swap swap = new Swap(stage, plugin, Map.copyOf(settings));
            Plan plan = runner.plan(runner.base(), runner.overrides().with(swap, runner.base()), stage);
            session.setShadow(new Shadow(swap, session.fleet(), plan.recipe()));
            audit.note("shadow", null, swap.toString());
            return List.of("the shadow runs " + plan.recipe());
        });
    }

    @Override
    public void dropShadow() {
        change("shadow", null, "off", runner -> session(runner).setShadow(null));
    }

    @Override
    public ShadowReport compare() {
        return supervisor.ask(runner -> shadowOf(runner).report());
    }

    @Override
    public List<String> promote() {
        return supervisor.ask(runner -> {
            Swap swap = shadowOf(runner).swap();
            session(runner).setShadow(null);
            return swap(runner, swap);
        });
    }

    @Override
    public void exportModes(@Nullable String key, Path file) {
        change("export", key, file.toString(), runner -> twins(runner).export(key, file));
    }

    @Override
    public void importModes(@Nullable String key, Path file, boolean replace) {
        change("import", key, file.toString(), runner -> {
            twins(runner).adopt(key, file, replace, runner.position());
            session(runner).dropShadow("modes were imported");
        });
    }

    @Override
    public void backup(Path folder) {
        change(
                "backup",
                null,
                folder.toString(),
                runner -> runner.backUp(stored(runner, session -> session.snapshot(true)), new Home(folder)));
    }

    private Twins twins(Runner runner) {
        return new Twins(audit.pipeline(), session(runner).fleet(), runner.guard);
    }

    private List<String> swap(Runner runner, Swap swap) {
        List<String> changes = adopt(runner, runner.overrides().with(swap, runner.base()), swap.path());
        audit.note("swap", null, swap.toString());
        return changes;
    }

    /** Runs the pipeline with other overrides, and says which stages that changed. */
    private List<String> adopt(Runner runner, Overrides wanted, String stage) {
        Map<String, String> before = supervisor.status().stages();
        Plan plan = runner.plan(runner.base(), wanted, stage);
        runner.adopt(runner.base(), wanted, plan);
        List<String> changes = new ArrayList<>();
        plan.stages().forEach((path, now) -> {
            if (!now.toString().equals(before.get(path))) {
                changes.add(path + " is now " + now + (now.config().isEmpty() ? " (the default)" : ""));
            }
        });
        before.keySet().stream()
                .filter(path -> !plan.stages().containsKey(path))
                .forEach(path -> changes.add(path + " " + before.get(path) + " is no longer used"));
        return changes.isEmpty() ? List.of("nothing has changed") : changes;
    }

    private void edit(String action, @Nullable String key, String detail, Consumer<StreamProcessor> edit) {
        change(action, key, detail, runner -> {
            Fleet fleet = session(runner).fleet();
            try {
                edit.accept(fleet.edit(fleet.choose(key)));
            } catch (BadInputException refused) {
                fleet.takeOutput();
                throw refused;
            }
        });
    }

    private void change(String action, @Nullable String key, String detail, Consumer<Runner> change) {
        supervisor.ask(runner -> {
            change.accept(runner);
            stored(runner, session -> {
                session.checkpoint();
                return session;
            });
            audit.note(action, key, detail);
            return runner;
        });
    }

    /** Does something that writes to the sinks or the store. If it fails, all since the last checkpoint is undone. */
    private static <T> T stored(Runner runner, Function<Session, T> writing) {
        try {
            return writing.apply(session(runner));
        } catch (Fault fault) {
            runner.interrupt();
            throw fault;
        }
    }

    private static Session session(Runner runner) {
        return runner.session().orElseGet(runner::reconcile);
    }

    private static PipelineConfig present(Runner runner) {
        return runner.overrides().laidOver(runner.base());
    }

    private static Shadow shadowOf(Runner runner) {
        return runner.session()
                .flatMap(Session::shadow)
                .orElseThrow(() -> new BadInputException("no shadow is running; start one with mw:shadow"));
    }
}
