// Addresses: #/, #/pipelines/P and #/pipelines/P/stream?key=K. Lists keep their search and order in the query.

function parts() {
  const [path, ...query] = location.hash.slice(1).split("?");
  return { path: path || "/", query: new URLSearchParams(query.join("?")) };
}

/** Returns the `pipeline` and `key` that the address names; either may be null. */
export function currentRoute() {
  const { path, query } = parts();
  const [, pipeline = null, stream] = /^\/pipelines\/([^/]+)(\/stream)?/.exec(path) ?? [];
  return { pipeline, key: stream ? (query.get("key") ?? "default") : null };
}

export const pipelineLink = (pipeline) => `#/pipelines/${pipeline}`;

export const streamLink = (pipeline, key) => `${pipelineLink(pipeline)}/stream?${new URLSearchParams({ key })}`;

export const currentQuery = () => parts().query;

/** Writes the values that are not empty into the address, without a step in the history. */
export function keepInAddress(values) {
  const query = String(new URLSearchParams(Object.entries(values).filter(([, value]) => value)));
  history.replaceState(null, "", `#${parts().path}${query ? "?" : ""}${query}`);
}
