// SVG that is described anew for each frame. Only what has changed is written to the document.

/** @typedef {{tag: string, attributes: Record<string, string | number | undefined>, inner: string | Sketch[]}} Sketch */

/** @type {(tag: string, attributes?: Sketch["attributes"], inner?: string | (Sketch | false | undefined)[]) => Sketch} */
const sketch = (tag, attributes = {}, inner = []) =>
  ({ tag, attributes, inner: typeof inner === "string" ? inner : inner.flatMap((each) => each || []) });

/** @type {WeakMap<Element, {key: string, shown: Sketch}>} */
const patched = new WeakMap();

/**
 * Children are matched by data-id, or else by their place, so a handle keeps the focus.
 * @param {Element} parent
 * @param {Sketch[]} wanted
 */
function patch(parent, wanted) {
  const keys = wanted.map(({ tag, attributes }, k) => `${tag} ${attributes["data-id"] ?? k}`), needed = new Set(keys);
  const old = new Map([...parent.children].map((child) => [patched.get(child)?.key ?? "", child]));
  for (const [key, child] of old) if (!needed.has(key)) child.remove();
  let next = parent.firstElementChild;
  wanted.forEach((now, k) => {
    const node = old.get(keys[k]) ?? document.createElementNS("http://www.w3.org/2000/svg", now.tag), was = patched.get(node)?.shown;
    if (now !== was) {
      patchNode(node, now, was);
      patched.set(node, { key: keys[k], shown: now });
    }
    if (node === next) next = next.nextElementSibling;
    else parent.insertBefore(node, next);
  });
}

/** @param {Element} node @param {Sketch} now @param {Sketch} [was] */
function patchNode(node, now, was) {
  for (const name in { ...was?.attributes, ...now.attributes }) {
    const value = now.attributes[name];
    if (value === was?.attributes[name]) continue;
    if (value === undefined) node.removeAttribute(name);
    else node.setAttribute(name, String(value));
  }
  if (typeof now.inner !== "string") {
    if (now.inner.length || was?.inner.length) patch(node, now.inner);
  } else if (now.inner !== was?.inner) node.textContent = now.inner;
}

/** Keeps each value until what it was made from changes. */
class Memory {
  /** @type {Map<string, {from: unknown[], value: any}>} */
  kept = new Map();

  /** @template Value @param {string} name @param {unknown[]} from @param {() => Value} make @returns {Value} */
  recall(name, from, make) {
    let known = this.kept.get(name);
    if (!known || from.some((part, k) => part !== known?.from[k])) this.kept.set(name, (known = { from, value: make() }));
    return known.value;
  }
}
