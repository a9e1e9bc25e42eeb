// One pipeline: its health, its stages and the means to change them, and its streams.
import { pipelineApi } from "./api.js";
import { pipelineHealth, signal, troubles } from "./health.js";
import { figures, outcomeLine, redraw, title } from "./parts.js";
import { shadowCard } from "./shadow-card.js";
import { stagesCard } from "./stages-card.js";
import { streamTable } from "./stream-table.js";
import { swapForm } from "./swap-form.js";
import { el } from "./views/dom.js";
import { whole } from "./views/words.js";

export function pipelinePage(name) {
  const api = pipelineApi(name);
  const state = el("span", {});
  const readings = figures(["Streams", "Samples", "Backlog", "Rejected rows", "Faults"]);
  const trouble = el("div", {});
  // Shared, because the shadow's card is gone by the time that its promotion is reported.
  const outcome = outcomeLine();
  const stages = stagesCard(api, outcome);
  const shadow = shadowCard(api, outcome, stages.focus);
  const form = swapForm(api);
  const table = streamTable({ withPipeline: false, pageSize: 10 });
  const element = el(
    "div",
    {},
    el("div", { class: "page-head" }, title(name), state, readings.element),
    trouble,
    table.element,
    el("div", { class: "two-columns" }, el("div", {}, stages.element, shadow.element), form.element),
  );
  return {
    element,
    update(statuses) {
      const status = statuses.find((candidate) => candidate.name === name);
      redraw(state, pipelineHealth(status), signal);
      readings.show([status.keys, status.samples, status.backlog, status.rejected, status.faults].map(whole));
      redraw(trouble, { state: status.state, reason: status.reason, warnings: status.warnings }, troubles);
      [stages, shadow, form].forEach((part) => part.update(status));
      table.update([status]);
    },
    destroy() {
      shadow.destroy();
      table.destroy();
    },
  };
}
