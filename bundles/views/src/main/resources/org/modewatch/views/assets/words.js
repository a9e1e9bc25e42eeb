const YEAR_1971 = Date.UTC(1971, 0);
const ASPECTS = {
  level: { more: "higher", less: "lower", measure: "mean" },
  spread: { more: "rougher", less: "calmer", measure: "std. dev." },
  rhythm: { more: "slower", less: "faster", measure: "period", unit: " samples" },
};

export const whole = (n) => Math.round(n).toLocaleString("en");

export const count = (n, noun) => `${whole(n)} ${noun}${n === 1 ? "" : "s"}`;

export function percent(share) {
  if (share > 0 && share < 0.005) return "<1%";
  return share < 1 && share >= 0.995 ? ">99%" : `${Math.round(share * 100)}%`;
}

/** A measured value, to at most so many significant digits. */
export function figure(value, digits = 6) {
  if (value == null) return "–";
  const size = Math.abs(value);
  const notation = size >= 1e9 || (size > 0 && size < 1e-4) ? "scientific" : "standard";
  return value
    .toLocaleString("en", { maximumSignificantDigits: digits, notation })
    .replace("E", "e")
    .replaceAll("-", "−");
}

export function duration(seconds) {
  if (seconds > 0 && seconds < 1) return `${figure(seconds * 1000, 3)} ms`;
  if (seconds < 59.5) return `${figure(seconds, 2)} s`;
  const both = (n, per, large, small) =>
    `${whole(Math.floor(n / per))} ${large}${n % per ? ` ${n % per} ${small}` : ""}`;
  if (seconds < 3599.5) return both(Math.round(seconds), 60, "min", "s");
  if (seconds < 86370) return both(Math.round(seconds / 60), 60, "h", "min");
  return both(Math.round(seconds / 3600), 24, "d", "h");
}

/** Whether a time counts from the start of a recording, not from 1970. */
export const isElapsed = (ms) => ms < YEAR_1971;

/** A date and time in UTC, or the time since the start; `fine` adds milliseconds. */
export function clock(ms, fine = false) {
  if (ms == null) return "–";
  if (ms < 0 && ms > -YEAR_1971) return `−${clock(-ms, fine)}`;
  const text = new Date(ms).toISOString().slice(0, fine ? 23 : 19);
  return isElapsed(ms) && ms >= 0 ? Math.floor(ms / 3600e3) + text.slice(13) : text.replace("T", " ");
}

/** Words for one entry of a mode's `apart` or an event's `why`: "higher", and what was measured. */
export function difference({ aspect, from, to }) {
  const words = ASPECTS[aspect] ?? { more: `more ${aspect}`, less: `less ${aspect}`, measure: aspect };
  return { word: to > from ? words.more : words.less, measure: words.measure, unit: words.unit ?? "" };
}

/** Returns the function that gives the present name of a view's mode. */
export function modeNames(view) {
  const names = new Map(view.modes.map((mode) => [mode.id, mode.name]));
  return (id) => names.get(id) ?? (id > 0 ? `mode ${id}` : "no mode yet");
}
