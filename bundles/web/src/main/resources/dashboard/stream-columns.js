// The columns of the table of streams: what each shows, and how it sorts.
import { currentMode, lastSample, signal, streamHealth } from "./health.js";
import { streamLink } from "./routes.js";
import { el } from "./views/dom.js";
import { whole } from "./views/words.js";

const collator = new Intl.Collator("en", { numeric: true });
const byText = (text) => (a, b) => collator.compare(text(a), text(b));
const byNumber = (value) => (a, b) => value(a) - value(b);
const health = (stream) => streamHealth(stream, stream.status);
const modeName = ({ mode, name }) => (mode === 0 ? "" : name);

/** A pipeline without keys has one stream, which people know by the pipeline's name. */
export const streamName = (key, status) => (key === "default" && status.keys <= 1 ? status.name : key);

const nameOf = ({ key, status }) => streamName(key, status);

export const searchText = (stream) =>
  [nameOf(stream), stream.status.name, modeName(stream), health(stream).text].join("\n").toLowerCase();

export const COLUMNS = [
  {
    id: "stream",
    label: "Stream",
    data: (stream) => ({ href: streamLink(stream.status.name, stream.key), text: nameOf(stream) }),
    show: ({ href, text }) => el("a", { href, title: text }, text),
    compare: byText(nameOf),
  },
  {
    id: "pipeline",
    label: "Pipeline",
    data: ({ status }) => status.name,
    compare: byText(({ status }) => status.name),
  },
  {
    id: "mode",
    label: "Mode",
    data: ({ mode, name }) => ({ mode, name }),
    show: currentMode,
    compare: byText(modeName),
  },
  { id: "state", label: "State", data: health, show: signal, compare: byNumber((stream) => health(stream).rank) },
  {
    id: "samples",
    label: "Samples",
    data: ({ samples }) => whole(samples),
    compare: byNumber(({ samples }) => samples),
  },
  {
    id: "idle",
    label: "Last sample",
    data: ({ idleSeconds }) => lastSample(idleSeconds),
    compare: byNumber(({ idleSeconds }) => Math.floor(idleSeconds ?? Number.MAX_SAFE_INTEGER)),
  },
];
