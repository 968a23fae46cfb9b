// Builds elements. Text is only ever set as text, so names are never read as markup.
function build(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node[name] = value;
    else if (value !== false && value !== undefined) node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}
const html = (tag, attributes = {}, ...children) => build(document.createElement(tag), attributes, children);
const shape = (tag, attributes = {}, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

// Replaces a node's children, and gives the focus back to the one with the same data-id.
function refill(node, ...children) {
  const focused = node.contains(document.activeElement) && document.activeElement.dataset.id;
  node.replaceChildren(...children.flat(Infinity).filter(Boolean));
  if (focused) node.querySelector(`[data-id="${focused}"]`)?.focus({ preventScroll: true });
}

// For a click that puts something else under the finger: drops the second half of a double tap.
// Phones do not all count taps in event.detail, so it goes by time and place.
function ignoreSecondTap(first) {
  if (!first.detail) return; // The keyboard.
  const drop = (next) => {
    const near = Math.hypot(next.clientX - first.clientX, next.clientY - first.clientY) < 24;
    if (next.detail && near && next.timeStamp - first.timeStamp < 400) {
      next.preventDefault();
      next.stopImmediatePropagation();
    } else removeEventListener("click", drop, true);
  };
  addEventListener("click", drop, true);
}
