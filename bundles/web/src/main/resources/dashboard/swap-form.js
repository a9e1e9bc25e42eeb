// The form that swaps a stage or tries one in the shadow. Only the user's own choices rebuild its fields.
import { fetchPlugins } from "./api.js";
import { capitalised, outcomeLine } from "./parts.js";
import { settingField } from "./setting-field.js";
import { parseStage } from "./stages-card.js";
import { el } from "./views/dom.js";

const STAGES = ["detector", "symbolizer", "metric", "metachange"];
const NO_METACHANGE = { kind: "metachange", name: "none", description: "No metachange stage.", settings: [] };

const option = (value, text) => el("option", { value }, text);
const labelled = (text, input) => el("div", { class: "field" }, el("label", { for: input.id }, text), input);

export function swapForm(api) {
  let plugins = null;
  let stages = {};
  let fields = [];
  let asked = false;

  const stage = el("select", { id: "stage", onchange: showPlugins }, ...STAGES.map((s) => option(s, capitalised(s))));
  const plugin = el("select", { id: "plugin", required: "", onchange: showSettings });
  const description = el("p", { class: "hint" });
  const settings = el("div", { class: "setting-list" });
  // First, so that Enter in a field does the harmless thing.
  const shadow = el("button", { type: "submit", id: "try" }, "Try in shadow");
  const swap = el("button", { type: "submit", id: "swap", class: "primary" }, "Swap now");
  const outcome = outcomeLine();

  const offered = () => (plugins ?? []).filter(({ kind }) => kind === stage.value);

  function showPlugins() {
    const names = offered().map(({ name }) => name);
    const inUse = parseStage(stages[stage.value]).plugin;
    plugin.replaceChildren(...names.map((name) => option(name, name)));
    if (names.includes(inUse)) plugin.value = inUse;
    shadow.disabled = stage.value === "metachange";
    showSettings();
  }

  function showSettings() {
    const chosen = offered().find(({ name }) => name === plugin.value);
    const inUse = parseStage(stages[stage.value]);
    const present = inUse.plugin === plugin.value ? inUse.settings : new Map();
    description.textContent = chosen?.description ?? "No plugin of this kind is installed.";
    fields = (chosen?.settings ?? []).map((setting) => settingField(setting, present.get(setting.key)));
    settings.replaceChildren(...fields.map(({ element }) => element));
  }

  function submit(event) {
    event.preventDefault();
    const changed = Object.fromEntries(fields.flatMap((field) => field.entries()));
    const wish = { stage: stage.value, plugin: plugin.value, settings: changed };
    if (event.submitter === swap) outcome.run(() => api.swap(wish), `The ${wish.stage} is now ${wish.plugin}.`);
    else outcome.run(() => api.shadow(wish), `The candidate ${wish.plugin} runs in the shadow.`);
  }

  async function load() {
    asked = true;
    try {
      plugins = [...(await fetchPlugins()), NO_METACHANGE];
      showPlugins();
    } catch (error) {
      description.textContent = error.message;
      asked = false;
    }
  }

  return {
    element: el(
      "form",
      { class: "card", id: "change", "aria-labelledby": "change-title", onsubmit: submit },
      el("div", { class: "card-head" }, el("h2", { id: "change-title" }, "Change a stage")),
      el("div", { class: "field-pair" }, labelled("Stage", stage), labelled("Plugin", plugin)),
      description,
      settings,
      el(
        "div",
        { class: "form-foot" },
        el("p", { class: "hint" }, "A shadow sees the same samples, but sends no events."),
        el("div", { class: "buttons" }, shadow, swap),
      ),
      outcome.element,
    ),
    update(status) {
      stages = status.stages;
      if (!asked) load();
    },
  };
}
