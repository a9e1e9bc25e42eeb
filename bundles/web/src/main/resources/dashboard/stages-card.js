// The stages that a pipeline runs now, and the way back from a swap.
import { capitalised, redraw } from "./parts.js";
import { el } from "./views/dom.js";

const ORDER = ["source", "train", "symbolizer", "detector", "metric", "metachange", "store", "sinks"];

const place = (stage) => ORDER.indexOf(stage.split(".")[0]);

/** Splits a stage as a status gives it, such as "emc order=2", into its `plugin` and `settings`. */
export function parseStage(text = "") {
  const [plugin, ...pairs] = text.split(/ (?=[\w.-]+=)/);
  return { plugin, settings: new Map(pairs.map((pair) => pair.split(/=(.*)/s, 2))) };
}

function stageRow(stage, text, swapped) {
  const { plugin, settings } = parseStage(text);
  const details = [...settings].map((pair) => el("code", {}, pair.join("=")));
  const mark = swapped ? [el("span", { class: "tag", title: "Differs from the configuration file" }, "swapped")] : [];
  return el(
    "div",
    { "data-stage": stage },
    el("dt", {}, stage.startsWith("sinks.") ? "Sink" : capitalised(stage)),
    el("dd", {}, el("strong", {}, plugin), ...details, ...mark),
  );
}

function stageRows({ stages, overrides }) {
  return Object.entries(stages)
    .sort(([a], [b]) => place(a) - place(b))
    .map(([stage, text]) => stageRow(stage, text, overrides.includes(stage)));
}

export function stagesCard(api, outcome) {
  const list = el("dl", { class: "stage-list" });
  const heading = el("h2", { tabindex: "-1" }, "Stages");
  const rollBack = el(
    "button",
    { type: "button", id: "rollback", onclick: () => outcome.run(api.rollback, "Rolled back.") },
    "Roll back last swap",
  );
  const head = el("div", { class: "card-head" }, heading, rollBack);
  return {
    element: el("section", { class: "card", id: "stages" }, head, list, outcome.element),
    update: ({ stages, overrides }) => redraw(list, { stages, overrides }, stageRows),
    focus: () => heading.focus(),
  };
}
