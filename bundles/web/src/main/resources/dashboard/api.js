// The service's HTTP API. A failed call rejects with the service's own words, and its `status` if it answered.

const ROOT = "api/v1";

export const EVENTS = `${ROOT}/events`;

async function call(method, path, body) {
  const request =
    method === "GET"
      ? { signal: AbortSignal.timeout(20_000) }
      : { method, headers: { "Content-Type": "application/json" }, body: JSON.stringify(body ?? {}) };
  let response, text;
  try {
    response = await fetch(ROOT + path, request);
    text = await response.text();
  } catch (cause) {
    throw new Error("The service does not answer.", { cause });
  }
  const answer = text && response.headers.get("Content-Type")?.includes("json") ? JSON.parse(text) : null;
  if (!response.ok) {
    const error = new Error(answer?.error ?? `The service answered with status ${response.status}.`);
    throw Object.assign(error, { status: response.status });
  }
  return answer;
}

export const signIn = (token) => call("POST", "/session", { token });

export const fetchStatuses = () => call("GET", "/pipelines");

export const fetchPlugins = () => call("GET", "/plugins");

export function pipelineApi(name) {
  const path = `/pipelines/${encodeURIComponent(name)}`;
  return {
    streams: () => call("GET", `${path}/streams`),
    swap: (wish) => call("POST", `${path}/swap`, wish),
    rollback: () => call("POST", `${path}/rollback`),
    shadow: (wish) => call("PUT", `${path}/shadow`, wish),
    compare: () => call("GET", `${path}/shadow`),
    dropShadow: () => call("DELETE", `${path}/shadow`),
    promote: () => call("POST", `${path}/promote`),
  };
}

export function streamApi(pipeline, key) {
  const path = (rest) => `/pipelines/${encodeURIComponent(pipeline)}/${rest}?${new URLSearchParams({ key })}`;
  return {
    view: () => call("GET", path("stream")),
    rename: (id, name) => call("PUT", path(`modes/${id}/name`), { name }),
    merge: (first, second) => call("POST", path(`modes/${first}/merge`), { with: second }),
    learn: (on) => call("PUT", path("learning"), { on }),
  };
}
