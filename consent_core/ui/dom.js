// Builds elements. Text is only ever set as text, so names are never read as markup.
/** @typedef {Node | string | number | false | null | undefined} Child What is false or empty is left out. */
/** @typedef {Child | readonly (Child | readonly (Child | readonly (Child | readonly Child[])[])[])[]} Children */
/**
 * @typedef {{onclick?: (event: MouseEvent) => unknown, onkeydown?: (event: KeyboardEvent) => unknown,
 *   onpointerdown?: (event: PointerEvent) => unknown} & Record<string, unknown>} Attributes
 */

/** @type {(children: Children[]) => (Node | string)[]} */
const present = (children) =>
  children.flat(4).flatMap((child) => (typeof child === "number" ? String(child) : child || []));

/** @type {<Built extends Element>(node: Built, attributes: Attributes, children: Children[]) => Built} */
const build = (node, attributes, children) => {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) Object.assign(node, { [name]: value });
    else if (value !== false && value !== undefined) node.setAttribute(name, String(value));
  }
  node.append(...present(children));
  return node;
};
/** @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes?: Attributes, ...children: Children[]) => HTMLElementTagNameMap[Tag]} */
const html = (tag, attributes = {}, ...children) => build(document.createElement(tag), attributes, children);
/** @type {<Tag extends keyof SVGElementTagNameMap>(tag: Tag, attributes?: Attributes, ...children: Children[]) => SVGElementTagNameMap[Tag]} */
const shape = (tag, attributes = {}, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @type {(node: Element) => boolean} Some browsers lay out what a closed block holds, so a box is not enough. */
const isShown = (node) => node.getClientRects().length > 0 && !node.closest("details:not([open]) > :not(summary)");

/** @type {(within: Element, selector: string, scroll?: boolean) => void} */
const focusOn = (within, selector, scroll = false) =>
  /** @type {HTMLElement?} */ (within.querySelector(selector))?.focus({ preventScroll: !scroll });

/**
 * Replaces a node's children, and gives the focus back to the one with the same data-id.
 * @param {Element} node
 * @param {Children[]} children
 */
function refill(node, ...children) {
  const focused = node.contains(document.activeElement) && document.activeElement?.getAttribute("data-id");
  node.replaceChildren(...present(children));
  if (focused) focusOn(node, `[data-id="${focused}"]`);
}

// For a click that puts something else under the finger: drops the second half of a double tap.
// Phones do not all count taps in event.detail, so it goes by time and place.
/** @param {MouseEvent} first */
function ignoreSecondTap(first) {
  if (!first.detail) return; // The keyboard.
  const drop = (/** @type {MouseEvent} */ next) => {
    const near = Math.hypot(next.clientX - first.clientX, next.clientY - first.clientY) < 24;
    if (next.detail && near && next.timeStamp - first.timeStamp < 400) {
      next.preventDefault();
      next.stopImmediatePropagation();
    } else removeEventListener("click", drop, true);
  };
  addEventListener("click", drop, true);
}
