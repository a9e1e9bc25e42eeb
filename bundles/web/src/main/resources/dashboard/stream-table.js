// The table of streams, with search, order and pages. Only one page of rows is ever in the document.
import { arrange, notice, redraw, setText } from "./parts.js";
import { currentQuery, keepInAddress } from "./routes.js";
import { COLUMNS, searchText } from "./stream-columns.js";
import { watchStreams } from "./stream-list.js";
import { stateTally } from "./state-tally.js";
import { el } from "./views/dom.js";
import { whole } from "./views/words.js";

const NO_SAMPLES = ["No samples yet", "A stream appears here with its first sample."];
const NO_MATCH = ["Nothing matches", "The search looks at streams, pipelines, modes and states."];

/** Returns `{element, update(statuses), destroy()}`. */
export function streamTable({ withPipeline, pageSize }) {
  const columns = COLUMNS.filter(({ id }) => withPipeline || id !== "pipeline");
  const query = currentQuery();
  let sorted = columns.find(({ id }) => id === query.get("sort")) ?? columns[0];
  let descending = query.get("order") === "desc";
  let page = Math.max(1, Number.parseInt(query.get("page")) || 1);
  let pages = 1;
  let streams = [];
  let loading = true;
  let rows = new Map();

  const search = el("input", {
    type: "search",
    placeholder: "Search streams, modes, states",
    "aria-label": "Search streams",
    oninput: () => turnTo(1),
  });
  search.value = query.get("q") ?? "";
  const headers = columns.map((column) =>
    el(
      "th",
      { scope: "col", class: `of-${column.id}` },
      el("button", { type: "button", onclick: () => sortBy(column) }, column.label),
    ),
  );
  const body = el("tbody", {});
  const table = el("table", { class: "stream-table" }, el("thead", {}, el("tr", {}, ...headers)), body);
  const empty = el("div", {});
  const range = el("span", { class: "muted range" });
  const previous = el("button", { type: "button", onclick: () => turnTo(Math.max(1, page - 1)) }, "Previous");
  const next = el("button", { type: "button", onclick: () => turnTo(Math.min(pages, page + 1)) }, "Next");
  const pager = el("nav", { class: "buttons", "aria-label": "Pages" }, previous, next);

  const tally = stateTally((state) => {
    search.value = search.value === state ? "" : state;
    turnTo(1);
  });

  function sortBy(column) {
    descending = column === sorted && !descending;
    sorted = column;
    turnTo(1);
  }

  function turnTo(wanted) {
    page = wanted;
    keepInAddress({
      q: search.value,
      sort: sorted !== columns[0] && sorted.id,
      order: descending && "desc",
      page: page > 1 && page,
    });
    render();
  }

  function matching() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    return streams
      .filter((stream) => words.every((word) => searchText(stream).includes(word)))
      .sort((a, b) => (descending ? -1 : 1) * sorted.compare(a, b) || columns[0].compare(a, b));
  }

  function showRows(shown) {
    const newRow = () => el("tr", {}, ...columns.map(({ id }) => el("td", { class: `of-${id}` })));
    rows = new Map(shown.map(({ id }) => [id, rows.get(id) ?? newRow()]));
    for (const stream of shown) {
      const { cells } = rows.get(stream.id);
      columns.forEach((column, i) => redraw(cells[i], column.data(stream), column.show ?? String));
    }
    arrange(body, [...rows.values()]);
  }

  function render() {
    const found = matching();
    pages = Math.max(1, Math.ceil(found.length / pageSize));
    if (!loading) page = Math.min(page, pages);
    const first = (page - 1) * pageSize;
    const shown = found.slice(first, first + pageSize);
    showRows(shown);
    headers.forEach((header, i) => {
      header.ariaSort = columns[i] !== sorted ? null : descending ? "descending" : "ascending";
    });
    const lack = loading ? ["Loading", ""] : streams.length > 0 ? NO_MATCH : NO_SAMPLES;
    redraw(empty, shown.length > 0 ? null : lack, (words) => words && notice(...words));
    table.hidden = shown.length === 0;
    pager.hidden = pages === 1;
    // Not `disabled`, which would drop the focus on the last page.
    previous.ariaDisabled = page === 1;
    next.ariaDisabled = page === pages;
    const some = pages > 1 ? `${whole(first + 1)}–${whole(first + shown.length)}` : whole(shown.length);
    const all = pages > 1 ? found.length : streams.length;
    setText(range, shown.length === all ? "" : `${some} of ${whole(all)}`);
  }

  const list = watchStreams((latest, stillLoading) => {
    streams = latest;
    loading = stillLoading;
    tally.update(streams);
    search.hidden = streams.length <= 1 && search.value === "" && search !== document.activeElement;
    // Rows keep their places while someone is about to pick one.
    if (!loading && body.querySelector("a:hover, a:focus")) {
      const byId = new Map(streams.map((stream) => [stream.id, stream]));
      showRows([...rows.keys()].flatMap((id) => byId.get(id) ?? []));
    } else {
      render();
    }
  });

  const element = el(
    "section",
    { class: "block", id: "streams" },
    el("div", { class: "block-head" }, el("h2", {}, "Streams"), search, tally.element, range, pager),
    el("div", { class: "card flush" }, table, empty),
  );
  return { element, ...list };
}
