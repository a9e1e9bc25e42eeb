// All pipelines with their health, above all streams with their modes.
import { pipelineHealth, signal, troubles } from "./health.js";
import { arrange, figures, notice, redraw, setText, title } from "./parts.js";
import { pipelineLink } from "./routes.js";
import { streamTable } from "./stream-table.js";
import { el } from "./views/dom.js";
import { count, whole } from "./views/words.js";

const needsALook = ({ state }) => state === "failed" || state === "waiting";

function pipelineCard(name) {
  const state = el("span", {});
  const stages = el("p", { class: "muted" });
  const readings = figures(["Streams", "Samples", "Backlog"]);
  const trouble = el("div", { class: "brief" });
  const head = el("div", { class: "card-head" }, el("h2", {}, el("a", { href: pipelineLink(name) }, name)), state);
  return {
    element: el("article", { class: "card pipeline-card" }, head, stages, readings.element, trouble),
    update(status) {
      redraw(state, pipelineHealth(status), signal);
      const detector = status.detector && `Detector: ${status.detector}`;
      setText(stages, [detector, status.shadow && "with a shadow"].filter(Boolean).join(" · "));
      readings.show([status.keys, status.samples, status.backlog].map(whole));
      redraw(trouble, { state: status.state, reason: status.reason, warnings: status.warnings }, troubles);
    },
  };
}

function summary(statuses) {
  const streams = statuses.reduce((sum, { keys }) => sum + keys, 0);
  const troubled = statuses.filter(needsALook).length;
  const size = `${count(statuses.length, "pipeline")}, ${count(streams, "stream")}`;
  return troubled === 0 ? size : `${size} · ${count(troubled, "pipeline")} failed or waiting`;
}

export function overviewPage() {
  const subtitle = el("p", { class: "muted" });
  const grid = el("section", { class: "pipeline-grid", "aria-label": "Pipelines" });
  const none = notice("No pipelines", "Add one to the configuration file. It starts without a restart.");
  const table = streamTable({ withPipeline: true, pageSize: 25 });
  let cards = new Map();
  return {
    element: el("div", {}, el("div", { class: "page-head" }, title("Overview"), subtitle), none, grid, table.element),
    update(statuses) {
      setText(subtitle, summary(statuses));
      none.hidden = statuses.length > 0;
      table.element.hidden = statuses.length === 0;
      const ordered = statuses.toSorted((a, b) => needsALook(b) - needsALook(a) || a.name.localeCompare(b.name));
      cards = new Map(ordered.map(({ name }) => [name, cards.get(name) ?? pipelineCard(name)]));
      statuses.forEach((status) => cards.get(status.name).update(status));
      arrange(
        grid,
        [...cards.values()].map(({ element }) => element),
      );
      table.update(statuses);
    },
    destroy: table.destroy,
  };
}
