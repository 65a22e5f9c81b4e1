// Fit and zoom for drawings: by the buttons, by Ctrl and the wheel, and by dragging.
"use strict";

/**
 * @param {Element} frame
 * @param {number} factor 0 fits the drawing again.
 * @returns {void}
 */
function zoom(frame, factor) {
  const [picture, scroller] = [frame.querySelector("svg"), frame.querySelector(".scroll")];
  if (!picture || !scroller) return;
  const [x, y] = [scroller.clientWidth / 2, scroller.clientHeight / 2];
  const [left, top] = [(scroller.scrollLeft + x) * factor - x, (scroller.scrollTop + y) * factor - y];
  const width = Math.min(Math.max(picture.clientWidth * factor, 100), 4 * picture.viewBox.baseVal.width);
  picture.style.width = factor === 0 ? "" : `${String(width)}px`;
  frame.classList.toggle("zoomed", factor !== 0);
  scroller.scrollTo(left, top);
}

/**
 * @param {Event} event
 * @param {string} selector
 * @returns {Element | null}
 */
function around(event, selector) {
  return event.target instanceof Element ? event.target.closest(selector) : null;
}

document.addEventListener("click", (event) => {
  const [frame, step] = [around(event, ".zoom"), around(event, "[data-zoom]")?.getAttribute("data-zoom")];
  if (frame && step) zoom(frame, { in: 1.4, out: 1 / 1.4 }[step] ?? 0);
});

document.addEventListener(
  "wheel",
  (event) => {
    const frame = around(event, ".zoom");
    if (!frame || !event.ctrlKey) return;
    event.preventDefault();
    zoom(frame, event.deltaY < 0 ? 1.1 : 1 / 1.1);
  },
  { passive: false },
);

document.addEventListener("pointermove", (event) => {
  if (event.buttons === 1) around(event, ".zoomed .scroll")?.scrollBy(-event.movementX, -event.movementY);
});
