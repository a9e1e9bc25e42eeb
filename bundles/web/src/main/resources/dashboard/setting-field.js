// A form field made from the description of a plugin's setting.
import { el } from "./views/dom.js";

const asText = (value) => [value ?? ""].flat().join(",");

function control({ type, options, min, max }, standard) {
  if (type === "choice" || type === "boolean") {
    const choices = new Set([standard, ...(type === "boolean" ? ["true", "false"] : options)]);
    return el("select", {}, ...[...choices].map((choice) => el("option", { value: choice }, choice)));
  }
  if (type === "integer" || type === "number") {
    const step = type === "integer" ? "1" : "any";
    return el("input", { type: "number", step, min: asText(min), max: asText(max), placeholder: standard });
  }
  return el("input", { type: "text", spellcheck: "false", placeholder: standard });
}

/** Returns `{element, entries()}`. Only a value that differs from the default gives a `[key, value]` entry. */
export function settingField(setting, present) {
  const standard = asText(setting.default);
  const input = control(setting, standard);
  const id = `setting-${setting.key}`;
  input.id = id;
  input.setAttribute("aria-describedby", `${id}-help`);
  input.value = present ?? standard;
  const help = setting.type === "list" ? `${setting.description} Separate items with commas.` : setting.description;
  return {
    element: el(
      "div",
      { class: "setting" },
      el("label", { for: id }, setting.key),
      input,
      el("p", { class: "hint", id: `${id}-help` }, help),
    ),
    entries() {
      const value = input.value.trim();
      return value === "" || value === standard ? [] : [[setting.key, value]];
    },
  };
}
