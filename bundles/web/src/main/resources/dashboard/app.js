// Shows the page that the address names, and passes on to it what the service reports.
import { connect } from "./connection.js";
import { overviewPage } from "./overview-page.js";
import { notice, setText } from "./parts.js";
import { pipelinePage } from "./pipeline-page.js";
import { currentRoute, pipelineLink } from "./routes.js";
import { streamPage } from "./stream-page.js";
import { el } from "./views/dom.js";

const main = document.getElementById("page");
const SIGNALS = {
  live: ["Live", "good"],
  lost: ["Offline", "bad"],
  locked: ["Signed out", "warn"],
};

let statuses = null;
let route;
/** `{element, update(statuses), destroy()}` */
let page = null;

function pageFor({ pipeline, key }) {
  if (pipeline === null) return overviewPage();
  return key === null ? pipelinePage(pipeline) : streamPage(pipeline, key);
}

function showTrail({ pipeline, key }) {
  const steps = [["Overview", "#/"]];
  if (pipeline !== null) steps.push([pipeline, pipelineLink(pipeline)]);
  if (key !== null) steps.push([key === "default" ? "Stream" : key, location.hash]);
  const links = steps.map(([text, href]) => el("a", { href }, text));
  links.at(-1).setAttribute("aria-current", "page");
  document.getElementById("trail").replaceChildren(...links);
  document.title = [key !== "default" && key, pipeline, "modewatch"].filter(Boolean).join(" · ");
}

function closePage(...content) {
  page?.destroy();
  page = null;
  main.replaceChildren(...content);
}

function refresh() {
  if (statuses === null) return;
  if (route.pipeline !== null && !statuses.some(({ name }) => name === route.pipeline)) {
    if (!main.querySelector(".missing")) {
      const text = `The configuration has no pipeline called “${route.pipeline}”.`;
      closePage(el("div", { class: "missing" }, notice("No such pipeline", text)));
    }
    return;
  }
  if (page === null) {
    page = pageFor(route);
    main.replaceChildren(page.element);
  }
  page.update(statuses);
}

function navigate() {
  route = currentRoute();
  showTrail(route);
  closePage(notice("Connecting", "Waiting for the service to answer."));
  refresh();
}

function showConnection(state, lastHeard) {
  const [text, tone] = SIGNALS[state];
  const signal = document.getElementById("connection");
  setText(signal, text);
  signal.className = `signal ${tone}`;
  const lost = document.getElementById("lost");
  const age = lastHeard ? ` This page is as of ${lastHeard.toLocaleTimeString()}.` : "";
  setText(lost, state === "lost" ? `The connection to the service is lost.${age} Trying again…` : "");
  lost.hidden = state !== "lost";
  main.classList.toggle("stale", state === "lost");
}

addEventListener("hashchange", () => {
  navigate();
  scrollTo(0, 0);
  main.querySelector("h1")?.focus({ preventScroll: true });
});
navigate();
connect({
  onState: showConnection,
  onStatuses(latest) {
    statuses = latest;
    refresh();
  },
});
