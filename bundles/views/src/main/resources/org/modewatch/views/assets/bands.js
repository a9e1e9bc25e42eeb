import { modeColour, modeInk } from "./palette.js";
import { firstWhere } from "./positions.js";

/** Paints the segments within a range across a box of a canvas, and returns them as {mode, left, width}. */
export function paintBands(context, box, segments, { from, end }) {
  const x = (index) => Math.round(box.left + ((index - from) / (end - from)) * box.width);
  const bands = [];
  for (let i = firstWhere(segments, (segment) => segment.end > from); segments[i]?.start < end; i++) {
    const { mode, start, end: stop } = segments[i];
    const left = x(Math.max(start, from));
    const width = x(Math.min(stop, end)) - left;
    if (width > 0) bands.push({ mode, left, width });
  }
  for (const { mode, left, width } of bands) {
    context.fillStyle = modeColour(mode);
    context.fillRect(left, box.top, width, box.height);
  }
  return bands;
}

/** Fills a canvas with bands; given `nameOf`, each is labelled with as much of its id and name as fits. */
export function paintStrip(canvas, segments, range, nameOf) {
  const scale = window.devicePixelRatio;
  const box = { left: 0, top: 0, width: canvas.clientWidth * scale, height: canvas.clientHeight * scale };
  Object.assign(canvas, { width: box.width, height: box.height });
  const context = canvas.getContext("2d");
  const bands = paintBands(context, box, segments, range);
  if (!nameOf) return;
  context.font = `600 ${12 * scale}px ${getComputedStyle(canvas).fontFamily}`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  for (const { mode, left, width } of bands) {
    const name = nameOf(mode);
    const labels = mode === 0 ? [name] : [name === `mode ${mode}` ? name : `${mode} · ${name}`, String(mode)];
    const label = labels.find((text) => context.measureText(text).width + (text.length > 3 ? 12 : 2) * scale <= width);
    context.fillStyle = modeInk(mode);
    if (label) context.fillText(label, left + width / 2, box.height / 2 + scale);
  }
}
