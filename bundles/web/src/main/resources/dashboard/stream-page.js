// One stream, live: the same views as in a report, with the means to name and merge modes.
import { streamApi } from "./api.js";
import { answers, currentMode, signal, streamHealth, troubles } from "./health.js";
import { capitalised, notice, outcomeLine, redraw, setText, title } from "./parts.js";
import { refetcher } from "./refetch.js";
import { pipelineLink } from "./routes.js";
import { streamName } from "./stream-columns.js";
import { el } from "./views/dom.js";
import { showStream } from "./views/stream.js";

// An idle stream is fetched too, though seldom: someone else may rename its modes.
const IDLE_REFETCH_MILLIS = 5000;

export function streamPage(pipeline, key) {
  const api = streamApi(pipeline, key);
  const heading = title(key);
  const mode = el("span", { id: "current-mode" });
  const state = el("span", {});
  const trouble = el("div", {});
  const absent = el("div", {}, notice("Loading", ""));
  const content = el("div", {});
  const outcome = outcomeLine();
  const learning = el("input", { type: "checkbox", id: "learning", onchange: setLearning });
  const learningLabel = el("label", { class: "switch", hidden: "" }, learning, "Learn new modes");
  const fetcher = refetcher(api.view, show, (error) => explain("Nothing to show", capitalised(error.message)));
  let status;
  let view = null;
  let shown = null;
  let fetchedAt = 0;
  let switching = false;

  const thenRefetch =
    (action) =>
    async (...values) => {
      await action(...values);
      await fetcher.now();
    };

  async function setLearning() {
    switching = true;
    await outcome.run(() => api.learn(learning.checked));
    switching = false;
    await fetcher.now();
  }

  function explain(...words) {
    // What was last seen says more than a placeholder would.
    redraw(absent, [shown === null, ...words], ([alone, what, why]) =>
      alone ? notice(what, why) : el("p", { class: "trouble warn" }, `This is not up to date. ${why}`),
    );
  }

  function show(latest) {
    view = latest;
    redraw(absent, null, () => []);
    if (shown) shown.update(view);
    else shown = showStream(content, view, { rename: thenRefetch(api.rename), merge: thenRefetch(api.merge) });
    redraw(mode, { mode: view.mode, name: view.modes.find(({ id }) => id === view.mode)?.name }, currentMode);
    mode.hidden = view.mode === 0;
    redraw(state, streamHealth(view, status), signal);
    learningLabel.hidden = false;
    if (!switching) learning.checked = view.learning;
  }

  const tools = el(
    "div",
    { class: "buttons" },
    learningLabel,
    el("a", { href: pipelineLink(pipeline) }, "Stages and health"),
  );
  const head = el("div", { class: "page-head" }, heading, mode, state, tools);
  return {
    element: el("div", {}, head, outcome.element, trouble, absent, content),
    update(statuses) {
      const before = status;
      status = statuses.find(({ name }) => name === pipeline);
      setText(heading, streamName(key, status));
      redraw(trouble, { state: status.state, reason: status.reason, warnings: [] }, troubles);
      if (view) redraw(state, streamHealth(view, status), signal);
      if (!answers(status)) {
        explain("Not running", `The pipeline’s state is “${status.state}”.`);
      } else if (status.keys === 0) {
        explain("No samples yet", "This page fills as soon as the first ones arrive.");
      } else if (JSON.stringify(status) !== JSON.stringify(before) || Date.now() - fetchedAt > IDLE_REFETCH_MILLIS) {
        fetchedAt = Date.now();
        fetcher.soon();
      }
    },
    destroy() {
      fetcher.stop();
      shown?.destroy();
    },
  };
}
