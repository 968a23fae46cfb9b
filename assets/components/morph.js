// Turns a node's children into those of some markup. What stays keeps its element, so that styles
// glide, and the focus and open blocks hold. Siblings are matched by data-k, or else in order.
function morph(node, markup) {
  const template = document.createElement("template");
  template.innerHTML = markup;
  morphChildren(node, template.content);
}

const kindOf = (node) => `${node.nodeName} ${node.dataset?.k ?? ""}`;

function morphChildren(node, wanted) {
  const spare = new Map();
  for (const child of node.childNodes) {
    if (!spare.has(kindOf(child))) spare.set(kindOf(child), []);
    spare.get(kindOf(child)).push(child);
  }
  const pairs = [...wanted.childNodes].map((child) => [spare.get(kindOf(child))?.shift(), child]);
  for (const left of spare.values()) left.forEach((child) => child.remove());
  let next = node.firstChild;
  for (const [old, child] of pairs) {
    if (old && old === next) next = next.nextSibling;
    else node.insertBefore(old ?? child, next);
    if (old) morphNode(old, child);
  }
}

function morphNode(node, wanted) {
  if (node.nodeType !== Node.ELEMENT_NODE) {
    if (node.nodeValue !== wanted.nodeValue) node.nodeValue = wanted.nodeValue;
    return;
  }
  const value = node.getAttribute("value");
  for (const name of node.getAttributeNames()) {
    if (name !== "open" && !wanted.hasAttribute(name)) node.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) {
    if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  }
  const chosen = wanted.value;
  if (!node.isEqualNode(wanted)) morphChildren(node, wanted);
  const typing = node.type === "text" && node === document.activeElement && value === chosen;
  if (node.type === "radio") node.checked = wanted.checked;
  else if (node.matches("input, select") && !typing && node.value !== chosen) node.value = chosen;
}
