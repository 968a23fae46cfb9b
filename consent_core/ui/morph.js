// Turns a node's children into those of some markup. What stays keeps its element, so that styles
// glide, and the focus and open blocks hold. Siblings are matched by data-k, or else in order.
// An element with data-keep is a script's own: it stays, and so does what is in it.

/** @param {Element} node @param {string} markup */
function morph(node, markup) {
  const template = document.createElement("template");
  template.innerHTML = markup;
  morphChildren(node, template.content);
}

const kindOf = (/** @type {Node} */ node) => `${node.nodeName} ${node instanceof Element ? node.getAttribute("data-k") : ""}`;
const isKept = (/** @type {Node} */ node) => node instanceof Element && node.hasAttribute("data-keep");

/** @param {Element} node @param {ParentNode} wanted */
function morphChildren(node, wanted) {
  /** @type {Map<string, ChildNode[]>} */
  const spare = new Map();
  for (const child of node.childNodes) {
    if (!spare.has(kindOf(child))) spare.set(kindOf(child), []);
    if (!isKept(child)) spare.get(kindOf(child))?.push(child);
  }
  const pairs = [...wanted.childNodes].map((child) => ({ old: spare.get(kindOf(child))?.shift(), child }));
  for (const left of spare.values()) left.forEach((child) => child.remove());
  let next = node.firstChild;
  for (const { old, child } of pairs) {
    if (old && old === next) next = next.nextSibling;
    else node.insertBefore(old ?? child, next);
    if (old instanceof Element && child instanceof Element) morphElement(old, child);
    else if (old && old.nodeValue !== child.nodeValue) old.nodeValue = child.nodeValue;
  }
}

/** @param {Element} node @param {Element} wanted */
function morphElement(node, wanted) {
  const [field, model] = /** @type {HTMLInputElement[]} */ ([node, wanted]);
  const before = node.getAttribute("value"), chosen = model.value;
  for (const name of node.getAttributeNames()) {
    if (name !== "open" && !wanted.hasAttribute(name)) node.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) {
    if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  }
  if (!node.isEqualNode(wanted)) morphChildren(node, wanted);
  const typing = ["text", "number"].includes(field.type) && node === document.activeElement && before === chosen;
  if (field.type === "radio") field.checked = model.checked;
  else if (node.matches("input, select") && !typing && field.value !== chosen) field.value = chosen;
}
