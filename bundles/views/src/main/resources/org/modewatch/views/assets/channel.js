import uPlot from "./uPlot.esm.js";
import { paintBands } from "./bands.js";
import { el } from "./dom.js";
import { multiples, pointAt } from "./positions.js";
import { figure } from "./words.js";

const AXIS_WIDTH = 60; // --axis in views.css
const TICK_SPACING = 30; // pixels
const LONGEST_LABEL = 8; // characters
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
      bands: [{ series: [1, 2], fill: line.stroke }],
      axes: [
        { show: false },
        {
          size: AXIS_WIDTH,
          splits: (plot, _, least, most) => roundValues(least, most, plot.height / TICK_SPACING),
          gap: 6,
          font: `11px ${token("--font")}`,
          stroke: () => token("--muted"),
          ticks: { show: false },
          grid: { stroke: () => token("--grid"), width: 1 },
          values: (_, splits) => this.#axisLabels(splits),
          filter: (_, splits) => splits,
        },
      ],
      hooks: { drawClear: [(plot) => this.#paintModes(plot)] },
    };
  }

  /** Figures too long for the axis, as of a large counter, are given as steps above the lowest. */
  #axisLabels(values) {
    const labels = values.map(shortFigure);
    const fit = labels.every((label) => label.length <= LONGEST_LABEL);
    this.#reading.dataset.base = fit ? "" : `${figure(values[0], 12)} +`;
    return fit ? labels : values.map((value) => `+${figure(value - values[0], 2)}`);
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
  const isFlat = most - least <= Math.abs(most) * 1e-11;
  const margin = isFlat ? Math.abs(most) * 0.1 || 1 : (most - least) * 0.04;
  return [least - margin, most + margin];
}

/** About `wanted` round values within a range; never only one, which would not tell the scale. */
function roundValues(least, most, wanted) {
  if (!(most - least > Math.abs(most) * 1e-12)) return [];
  const magnitude = 10 ** Math.floor(Math.log10(most - least));
  const steps = [10, 5, 2, 1, 0.5, 0.2, 0.1].map((n) => n * magnitude);
  const choices = steps.map((step) => multiples(step, least, most));
  return choices.find((values) => values.length >= Math.max(2, wanted / 2)) ?? [];
}

function shortFigure(value) {
  const size = Math.abs(value);
  return size >= 1e6 && size < 1e9 ? `${figure(value / 1e6, 12)}M` : figure(value, 12);
}

/** Values between missing ones, which a line cannot show. */
function lonePoints(plot, series) {
  const values = plot.data[series];
  const lone = [...values.keys()].filter((i) => values[i] != null && values[i - 1] == null && values[i + 1] == null);
  return lone.length ? lone : null;
}
