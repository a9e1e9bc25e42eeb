import { el } from "./dom.js";
import { timeAt } from "./positions.js";
import { showStream } from "./stream.js";
import { count, duration } from "./words.js";

const report = JSON.parse(document.getElementById("data").textContent);
const summary = el("p", { class: "summary" });
const stage = el("div");
let shown;

function show(view) {
  shown?.destroy();
  shown = showStream(stage, view);
  const { trace } = view;
  const seconds = (timeAt(trace, trace.end - 1) - timeAt(trace, trace.from)) / 1000;
  const changes = view.transitions.reduce((sum, transition) => sum + transition.count, 0);
  const parts = [
    count(view.modes.length, "mode"),
    count(changes, "change"),
    count(view.channels.length, "channel"),
    count(view.samples, "sample") + (seconds > 0 ? ` over ${duration(seconds)}` : ""),
  ];
  summary.textContent = parts.join(" · ");
}

function picker({ streams }) {
  if (streams.length === 1 && streams[0].key === "default") return null;
  const options = streams.map((view) => el("option", {}, `${view.key} (${count(view.modes.length, "mode")})`));
  const select = el("select", { onchange: () => show(streams[select.selectedIndex]) }, options);
  return el("label", { class: "picker" }, el("span", { class: "muted" }, "Stream"), select);
}

function warnings({ warnings, streamsLeftOut }) {
  const all = streamsLeftOut
    ? [...warnings, `This report leaves out ${count(streamsLeftOut, "more stream")}.`]
    : warnings;
  const items = all.map((text) => el("li", {}, text));
  return all.length > 0 && el("ul", { class: "notice warnings", "aria-label": "Warnings" }, items);
}

function settings({ settings }) {
  const entries = settings.map(({ name, value }) => el("div", {}, el("dt", {}, name), el("dd", {}, value)));
  return el("section", { class: "card" }, el("h2", {}, "Settings"), el("dl", { class: "settings" }, entries));
}

const heading = el("div", {}, el("p", { class: "brand" }, "modewatch report"), el("h1", {}, report.title), summary);
const header = el("header", { class: "report-head" }, heading, report.streams.length > 0 && picker(report));
document.body.append(el("main", { class: "report" }, header, warnings(report), stage, settings(report)));
if (report.streams.length > 0) show(report.streams[0]);
else stage.append(el("p", { class: "notice" }, "The input has no samples."));
