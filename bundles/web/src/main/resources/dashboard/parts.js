// Small building blocks. Those that update the page leave alone what has not changed, so focus and selections last.
import { el, fill } from "./views/dom.js";

const shownFor = new WeakMap();

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/** Fills `node` with what `build(data)` returns, unless it already shows the same data. */
export function redraw(node, data, build) {
  const signature = JSON.stringify(data);
  if (shownFor.get(node) === signature) return;
  shownFor.set(node, signature);
  fill(node, build(data));
}

/** Makes `nodes` the children of `parent`, without moving the one that has the focus. */
export function arrange(parent, nodes) {
  const present = [...parent.children];
  if (present.length === nodes.length && present.every((node, i) => node === nodes[i])) return;
  const focused = nodes.findIndex((node) => node.contains(document.activeElement));
  if (focused < 0) {
    parent.replaceChildren(...nodes);
    return;
  }
  present.filter((node) => node !== nodes[focused]).forEach((node) => node.remove());
  nodes[focused].before(...nodes.slice(0, focused));
  nodes[focused].after(...nodes.slice(focused + 1));
}

/** A page's title, which takes the focus when one navigates to it. */
export const title = (text) => el("h1", { tabindex: "-1" }, text);

/** What stands in for content that is not there. */
export const notice = (heading, text) =>
  el("div", { class: "placeholder" }, el("strong", {}, heading), el("p", {}, text));

/** Returns `{element, show(values)}`: a row of labelled figures. */
export function figures(labels) {
  const cells = labels.map(() => el("dd", {}));
  const pairs = labels.map((label, i) => el("div", {}, el("dt", {}, label), cells[i]));
  return {
    element: el("dl", { class: "readings" }, ...pairs),
    show: (values) => values.forEach((value, i) => setText(cells[i], value)),
  };
}

/** Returns `{element, run(action, done)}`: a line that says how an action ended. `run` resolves to its success. */
export function outcomeLine() {
  const element = el("p", { class: "outcome", role: "status" });
  let running = false;

  function say(tone, sentences) {
    element.className = `outcome ${tone}`;
    element.textContent = sentences.map(capitalised).join("\n");
  }

  async function run(action, done = "") {
    if (running) return false;
    running = true;
    say("", ["Working…"]);
    try {
      const messages = (await action())?.messages ?? [];
      say("good", messages.length > 0 ? messages : [done]);
      return true;
    } catch (error) {
      say("bad", [error.message]);
      return false;
    } finally {
      running = false;
    }
  }

  return { element, run };
}
