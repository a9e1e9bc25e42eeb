import { changeTest, el, fill } from "./dom.js";

/** The forms on a mode's card that rename and merge it. They outlive updates, and so does what is typed in them. */
export function modeEditor(id, actions) {
  const name = el("input", {
    type: "text",
    name: "name",
    required: true,
    autocomplete: "off",
    "aria-label": `Name of mode ${id}`,
  });
  const other = el("select", { name: "with", required: true, "aria-label": `Mode to merge with mode ${id}` });
  const problem = el("p", { class: "problem", role: "alert" });
  const othersChanged = changeTest();
  let present = "";

  function action(label, confirmation, field, perform, note) {
    const opener = el("button", { type: "button", onclick: () => toggle(true) }, label);
    const form = el(
      "form",
      {
        class: "mode-form",
        hidden: true,
        onsubmit: submit,
        onkeydown: (event) => event.key === "Escape" && toggle(false),
      },
      field,
      el("button", { type: "submit", class: "primary" }, confirmation),
      el("button", { type: "button", onclick: () => toggle(false) }, "Cancel"),
      note && el("p", { class: "hint" }, note),
    );
    function toggle(open) {
      form.hidden = !open;
      problem.textContent = "";
      (open ? field : opener).focus();
      if (open && field === name) {
        name.value = present;
        name.select();
      }
    }
    async function submit(event) {
      event.preventDefault();
      try {
        await perform();
        toggle(false);
      } catch (error) {
        problem.textContent = error.message;
      }
    }
    return { opener, form };
  }

  const rename = actions.rename && action("Rename", "Save", name, () => actions.rename(id, name.value.trim()));
  const merge =
    actions.merge &&
    action(
      "Merge…",
      "Merge",
      other,
      () => actions.merge(id, Number(other.value)),
      "Merged modes cannot be split again.",
    );
  return {
    buttons: [rename?.opener, merge?.opener],
    forms: [rename?.form, merge?.form, problem],
    update(mode, modes) {
      present = mode.name;
      const others = modes.filter((each) => each.id !== id).map((each) => [each.id, each.name]);
      if (!merge || !othersChanged(others)) return;
      const chosen = other.value;
      const option = ([value, text]) =>
        el("option", { value, selected: String(value) === chosen }, `${value} · ${text}`);
      fill(other, el("option", { value: "" }, "Merge with…"), others.map(option));
      merge.opener.hidden = others.length === 0;
    },
  };
}
