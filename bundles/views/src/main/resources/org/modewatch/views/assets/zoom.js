import { clamp } from "./positions.js";

const FEWEST_POINTS = 12;

/** The stretch of a trace that is on screen. Until it is narrowed, it follows the trace as that grows. */
export class Zoom {
  #chosen = null;
  #onChange;
  trace;

  constructor(onChange) {
    this.#onChange = onChange;
  }

  get isWhole() {
    return this.#chosen === null;
  }

  /** Samples as {from, end}, end excluded. */
  get range() {
    const { from, end, step } = this.trace;
    if (this.isWhole) return { from, end };
    const span = Math.round(Math.min(end - from, Math.max(this.#chosen.span, FEWEST_POINTS * step)));
    const start = clamp(Math.round(this.#chosen.middle - span / 2), from, end - span);
    return { from: start, end: start + span };
  }

  show(from, end) {
    const isAll = end - from >= this.trace.end - this.trace.from;
    this.#chosen = isAll ? null : { middle: (from + end) / 2, span: end - from };
    this.#onChange();
  }

  reset() {
    this.show(this.trace.from, this.trace.end);
  }

  centre(index, factor = 1) {
    const half = ((this.range.end - this.range.from) * factor) / 2;
    this.show(index - half, index + half);
  }

  scale(factor) {
    this.centre((this.range.from + this.range.end) / 2, factor);
  }

  /** Moves by a share of what is shown. */
  pan(share) {
    const { from, end } = this.range;
    this.centre((from + end) / 2 + share * (end - from));
  }
}
