import { el } from "./dom.js";

const DARK = "#10151c";
const LIGHT = "#ffffff";

// Okabe and Ito's colours for colour-blind readers, then three of Paul Tol's; each with the ink that reads on it.
const COLOURS = [
  ["#0072b2", LIGHT],
  ["#e69f00", DARK],
  ["#009e73", DARK],
  ["#cc79a7", DARK],
  ["#56b4e9", DARK],
  ["#d55e00", DARK],
  ["#f0e442", DARK],
  ["#882255", LIGHT],
  ["#999933", DARK],
  ["#aa4499", LIGHT],
];
const NO_MODE = ["#a3abb6", DARK];

const pair = (id) => (id > 0 ? COLOURS[(id - 1) % COLOURS.length] : NO_MODE);

/** Colours repeat after ten modes, so show the id wherever the colour is. */
export const modeColour = (id) => pair(id)[0];

export const modeInk = (id) => pair(id)[1];

/** A mode's id on its colour, then its name if one is given. */
export function modeChip(id, name) {
  const style = { background: modeColour(id), color: modeInk(id) };
  return el(
    "span",
    { class: "chip" },
    el("span", { class: "chip-id", style }, id > 0 ? id : "–"),
    name ? el("span", { class: "chip-name", title: name }, name) : null,
  );
}
