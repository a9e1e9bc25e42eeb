import { changeTest, el, fill, svg } from "./dom.js";
import { modeEditor } from "./mode-editor.js";
import { modeChip, modeColour } from "./palette.js";
import { count, difference, duration, figure, percent, whole } from "./words.js";

const AT_FIRST = 12;

/** A card for each mode; where there are many, at first only for the most common. */
export function modeCards(actions, reveal) {
  const cards = new Map();
  const grid = el("div", { class: "mode-cards" });
  const all = el("button", { type: "button", class: "all-modes", onclick: showAll });
  const remarks = el("ul", { class: "remarks muted", "aria-label": "Remarks" });
  const remarksChanged = changeTest();
  const element = el("section", { class: "modes" }, el("h2", {}, "Modes"), grid, all, remarks);
  let limit = AT_FIRST;
  let latest;

  function showAll() {
    limit = Infinity;
    update(latest);
  }

  function update(view) {
    latest = view;
    const common = new Set([...view.modes].sort((a, b) => b.share - a.share).slice(0, limit));
    const shown = view.modes.filter((mode) => common.has(mode) || mode.id === view.mode || cards.has(mode.id));
    for (const [id, card] of cards) {
      if (!shown.some((mode) => mode.id === id)) {
        card.element.remove();
        cards.delete(id);
      }
    }
    const scales = exampleScales(view.modes);
    shown.forEach((mode, position) => {
      if (!cards.has(mode.id)) {
        cards.set(mode.id, modeCard(mode.id, actions, reveal));
        grid.insertBefore(cards.get(mode.id).element, grid.children[position] ?? null);
      }
      cards.get(mode.id).update(mode, view, scales);
    });
    all.textContent = `Show all ${count(view.modes.length, "mode")}`;
    all.hidden = shown.length === view.modes.length;
    const items = view.remarks.map((text) => el("li", {}, text));
    if (remarksChanged(view.remarks)) fill(remarks, items);
    remarks.hidden = items.length === 0;
    element.hidden = view.modes.length === 0 && remarks.hidden;
  }

  return { element, update };
}

function modeCard(id, actions, reveal) {
  const body = el("div", { class: "mode-body" });
  const editor = modeEditor(id, actions);
  const visit = el("button", { type: "button", onclick: showNextVisit }, "Show a visit");
  const element = el(
    "article",
    { class: "card mode-card", "data-mode": id, style: { "--mode": modeColour(id) } },
    body,
    el("div", { class: "buttons" }, visit, editor.buttons),
    editor.forms,
  );
  const changed = changeTest();
  let visits = [];
  let visited = -1;

  function showNextVisit() {
    const { start, end } = visits.find((each) => each.start > visited) ?? visits[0];
    visited = start;
    visit.textContent = visits.length > 1 ? "Next visit" : "Show a visit";
    reveal(start, end);
  }

  function update(mode, view, scales) {
    visits = view.segments.filter((segment) => segment.mode === id && segment.end > view.trace.from);
    visit.disabled = visits.length === 0;
    editor.update(mode, view.modes);
    if (!changed([mode, view.mode, view.modes.length, [...scales]])) return;
    const examples = mode.example.map(({ channel, values }) => example(channel, values, scales.get(channel)));
    fill(
      body,
      el(
        "header",
        {},
        el("h3", {}, modeChip(id, mode.name)),
        view.mode === id && el("span", { class: "badge" }, "now"),
      ),
      mode.description !== "" && el("p", { class: "description" }, mode.description),
      facts(mode),
      apart(mode, view.modes.length),
      mode.example.length > 0 && [el("h4", {}, "Example"), el("div", { class: "examples" }, examples)],
    );
  }

  return { element, update };
}

function facts({ share, visits, typicalSeconds, typicalSamples }) {
  const fact = (term, value) => el("div", {}, el("dt", {}, term), el("dd", {}, value));
  const typical = typicalSeconds == null ? count(typicalSamples, "sample") : duration(typicalSeconds);
  return [
    el(
      "dl",
      { class: "facts" },
      fact("Share", percent(share)),
      fact("Visits", whole(visits)),
      fact("Typical visit", visits ? typical : "–"),
    ),
    el("div", { class: "meter" }, el("div", { style: { width: `${share * 100}%` } })),
  ];
}

function apart(mode, modeCount) {
  const line = (entry) => {
    const { word, measure, unit } = difference(entry);
    const detail = `${measure} ${figure(entry.to)}${unit}, not ${figure(entry.from)}`;
    return el("li", {}, el("strong", {}, entry.channel), ` is ${word} `, el("span", { class: "muted" }, detail));
  };
  const nothing =
    modeCount > 1 ? "No channel stands out in level, spread or rhythm." : "There is no other mode to compare with.";
  return [
    el("h4", {}, mode.comparedWith ? `Compared with ${mode.comparedWith}` : "What sets it apart"),
    mode.apart.length ? el("ul", { class: "apart" }, mode.apart.map(line)) : el("p", { class: "muted apart" }, nothing),
  ];
}

/** A channel has one scale on all cards, so that their examples can be compared. */
function exampleScales(modes) {
  const scales = new Map();
  for (const { channel, values } of modes.flatMap((mode) => mode.example)) {
    const known = [...values.filter((value) => value != null), ...(scales.get(channel) ?? [])];
    scales.set(channel, known.length ? [Math.min(...known), Math.max(...known)] : []);
  }
  return scales;
}

function example(channel, values, [least, most]) {
  const y = (value) => (most > least ? 94 - (88 * (value - least)) / (most - least) : 50).toFixed(1);
  const d = values
    .map((value, i) => (value == null ? "" : `${values[i - 1] == null ? "M" : "L"}${i} ${y(value)}`))
    .join("");
  const frame = { viewBox: `0 0 ${Math.max(1, values.length - 1)} 100`, preserveAspectRatio: "none" };
  return el(
    "div",
    { class: "example" },
    el("span", { title: channel }, channel),
    svg(
      "svg",
      { ...frame, role: "img", "aria-label": `${count(values.length, "value")} of ${channel}` },
      svg("path", { d }),
    ),
  );
}
