import { ChannelRow } from "./channel.js";
import { changeTest, el } from "./dom.js";
import { mostTelling } from "./ranking.js";
import { count, whole } from "./words.js";

const FEW = 8; // so many are all shown, in the order of the input
const AT_FIRST = 6;
const PAGE = 24;

/** The stack of channel rows, and the controls that choose them where there are many. */
export class Channels {
  #rows = new Map();
  #order = [];
  #limit = AT_FIRST;
  #channelsChanged = changeTest();
  #modesChanged = changeTest();
  #summary = el("span", { class: "muted" });
  search = el("input", { type: "search", placeholder: "Find a channel", "aria-label": "Find a channel" });
  #more = el("button", { type: "button" });
  #fewer = el("button", { type: "button" }, "Show fewer");
  element = el("div", { class: "channels" });
  controls = el("div", { class: "toolbar channel-controls" }, this.#summary, this.#more, this.#fewer);

  constructor(redraw) {
    const limitTo = (limit) => {
      this.#limit = limit;
      redraw();
    };
    this.search.addEventListener("input", redraw);
    this.#more.addEventListener("click", () => limitTo(this.#limit + PAGE));
    this.#fewer.addEventListener("click", () => limitTo(AT_FIRST));
  }

  draw(view, range) {
    const shown = this.#choose(view);
    for (const [channel, row] of this.#rows) {
      if (!shown.includes(channel)) {
        row.destroy();
        this.#rows.delete(channel);
      }
    }
    for (const channel of shown) {
      if (!this.#rows.has(channel)) this.#rows.set(channel, new ChannelRow(channel, view.channels[channel]));
      this.element.append(this.#rows.get(channel).element);
    }
    const { from, step, min } = view.trace;
    const centres = min[0].map((_, i) => from + (i + 0.5) * step);
    const height = Math.round(Math.max(68, Math.min(220, 340 / shown.length)));
    this.#rows.forEach((row) => row.draw(view, range, centres, height));
  }

  read(index) {
    this.#rows.forEach((row) => row.read(index));
  }

  destroy() {
    this.#rows.forEach((row) => row.destroy());
    this.#rows.clear();
  }

  #choose(view) {
    if (this.#channelsChanged(view.channels)) this.destroy();
    this.controls.hidden = this.search.hidden = view.channels.length <= FEW;
    if (this.controls.hidden) return [...view.channels.keys()];
    // Ranking at every update would shuffle the rows of a live view under the reader's eyes.
    if (this.#modesChanged([view.channels, view.modes.map((mode) => [mode.id, mode.apart.length > 0])])) {
      this.#order = mostTelling(view);
    }
    const wanted = this.search.value.trim().toLowerCase();
    const found = this.#order.filter((channel) => view.channels[channel].toLowerCase().includes(wanted));
    const shown = found.slice(0, this.#limit);
    this.#summary.textContent = found.length
      ? `${whole(shown.length)} of ${count(view.channels.length, "channel")}, the most telling first`
      : "No channel has such a name.";
    this.#more.textContent = `Show ${Math.min(PAGE, found.length - shown.length)} more`;
    this.#more.hidden = shown.length === found.length;
    this.#fewer.hidden = this.#limit === AT_FIRST;
    return shown;
  }
}
