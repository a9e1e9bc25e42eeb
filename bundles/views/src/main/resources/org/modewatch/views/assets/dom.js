/**
 * Builds an element. Strings and numbers among the children become text, never markup; lists are flattened; null,
 * undefined and false are left out. Attributes named on… are listeners, and `style` is an object of CSS properties.
 */
export function el(tag, attributes, ...children) {
  return fill(dress(document.createElement(tag), attributes), ...children);
}

/** Like el(), for drawings. */
export function svg(tag, attributes, ...children) {
  return fill(dress(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes), ...children);
}

/** Replaces an element's children. The focus stays with whichever new child has the same `data-key`. */
export function fill(element, ...children) {
  const key = element.contains(document.activeElement) ? document.activeElement.dataset.key : undefined;
  element.replaceChildren(...children.flat(Infinity).filter((child) => child != null && child !== false));
  if (key !== undefined) {
    element.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
  }
  return element;
}

/** Returns a test of whether a value differs from the one tested before, to redraw only what changed. */
export function changeTest() {
  let before;
  return (value) => before !== (before = JSON.stringify(value));
}

function dress(element, attributes) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (value == null || value === false) continue;
    if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), value);
    } else if (name === "style") {
      // The content security policy forbids style attributes, but not this.
      Object.entries(value).forEach(([property, setting]) => element.style.setProperty(property, setting));
    } else {
      element.setAttribute(name, value === true && !name.startsWith("aria-") ? "" : value);
    }
  }
  return element;
}
