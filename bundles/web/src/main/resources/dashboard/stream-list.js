// Keeps the streams of some pipelines up to date.
import { pipelineApi } from "./api.js";
import { answers } from "./health.js";
import { refetcher } from "./refetch.js";

/** Returns `{update(statuses), destroy()}`, and calls `onChange(streams, loading)`; each stream has its `status`. */
export function watchStreams(onChange) {
  const pipelines = new Map();

  function report() {
    const all = [...pipelines.values()];
    onChange(
      all.flatMap(({ status, streams }) =>
        (streams ?? []).map((stream) => ({ ...stream, status, id: `${status.name}/${stream.key}` })),
      ),
      all.some(({ status, streams }) => streams === null && status.keys > 0 && answers(status)),
    );
  }

  function watch(name) {
    const pipeline = { streams: null };
    const keep = (streams) => {
      pipeline.streams = streams;
      report();
    };
    // The last list stays when a pipeline does not answer: its state says why.
    pipeline.fetcher = refetcher(pipelineApi(name).streams, keep, report);
    return pipeline;
  }

  return {
    update(statuses) {
      for (const [name, { fetcher }] of pipelines) {
        if (!statuses.some((status) => status.name === name)) {
          fetcher.stop();
          pipelines.delete(name);
        }
      }
      for (const status of statuses) {
        if (!pipelines.has(status.name)) pipelines.set(status.name, watch(status.name));
        const pipeline = pipelines.get(status.name);
        pipeline.status = status;
        if (answers(status)) pipeline.fetcher.soon();
      }
      report();
    },
    destroy: () => pipelines.forEach(({ fetcher }) => fetcher.stop()),
  };
}
