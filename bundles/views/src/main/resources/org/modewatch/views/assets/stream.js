import { el } from "./dom.js";
import { eventList, transitionList } from "./history.js";
import { modeCards } from "./modes.js";
import { Timeline } from "./timeline.js";
import { count } from "./words.js";

/**
 * Shows one stream in a container. Updates keep the zoom, the focus and what is being typed. The mode cards offer
 * `actions.rename(id, name)` and `actions.merge(first, second)` if given; both return promises.
 */
export function showStream(container, view, actions = {}) {
  const notice = el("p", { class: "notice" });
  const timeline = new Timeline();
  const reveal = (from, end) => timeline.reveal(from, end);
  const modes = modeCards(actions, reveal);
  const transitions = transitionList();
  const events = eventList(reveal);
  const history = el("div", { class: "history" }, transitions.element, events.element);
  const element = el("div", { class: "stream" }, notice, timeline.element, modes.element, history);

  function update(next) {
    notice.textContent = whyEmpty(next);
    notice.hidden = notice.textContent === "";
    history.hidden = next.modes.length === 0 && next.events.length === 0;
    [timeline, modes, transitions, events].forEach((part) => part.update(next));
  }

  function destroy() {
    timeline.destroy();
    element.remove();
  }

  container.append(element);
  update(view);
  return { update, destroy };
}

function whyEmpty(view) {
  const isLive = "steady" in view;
  if (view.samples === 0) return isLive ? "Waiting for the first sample." : "This stream has no samples.";
  if (view.warmUpLeft > 0) return `Warming up: the detector needs about ${count(view.warmUpLeft, "more sample")}.`;
  if (!view.trace.min[0]?.length) return "The charts appear with the next sample.";
  if (view.modes.length > 0) return "";
  return isLive ? "No mode is known yet." : "No mode was found. The recording may be too short for this detector.";
}
