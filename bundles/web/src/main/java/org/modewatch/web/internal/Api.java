package org.modewatch.web.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.engine.service.Controls;
import org.modewatch.engine.service.PipelineStatus;

/** The routes of the API. Like the shell, they only call the engine's services. */
final class Api {
    private static final String PIPELINE = "/api/v1/pipelines/{pipeline}";

    /** The other kinds have settings that name files and URLs. */
    private static final List<Kind<?>> SWAPPABLE =
            List.of(Kind.DETECTOR, Kind.SYMBOLIZER, Kind.METRIC, Kind.METACHANGE);

    private final Plant plant;
    private final Catalog catalog;
    private final Credentials credentials;

    Api(Plant plant, Catalog catalog, Credentials credentials) {
        this.plant = plant;
        this.catalog = catalog;
        this.credentials = credentials;
    }

    List<Route> routes() {
        return List.of(
                new Route("GET", "/health", this::health),
                new Route("GET", "/api/v1/openapi.yaml", call -> Pages.openApi().send(call.response())),
                new Route("POST", "/api/v1/session", this::signIn),
                new Route("GET", "/api/v1/plugins", this::plugins),
                new Route("GET", "/api/v1/events", this::events),
                new Route("GET", "/api/v1/pipelines", call -> call.reply(statuses())),
                new Route(
                        "GET", PIPELINE, call -> call.reply(watch(call).status().toJson())),
                new Route(
                        "GET",
                        PIPELINE + "/streams",
                        call -> call.reply(watch(call).summaries())),
                new Route(
                        "GET",
                        PIPELINE + "/stream",
                        call -> call.reply(watch(call).view(call.key()))),
                new Route(
                        "GET",
                        PIPELINE + "/modes",
                        call -> call.reply(watch(call).view(call.key()).path("modes"))),
                new Route("PUT", PIPELINE + "/modes/{mode}/name", this::name),
                new Route("POST", PIPELINE + "/modes/{mode}/merge", this::merge),
                new Route("DELETE", PIPELINE + "/modes/{mode}", this::forget),
                new Route("PUT", PIPELINE + "/learning", this::learn),
                new Route("POST", PIPELINE + "/swap", call -> replace(call, controls(call)::swap)),
                new Route("POST", PIPELINE + "/rollback", call -> act(call, controls(call)::rollback)),
                new Route("POST", PIPELINE + "/promote", call -> act(call, shadowed(call)::promote)),
                new Route("GET", PIPELINE + "/shadow", this::compare),
                new Route("PUT", PIPELINE + "/shadow", call -> replace(call, controls(call)::shadow)),
                new Route("DELETE", PIPELINE + "/shadow", this::dropShadow));
    }

    /** Needs no token, so it names nothing. */
    private void health(Exchange call) throws IOException {
        List<PipelineStatus> statuses = plant.statuses();
        boolean well = !statuses.isEmpty()
                && statuses.stream()
                        .map(PipelineStatus::state)
                        .allMatch(state ->
                                state == PipelineStatus.State.RUNNING || state == PipelineStatus.State.FINISHED);
        call.response().setStatus(well ? 200 : 503);
        call.reply(Json.object().put("status", well ? "up" : "down"));
    }

    private void signIn(Exchange call) throws IOException {
        String cookie = credentials.cookieFor(
                call.body("token").text("token"), call.request().isSecure());
        call.response().addHeader("Set-Cookie", cookie);
        call.replyDone();
    }

    private void plugins(Exchange call) throws IOException {
        List<Plugin<?>> plugins = new ArrayList<>();
        SWAPPABLE.forEach(kind -> plugins.addAll(catalog.all(kind)));
        call.reply(Json.array(plugins, Shapes::plugin));
    }

    private void events(Exchange call) throws IOException {
        String pipeline = call.query("pipeline");
        if (pipeline != null) {
            plant.watch(pipeline); // refuses an unknown one
        }
        call.response().setContentType("text/event-stream");
        if (call.request().getMethod().equals("GET")) {
            plant.broadcast().serve(pipeline, this::statuses, call.response().getOutputStream());
        }
    }

    private void name(Exchange call) throws IOException {
        controls(call).name(call.key(), call.modeId(), call.body("name").text("name"));
        call.replyDone();
    }

    private void merge(Exchange call) throws IOException {
        controls(call).merge(call.key(), call.modeId(), call.body("with").integer("with"));
        call.replyDone();
    }

    private void forget(Exchange call) throws IOException {
        controls(call).forget(call.key(), call.modeId());
        call.replyDone();
    }

    private void learn(Exchange call) throws IOException {
        controls(call).learn(call.key(), call.body("on").flag("on"));
        call.replyDone();
    }

    /** A shadow may end between two polls, so having none is no error. */
    private void compare(Exchange call) throws IOException {
        try {
            call.reply(Shapes.shadow(shadowed(call).compare()));
        } catch (Refusal | BadInputException refused) {
            if (!watch(call).status().shadow().isEmpty()) {
                throw refused;
            }
            call.response().setStatus(204);
        }
    }

    private void dropShadow(Exchange call) throws IOException {
        shadowed(call).dropShadow();
        call.replyDone();
    }

    private interface Replacement {
        List<String> apply(String stage, String plugin, Map<String, String> settings);
    }

    private static void replace(Exchange call, Replacement replacement) throws IOException {
        Body body = call.body("stage", "plugin", "settings");
        List<String> stages = SWAPPABLE.stream().map(Kind::name).toList();
        if (!stages.contains(body.text("stage"))) {
            throw new Refusal(
                    400,
                    "over HTTP, the stage is one of " + String.join(", ", stages)
                            + "; the shell swaps stores and sinks");
        }
        call.reply(Shapes.messages(replacement.apply(body.text("stage"), body.text("plugin"), body.settings())));
    }

    private static void act(Exchange call, Supplier<List<String>> action) throws IOException {
        call.body(); // refuses forms, and fields that would have no effect
        call.reply(Shapes.messages(action.get()));
    }

    private JsonNode statuses() {
        return Json.array(plant.statuses(), PipelineStatus::toJson);
    }

    private Controls shadowed(Exchange call) {
        if (watch(call).status().shadow().isEmpty()) {
            throw new Refusal(404, "no shadow is running");
        }
        return controls(call);
    }

    private Controls controls(Exchange call) {
        return watch(call).controls();
    }

    private Watch watch(Exchange call) {
        return plant.watch(call.parameter("pipeline"));
    }
}
