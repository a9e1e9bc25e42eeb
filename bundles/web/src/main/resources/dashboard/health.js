// Puts into words how a pipeline or a stream is doing.
import { capitalised } from "./parts.js";
import { el } from "./views/dom.js";
import { modeChip } from "./views/palette.js";
import { count, duration } from "./views/words.js";

const TONES = { running: "good", waiting: "warn", failed: "bad" };

/** Returns whether the pipeline can be asked about its streams. */
export const answers = ({ state }) => state === "running" || state === "finished";

/** Returns `{text, tone}`. */
export const pipelineHealth = ({ state }) => ({ text: capitalised(state), tone: TONES[state] ?? "" });

/** Returns `{text, tone, rank}`; the lower the rank, the more it needs a look. */
export function streamHealth(stream, status) {
  if (status.state !== "running") return { ...pipelineHealth(status), rank: status.state in TONES ? 0 : 4 };
  if (stream.mode === 0) return { text: "Warming up", tone: "", rank: 2 };
  return stream.steady ? { text: "Steady", tone: "good", rank: 3 } : { text: "Drifting", tone: "warn", rank: 1 };
}

export const signal = ({ text, tone }) => el("span", { class: `signal ${tone}` }, text);

export const currentMode = ({ mode, name }) =>
  mode === 0 ? el("span", { class: "muted" }, "None yet") : modeChip(mode, name || `mode ${mode}`);

export function lastSample(idleSeconds) {
  if (idleSeconds === null) return "–";
  return idleSeconds < 2 ? "just now" : `${duration(Math.round(idleSeconds))} ago`;
}

/** Returns the elements that say why a pipeline is not running, and what it has coped with. */
export function troubles({ state, reason, warnings }) {
  const list = el("ul", {}, ...warnings.toReversed().map((warning) => el("li", {}, warning)));
  return [
    reason !== "" && el("p", { class: `trouble ${TONES[state] ?? ""}` }, capitalised(reason)),
    warnings.length > 0 &&
      el("div", { class: "trouble warn" }, el("strong", {}, count(warnings.length, "warning")), list),
  ];
}
