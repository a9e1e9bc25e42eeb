import { changeTest, el, fill } from "./dom.js";
import { modeChip } from "./palette.js";
import { isFast } from "./positions.js";
import { clock, count, difference, duration, figure, modeNames, whole } from "./words.js";

const MOST_EVENTS = 1000; // that a view holds
const MOST_TRANSITIONS = 200;

/** Which mode followed which, the most frequent first. */
export function transitionList() {
  const list = el("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": "Transitions" });
  const changed = changeTest();

  function update(view) {
    const nameOf = modeNames(view);
    if (!changed([view.transitions, view.modes.map((mode) => mode.name)])) return;
    const sorted = [...view.transitions].sort((a, b) => b.count - a.count);
    const cell = (id) => el("td", {}, modeChip(id, nameOf(id)));
    const row = ({ from, to, count: times }) =>
      el("tr", {}, cell(from), cell(to), el("td", { class: "number" }, whole(times)));
    const head = [el("th", {}, "From"), el("th", {}, "To"), el("th", { class: "number" }, "Times")];
    fill(
      list,
      sorted.length
        ? table(head, sorted.slice(0, MOST_TRANSITIONS).map(row))
        : el("p", { class: "muted" }, "No change from one mode to another."),
      sorted.length > MOST_TRANSITIONS &&
        el("p", { class: "hint" }, `And ${count(sorted.length - MOST_TRANSITIONS, "rarer one")}.`),
    );
  }

  const element = el(
    "section",
    { class: "card transitions" },
    el("div", { class: "toolbar" }, el("h2", {}, "Transitions")),
    list,
  );
  return { element, update };
}

/** The events in sentences: in order for a recording, the newest first for a live stream. */
export function eventList(reveal) {
  const list = el("div", { class: "scroll" });
  const note = el("span", { class: "muted" });
  const drifts = el("input", { type: "checkbox", onchange: () => update(latest) });
  const changed = changeTest();
  let latest;

  function row(event, nameOf) {
    const { trace } = latest;
    const reach = Math.max(50, 2 * (event.index - (event.start ?? event.index)), (trace.end - trace.from) / 50);
    const when = event.time ? clock(Date.parse(event.time), isFast(trace)) : whole(event.index);
    const onclick = () => reveal(event.index - reach, event.index + reach);
    const link = el(
      "button",
      { type: "button", class: "link", "data-key": event.id, title: "Show on the timeline", onclick },
      when,
    );
    return el(
      "tr",
      {},
      el("td", { class: "when" }, event.index < trace.from ? when : link),
      el("td", {}, sentence(event, nameOf)),
    );
  }

  function update(view) {
    latest = view;
    const events = view.events.filter((event) => drifts.checked || event.type !== "drift");
    const outOfSight = events.filter((event) => event.index < view.trace.from).length;
    if (!changed([events, outOfSight, view.modes.map((mode) => mode.name)])) return;
    if ("steady" in view) events.reverse();
    const nameOf = modeNames(view);
    const head = [el("th", {}, events[0]?.time ? "Decided at" : "At sample"), el("th", {}, "What happened")];
    note.textContent = view.events.length >= MOST_EVENTS ? `Only the latest ${whole(MOST_EVENTS)} are kept.` : "";
    fill(
      list,
      events.length
        ? table(
            head,
            events.map((event) => row(event, nameOf)),
          )
        : el("p", { class: "muted" }, "No events."),
    );
  }

  const toolbar = el(
    "div",
    { class: "toolbar" },
    el("h2", {}, "Events"),
    note,
    el("label", { class: "muted" }, drifts, " Include drifts"),
  );
  return { element: el("section", { class: "card events" }, toolbar, list), update };
}

const table = (head, rows) => el("table", {}, el("thead", {}, el("tr", {}, head)), el("tbody", {}, rows));

function sentence(event, nameOf) {
  const chip = (id) => modeChip(id, nameOf(id));
  const samples = () => `Samples ${whole(event.from)} to ${whole(event.to)}`;
  switch (event.type) {
    case "mode": {
      const why = (event.why ?? []).map((entry) => `${entry.channel} ${difference(entry).word}`).join(", ");
      return [event.new ? "Found " : "Back in ", chip(event.mode), why && el("span", { class: "muted why" }, why)];
    }
    case "drift":
      return ["Drifted out of ", chip(event.mode)];
    case "revision":
      return [event.merged ? `Merged mode ${event.merged} into ` : `${samples()} now count as `, chip(event.mode)];
    case "metachange":
      return `The pattern of changes itself changed (score ${figure(event.score, 3)})`;
    case "gap":
      return event.seconds == null ? `${samples()} have no values` : `No data for ${duration(event.seconds)}`;
    case "swap":
      return `The ${event.stage} is now ${event.plugin}`;
    default:
      return event.type;
  }
}
