// How the candidate that runs in the shadow compares with what is in use.
import { answers } from "./health.js";
import { redraw } from "./parts.js";
import { refetcher } from "./refetch.js";
import { el } from "./views/dom.js";
import { count, percent, whole } from "./views/words.js";

const micros = new Intl.NumberFormat("en", { maximumSignificantDigits: 2 });

// A status that is on its way may still name a shadow that has just ended.
const STALE_STATUS_MILLIS = 2000;

const MEASURES = [
  ["Stages", (side) => side.stages],
  ["Mode changes", (side) => whole(side.changes)],
  ["New modes", (side) => whole(side.newModes)],
  ["Time per sample", ({ nanosPerSample: nanos }) => (nanos > 0 ? `${micros.format(nanos / 1000)} µs` : "–")],
];

function comparison({ samples, agreement, active, candidate }) {
  const verdict =
    samples > 0
      ? [el("strong", {}, percent(agreement)), ` agreement over ${count(samples, "sample")}`]
      : ["Waiting for samples to compare."];
  const row = ([label, value]) =>
    el("tr", {}, el("th", { scope: "row" }, label), el("td", {}, value(active)), el("td", {}, value(candidate)));
  const head = el("tr", {}, el("td", {}), ...["In use", "Candidate"].map((side) => el("th", { scope: "col" }, side)));
  return [
    el("p", { class: "verdict" }, ...verdict),
    el("table", { class: "comparison" }, el("thead", {}, head), el("tbody", {}, ...MEASURES.map(row))),
  ];
}

/** `onEnded` is called when the user has ended the shadow's run, and the card is about to go. */
export function shadowCard(api, outcome, onEnded) {
  const body = el("div", {});
  const fetcher = refetcher(
    api.compare,
    (report) => redraw(body, report, report ? comparison : () => []),
    (error) => redraw(body, error.message, (message) => el("p", { class: "hint" }, message)),
  );
  let quietUntil = 0;

  const end = (action, done) => async () => {
    quietUntil = Infinity;
    if (await outcome.run(action, done)) onEnded();
    quietUntil = Date.now() + STALE_STATUS_MILLIS;
  };
  const buttons = el(
    "div",
    { class: "buttons" },
    el("button", { type: "button", id: "drop", onclick: end(api.dropShadow, "The shadow is dropped.") }, "Drop"),
    el(
      "button",
      { type: "button", id: "promote", class: "primary", onclick: end(api.promote, "Promoted.") },
      "Promote",
    ),
  );
  const head = el("div", { class: "card-head" }, el("h2", {}, "Shadow"), buttons);
  const element = el("section", { class: "card", id: "shadow" }, head, body);
  return {
    element,
    update(status) {
      element.hidden = !status.shadow;
      if (!status.shadow) {
        redraw(body, null, () => []);
      } else if (answers(status) && Date.now() > quietUntil) {
        fetcher.soon();
      }
    },
    destroy: fetcher.stop,
  };
}
