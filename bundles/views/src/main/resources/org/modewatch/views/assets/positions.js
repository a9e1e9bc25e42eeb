// Charts are laid out by sample index, so that a pause in a recording takes no room. This relates indexes to times.
import { clock, isElapsed, whole } from "./words.js";

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const TIME_STEPS = [
  [1, [1, 2, 5, 10, 20, 50, 100, 200, 500]],
  [SECOND, [1, 2, 5, 10, 15, 30]],
  [MINUTE, [1, 2, 5, 10, 15, 30]],
  [HOUR, [1, 2, 3, 6, 12]],
  [DAY, [1, 2, 7, 14, 28, 91, 365]],
].flatMap(([unit, multiples]) => multiples.map((multiple) => unit * multiple));

export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** The first position in a sorted list from which on the test holds, or the list's length. */
export function firstWhere(list, test) {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(list[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function segmentAt(segments, index) {
  const segment = segments[firstWhere(segments, ({ end }) => end > index)];
  return segment?.start <= index ? segment : undefined;
}

export const pointAt = (trace, index) => Math.floor((index - trace.from) / trace.step);

/** A sample's time, estimated between the points of a thinned trace; null where there is none. */
export function timeAt(trace, index) {
  if (!trace.time || index < trace.from) return null;
  const point = Math.min(pointAt(trace, index), trace.time.length - 1);
  if (trace.time[point] == null) return null;
  // The shorter of the steps on either side, since the longer may hold a pause.
  const steps = [point - 1, point]
    .map((i) => (trace.time[i + 1] ?? NaN) - (trace.time[i] ?? NaN))
    .filter((ms) => ms >= 0);
  const past = (index - trace.from) / trace.step - point;
  return trace.time[point] + (steps.length ? past * Math.min(...steps) : 0);
}

/** Whether samples come so fast that their times need milliseconds. */
export const isFast = (trace) =>
  timeAt(trace, trace.end - 1) - timeAt(trace, trace.from) < 500 * (trace.end - trace.from - 1);

/** Names a position by its time, or else by its index. */
export function place(trace, index) {
  const time = timeAt(trace, index);
  return time == null ? `sample ${whole(index)}` : clock(time, isFast(trace));
}

/** At most about `most` round positions within a range, each as {index, label}. */
export function ticks(trace, { from, end }, most) {
  // Times at even distances on screen; the median of their steps is not swayed by pauses.
  const probes = Array.from({ length: Math.ceil(2 * most) }, (_, i) =>
    timeAt(trace, from + (i * (end - from)) / (2 * most)),
  );
  const steps = probes.slice(1).map((time, i) => time - probes[i]);
  const least = 2 * steps.sort((a, b) => a - b)[steps.length >> 1];
  if (probes.includes(null) || !(least > 0)) return indexTicks(from, end, most);
  const step = TIME_STEPS.find((ms) => ms >= least) ?? Math.ceil(least / DAY) * DAY;
  const found = [...new Set(probes.map((time) => Math.ceil(time / step) * step))]
    .map((time) => ({ time, index: indexAt(trace, time) }))
    .filter(({ index }) => index >= from && index <= end);
  return found.map(({ time, index }, i) => ({ index, label: tickLabel(time, step, found[i - 1]?.time ?? probes[0]) }));
}

function indexTicks(from, end, most) {
  const least = Math.max(1, (end - from) / most);
  const step = [1, 2, 5, 10].map((n) => n * 10 ** Math.floor(Math.log10(least))).find((n) => n >= least);
  return multiples(step, from, end).map((index) => ({ index, label: whole(index) }));
}

export function multiples(step, from, to) {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** NaN for a time at which nothing was recorded. */
function indexAt(trace, time) {
  const point = firstWhere(trace.time, (ms) => ms > time) - 1;
  const index = trace.from + point * trace.step;
  if (point < 0) return NaN;
  if (trace.time[point] === time) return index;
  const perSample = 2 * (timeAt(trace, index + 0.5) - trace.time[point]);
  const past = (time - trace.time[point]) / perSample;
  return past <= 2 * trace.step ? index + past : NaN;
}

function tickLabel(time, step, timeBefore) {
  const text = clock(time, step < SECOND);
  if (isElapsed(time)) return Math.abs(time) < HOUR && step < MINUTE ? text.replace(/0:0?/, "") : text;
  if (time % DAY === 0) return text.slice(0, 10);
  const isSameDay = Math.floor(time / DAY) === Math.floor(timeBefore / DAY);
  return text.slice(isSameDay ? 11 : 0, step < MINUTE ? undefined : 16);
}
