import { signIn } from "./api.js";
import { outcomeLine } from "./parts.js";
import { el } from "./views/dom.js";

/** Asks for the service's token until it is accepted. The page keeps nothing: the service sets a cookie. */
export function askForToken() {
  return new Promise((resolve) => {
    const token = el("input", { id: "token", type: "password", autocomplete: "current-password", required: "" });
    const outcome = outcomeLine();
    const form = el(
      "form",
      {},
      el("h2", { id: "sign-in-title" }, "Sign in"),
      el("p", { class: "muted" }, "This service asks for its token, the one under web in its configuration."),
      el("div", { class: "field" }, el("label", { for: "token" }, "Token"), token),
      outcome.element,
      el("button", { type: "submit", class: "primary" }, "Sign in"),
    );
    const dialog = el("dialog", { class: "sign-in", "aria-labelledby": "sign-in-title" }, form);
    let accepted = false;

    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      accepted = await outcome.run(() => signIn(token.value.trim()));
      if (accepted) dialog.close();
      else token.select();
    });
    dialog.addEventListener("close", () => {
      if (accepted) {
        dialog.remove();
        resolve();
      } else {
        dialog.showModal();
      }
    });
    document.body.append(dialog);
    dialog.showModal();
  });
}
