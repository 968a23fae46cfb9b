// A lesson as slides: each fills the screen, and the keys work wherever the focus is.

/** @type {WeakMap<Element, {slide: string, zoom: number}>} */
const fitted = new WeakMap();

/** @param {Shown} screen */
function enlivenLesson(screen) {
  const { root } = screen;
  if (!fitted.has(root)) {
    fitted.set(root, { slide: "", zoom: 1 });
    addEventListener("resize", () => fitSlide(root));
    addEventListener("keydown", (event) => turnByKey(root, event));
    // A dial or a menu that kept the focus would take the clicker's keys.
    root.addEventListener("change", ({ target }) => root.querySelector(".cc-slides") && target instanceof HTMLElement && target.blur());
    // The button that was clicked to begin now leaves the slides, and Space would press it.
    root.addEventListener("click", ({ target, detail }) => detail && target instanceof HTMLElement && target.matches("[data-do^='slides:']") && target.blur());
  }
  fitSlide(root);
  drawStillMaps(screen);
}

/**
 * The largest type at which all is on the screen. While a dial turns it only shrinks, so nothing jumps about.
 * @param {HTMLElement} root
 */
function fitSlide(root) {
  const step = root.querySelector(".cc-slides")?.getAttribute("data-slide"), before = fitted.get(root);
  const slide = step ? `${step} ${innerWidth} ${innerHeight}` : "", least = innerWidth < 640 ? 0.85 : 0.6;
  let zoom = !step ? 1 : before?.slide === slide ? before.zoom : Math.max(1, innerWidth / 1000);
  root.style.setProperty("zoom", step ? String(zoom) : "");
  while (step && zoom > least && root.scrollHeight > root.clientHeight + 1) root.style.setProperty("zoom", String((zoom *= 0.96)));
  fitted.set(root, { slide, zoom });
}

/** @param {HTMLElement} root @param {KeyboardEvent} event */
function turnByKey(root, event) {
  /** @type {HTMLElement?} */
  const button = root.querySelector(`[data-turn="${CSS.escape(event.key)}"]`);
  if (!button || !root.isConnected || !root.querySelector(".cc-slides") || event.defaultPrevented) return;
  event.preventDefault();
  button.click();
}
