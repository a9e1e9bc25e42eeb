import { el } from "./dom.js";
import { clamp } from "./positions.js";

const SHORTEST_DRAG = 6; // pixels

/** The layer over all charts that follows the pointer, and zooms to what is dragged across. */
export function pointerLayer(zoom, onPoint) {
  const cursor = el("div", { class: "cursor", hidden: true });
  const selection = el("div", { class: "selection", hidden: true });
  const layer = el("div", { class: "pointer-layer" }, selection, cursor);
  const indexAt = (share) => zoom.range.from + share * (zoom.range.end - zoom.range.from);
  let anchor = null;

  function move(event) {
    const share = shareAcross(layer, event);
    cursor.hidden = false;
    cursor.style.left = `${share * 100}%`;
    if (anchor !== null) {
      selection.hidden = false;
      selection.style.left = `${Math.min(anchor, share) * 100}%`;
      selection.style.width = `${Math.abs(anchor - share) * 100}%`;
    }
    onPoint(Math.min(Math.floor(indexAt(share)), zoom.range.end - 1));
  }

  layer.addEventListener("pointermove", move);
  layer.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    anchor = shareAcross(layer, event);
    layer.setPointerCapture(event.pointerId);
    move(event);
  });
  layer.addEventListener("pointerup", (event) => {
    const share = shareAcross(layer, event);
    if (anchor === null || Math.abs(anchor - share) * layer.clientWidth < SHORTEST_DRAG) return;
    zoom.show(indexAt(Math.min(anchor, share)), indexAt(Math.max(anchor, share)));
    anchor = null;
    move(event);
  });
  layer.addEventListener("lostpointercapture", () => {
    anchor = null;
    selection.hidden = true;
  });
  layer.addEventListener("pointerleave", () => {
    cursor.hidden = true;
    onPoint(null);
  });
  layer.addEventListener("dblclick", () => zoom.reset());
  return layer;
}

/** How far across an element the pointer is, from 0 to 1. */
export function shareAcross(element, event) {
  const { left, width } = element.getBoundingClientRect();
  return clamp((event.clientX - left) / width, 0, 1);
}
