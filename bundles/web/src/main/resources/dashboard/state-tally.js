// How many streams are in each state: the summary of a list that is too long to read.
import { signal, streamHealth } from "./health.js";
import { arrange, redraw } from "./parts.js";
import { el } from "./views/dom.js";
import { whole } from "./views/words.js";

const FEWEST_STREAMS = 10;

/** Returns `{element, update(streams)}`, and calls `onPick` with the name of a state that is clicked. */
export function stateTally(onPick) {
  const element = el("div", { class: "buttons tally", role: "group", "aria-label": "Streams by state" });
  const buttons = new Map();

  function button([state, [{ tone }, ...others]]) {
    if (!buttons.has(state)) buttons.set(state, el("button", { type: "button", onclick: () => onPick(state) }));
    redraw(buttons.get(state), { text: `${whole(1 + others.length)} ${state}`, tone }, signal);
    return buttons.get(state);
  }

  return {
    element,
    update(streams) {
      const healths = streams.map((stream) => streamHealth(stream, stream.status)).sort((a, b) => a.rank - b.rank);
      element.hidden = streams.length < FEWEST_STREAMS;
      arrange(element, [...Map.groupBy(healths, ({ text }) => text.toLowerCase())].map(button));
    },
  };
}
