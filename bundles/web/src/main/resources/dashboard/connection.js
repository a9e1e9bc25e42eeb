// Keeps the stream of server-sent events open, and says when it is not.
import { EVENTS, fetchStatuses } from "./api.js";
import { askForToken } from "./sign-in.js";

const RETRY_MILLIS = 2000;
// Statuses come every second. A pulled cable raises no error, so silence has to count as one.
const SILENCE_MILLIS = 10_000;

/** Calls `onStatuses(list)` about once a second, and `onState("live" | "lost" | "locked", lastHeard)`. */
export async function connect({ onStatuses, onState }) {
  let lastHeard = null;

  function hear(statuses) {
    lastHeard = new Date();
    onState("live", lastHeard);
    onStatuses(statuses);
  }

  for (;;) {
    try {
      // An EventSource does not tell why it failed, so a plain request finds out whether a token is needed.
      hear(await fetchStatuses());
      if ((await listen(hear)) === "hidden") {
        await shownAgain();
        continue;
      }
    } catch (error) {
      if (error.status === 401) {
        onState("locked", lastHeard);
        await askForToken();
        continue;
      }
    }
    onState("lost", lastHeard);
    await new Promise((resume) => setTimeout(resume, RETRY_MILLIS));
  }
}

/** Listens until the stream breaks or the tab is hidden: a browser has only six connections for all tabs of a host. */
function listen(hear) {
  if (document.hidden) return Promise.resolve("hidden");
  return new Promise((resolve) => {
    const source = new EventSource(EVENTS);
    const broken = () => end("broken");
    const hidden = () => end("hidden");
    let watchdog = setTimeout(broken, SILENCE_MILLIS);

    function end(cause) {
      source.close();
      clearTimeout(watchdog);
      document.removeEventListener("visibilitychange", hidden);
      resolve(cause);
    }

    document.addEventListener("visibilitychange", hidden);
    source.addEventListener("error", broken);
    source.addEventListener("status", ({ data }) => {
      clearTimeout(watchdog);
      watchdog = setTimeout(broken, SILENCE_MILLIS);
      hear(JSON.parse(data));
    });
  });
}

function shownAgain() {
  return new Promise((resolve) => document.addEventListener("visibilitychange", resolve, { once: true }));
}
