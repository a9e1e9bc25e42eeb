import uPlot from "./uPlot.esm.js";
import { paintBands } from "./bands.js";
import { el } from "./dom.js";
import { pointAt } from "./positions.js";
import { figure } from "./words.js";

const AXIS_WIDTH = 60; // --axis in views.css
const token = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();

/** One channel's row: its name, its value under the cursor, and its chart over the modes' bands. */
export class ChannelRow {
  #channel;
  #reading = el("span", { class: "reading" });
  #holder = el("div", { class: "plot" });
  #plot;
  #view;
  #range;

  constructor(channel, name) {
    this.#channel = channel;
    const label = el(
      "div",
      { class: "lane-label" },
      el("span", { class: "channel-name", title: name }, name),
      this.#reading,
    );
    this.element = el("div", { class: "lane channel" }, label, this.#holder);
  }

  draw(view, range, centres, height) {
    this.#view = view;
    this.#range = range;
    const { min, max } = view.trace;
    const data = [centres, (max ?? min)[this.#channel], max ? min[this.#channel] : centres.map(() => null)];
    const size = { width: Math.max(this.#holder.clientWidth, 2 * AXIS_WIDTH), height };
    this.#plot ??= new uPlot({ ...size, ...this.#options() }, data, this.#holder);
    this.#plot.batch(() => {
      this.#plot.setSize(size);
      this.#plot.setData(data, false);
      this.#plot.setScale("x", { min: range.from, max: range.end });
    });
  }

  /** Shows the value at a sample, or none for null. */
  read(index) {
    const { trace } = this.#view;
    const values = index == null ? [] : [trace.min, trace.max].filter(Boolean);
    const figures = values.map((ofChannel) =>
      figure(ofChannel[this.#channel][pointAt(trace, index)], trace.max ? 4 : 6),
    );
    this.#reading.textContent = [...new Set(figures)].join(" to ");
  }

  destroy() {
    this.#plot?.destroy();
    this.element.remove();
  }

  #options() {
    const line = { stroke: () => token("--trace"), width: 1, points: { show: false, filter: lonePoints, size: 3 } };
    return {
      padding: [7, 0, 7, 0],
      legend: { show: false },
      // One cursor and one selection span all rows; see pointer.js.
      cursor: { show: false },
      select: { show: false },
      scales: {
        x: { time: false, range: () => [this.#range.from, this.#range.end] },
        y: { range: (_, least, most) => padded(least, most) },
      },
      series: [{}, line, { ...line }],
      bands: [{ series: [1, 2], fill: () => token("--envelope") }],
      axes: [
        { show: false },
        {
          size: AXIS_WIDTH,
          space: 22,
          gap: 6,
          font: `11px ${token("--font")}`,
          stroke: () => token("--muted"),
          ticks: { show: false },
          grid: { stroke: () => token("--grid"), width: 1 },
          values: (_, splits) => splits.map(axisLabel),
        },
      ],
      hooks: { drawClear: [(plot) => this.#paintModes(plot)] },
    };
  }

  #paintModes({ ctx, bbox }) {
    ctx.save();
    ctx.globalAlpha = Number(token("--band-opacity"));
    paintBands(
      ctx,
      { left: bbox.left, width: bbox.width, top: 0, height: ctx.canvas.height },
      this.#view.segments,
      this.#range,
    );
    ctx.restore();
  }
}

function padded(least, most) {
  if (least == null) return [0, 1];
  const margin = (most - least) * 0.04 || Math.abs(most) * 0.1 || 1;
  return [least - margin, most + margin];
}

function axisLabel(value) {
  if (Math.abs(value) < 1e6 || Math.abs(value) >= 1e9) return figure(value, 7);
  return `${figure(value / 1e6, 7)}M`;
}

/** Values between missing ones, which a line cannot show. */
function lonePoints(plot, series) {
  const values = plot.data[series];
  const lone = [...values.keys()].filter((i) => values[i] != null && values[i - 1] == null && values[i + 1] == null);
  return lone.length ? lone : null;
}
