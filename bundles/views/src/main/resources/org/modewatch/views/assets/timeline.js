import { paintStrip } from "./bands.js";
import { Channels } from "./channels.js";
import { el, fill } from "./dom.js";
import { modeChip } from "./palette.js";
import { pointerLayer, shareAcross } from "./pointer.js";
import { place, segmentAt, ticks, timeAt } from "./positions.js";
import { count, isElapsed, modeNames, whole } from "./words.js";
import { Zoom } from "./zoom.js";

const TICK_SPACING = 90; // pixels
const KEYS = {
  "+": (zoom) => zoom.scale(0.5),
  "=": (zoom) => zoom.scale(0.5),
  "-": (zoom) => zoom.scale(2),
  ArrowLeft: (zoom) => zoom.pan(-0.25),
  ArrowRight: (zoom) => zoom.pan(0.25),
  0: (zoom) => zoom.reset(),
  Escape: (zoom) => zoom.reset(),
};

/** The channels over time, under a strip of the modes, with everything that zooms them. */
export class Timeline {
  #view;
  #pointed = null;
  #redraw = () => this.#draw();
  #zoom = new Zoom(this.#redraw);
  #channels = new Channels(this.#redraw);
  #resizing = new ResizeObserver(this.#redraw);
  #scheme = matchMedia("(prefers-color-scheme: dark)");
  #position = el("span", { class: "position" });
  #overview = el("canvas", { "aria-hidden": true });
  #window = el("div", { class: "window" });
  #strip = el("canvas", { class: "strip", "aria-hidden": true });
  #ruler = el("div", { class: "ruler" });
  #unit = el("div", { class: "lane-label muted" });
  #thinning = el("span");
  #reset = el("button", { type: "button", onclick: () => this.#zoom.reset() }, "Reset");

  constructor() {
    const button = (sign, label, factor) =>
      el(
        "button",
        { type: "button", "aria-label": label, title: label, onclick: () => this.#zoom.scale(factor) },
        sign,
      );
    const slide = (event) => event.buttons === 1 && this.#slideTo(shareAcross(this.#overview, event));
    const lane = (label, content) => el("div", { class: "lane" }, label, content);
    const caption = (text) => el("div", { class: "lane-label muted" }, text);
    this.element = el(
      "section",
      { class: "card timeline" },
      el(
        "div",
        { class: "toolbar" },
        el("h2", {}, "Timeline"),
        this.#position,
        this.#channels.search,
        el("span", { class: "buttons" }, button("−", "Zoom out", 2), button("+", "Zoom in", 0.5), this.#reset),
      ),
      lane(
        caption("Overview"),
        el("div", { class: "overview", onpointerdown: slide, onpointermove: slide }, this.#overview, this.#window),
      ),
      el(
        "div",
        {
          class: "charts",
          tabindex: 0,
          role: "group",
          "aria-label": "Channels over time",
          onkeydown: (event) => this.#press(event),
        },
        el("div", { class: "charts-head" }, lane(this.#unit, this.#ruler), lane(caption("Mode"), this.#strip)),
        this.#channels.element,
        pointerLayer(this.#zoom, (index) => this.#point(index)),
      ),
      this.#channels.controls,
      el(
        "p",
        { class: "hint" },
        "Drag to zoom, double-click to reset. Keys: + and − zoom, ← and → move, 0 resets. ",
        this.#thinning,
      ),
    );
    this.#resizing.observe(this.#strip);
    this.#scheme.addEventListener("change", this.#redraw);
  }

  update(view) {
    this.#view = view;
    this.#zoom.trace = view.trace;
    this.element.style.setProperty("--longest-name", Math.max(0, ...view.channels.map((name) => name.length)));
    this.element.hidden = !view.trace.min[0]?.length;
    this.#draw();
  }

  /** Zooms to some samples and a little around them, and brings the charts into sight. */
  reveal(from, end) {
    const margin = (end - from) / 4;
    this.#zoom.show(from - margin, end + margin);
    this.element.scrollIntoView({ block: "nearest" });
  }

  destroy() {
    this.#resizing.disconnect();
    this.#scheme.removeEventListener("change", this.#redraw);
    this.#channels.destroy();
  }

  #draw() {
    if (!this.#view || this.element.hidden) return;
    const { trace, segments, segmentsThinned } = this.#view;
    const { range, isWhole } = this.#zoom;
    paintStrip(this.#overview, segments, trace);
    paintStrip(this.#strip, segments, range, modeNames(this.#view));
    this.#window.hidden = this.#reset.disabled = isWhole;
    this.#window.style.left = `${((range.from - trace.from) / (trace.end - trace.from)) * 100}%`;
    this.#window.style.width = `${((range.end - range.from) / (trace.end - trace.from)) * 100}%`;
    this.#thinning.textContent =
      (trace.step > 1 ? `Each point spans the lowest and highest of ${count(trace.step, "sample")}. ` : "") +
      (segmentsThinned ? "The shortest visits are not drawn." : "");
    Object.assign(this.element.dataset, range);
    this.#drawRuler(trace, range);
    this.#channels.draw(this.#view, range);
    this.#point(this.#pointed);
  }

  #drawRuler(trace, range) {
    const time = timeAt(trace, range.from);
    this.#unit.textContent = time == null ? "Sample" : isElapsed(time) ? "Time elapsed" : "Time (UTC)";
    const width = this.#ruler.clientWidth;
    const labels = [];
    let free = 0;
    for (const { index, label } of ticks(trace, range, Math.max(2, width / TICK_SPACING))) {
      const x = ((index - range.from) / (range.end - range.from)) * width;
      const room = 7 * label.length + 6;
      if (x < free || x + room > width) continue;
      labels.push(el("span", { style: { left: `${x}px` } }, label));
      free = x + room;
    }
    fill(this.#ruler, labels);
  }

  #point(index) {
    this.#pointed = index;
    this.#channels.read(index);
    const { trace, segments } = this.#view;
    if (index === null) {
      const { from, end } = this.#zoom.range;
      const samples = `Samples ${whole(from)} to ${whole(end - 1)}`;
      fill(this.#position, trace.time ? `${place(trace, from)} to ${place(trace, end - 1)}` : samples);
    } else {
      const mode = segmentAt(segments, index)?.mode ?? 0;
      const sample = trace.time && ` · sample ${whole(index)}`;
      fill(this.#position, modeChip(mode, modeNames(this.#view)(mode)), el("span", {}, place(trace, index), sample));
    }
  }

  #slideTo(share) {
    const { from, end } = this.#view.trace;
    this.#zoom.centre(from + share * (end - from), this.#zoom.isWhole ? 0.25 : 1);
  }

  #press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(KEYS, event.key)) return;
    event.preventDefault();
    KEYS[event.key](this.#zoom);
  }
}
