// Fetches again when asked, but one request at a time, and the less often the longer the service takes to answer.

const LEAST_PAUSE_MILLIS = 700;
const PAUSE_PER_ANSWER = 3;

/** Returns `{soon(), now(), stop()}`. `now` skips the pause, and drops any answer that was asked for earlier. */
export function refetcher(fetchOnce, onAnswer, onError) {
  let latest = 0;
  let busy = false;
  let wanted = false;
  let stopped = false;
  let pause;

  async function now() {
    if (stopped) return;
    const turn = ++latest;
    const began = performance.now();
    clearTimeout(pause);
    busy = true;
    wanted = false;
    const deliver = await fetchOnce().then(
      (answer) => () => onAnswer(answer),
      (error) => () => onError(error),
    );
    if (stopped || turn !== latest) return;
    pause = setTimeout(resume, Math.max(LEAST_PAUSE_MILLIS, PAUSE_PER_ANSWER * (performance.now() - began)));
    deliver();
  }

  function resume() {
    busy = false;
    if (wanted) now();
  }

  return {
    now,
    soon() {
      wanted = true;
      if (!busy) now();
    },
    stop() {
      stopped = true;
      clearTimeout(pause);
    },
  };
}
