// Traces a figure, as it is laid out now, into plain SVG: shapes and text, which slide programs can read.
// (HTML inside a foreignObject is shorter to make, but only browsers show it.)

const UNTRACED = "[data-untraced], input, select, .cc-dial, .cc-take, .cc-link";
const SVG_STYLES = "fill fill-opacity fill-rule stroke stroke-opacity stroke-width stroke-dasharray stroke-linejoin stroke-linecap opacity display visibility paint-order font-family font-size font-weight text-anchor dominant-baseline".split(" ");

/** @typedef {{left: number, top: number, right: number, bottom: number}} Edges */

/** @param {HTMLElement} figure @param {string[]} headings Lines of text to stand above it. */
function traced(figure, headings) {
  const undo = materialise(figure), box = figure.getBoundingClientRect(), LINE = 30, MARGIN = 20;
  /** @type {{layer: number, node: Element}[]} */
  const parts = [];
  try {
    trace(figure, { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity }, 0, 1, parts);
  } finally {
    undo();
  }
  const style = getComputedStyle(figure), top = box.top - MARGIN - LINE * headings.length;
  const [x, width, height] = [box.left - MARGIN, box.width + 2 * MARGIN, box.bottom + MARGIN - top];
  const paper = getComputedStyle(figure.closest("[data-testid=stApp]") ?? document.body).backgroundColor;
  const titles = headings.map((text, k) => shape("text", {
    x: box.left, y: top + MARGIN + LINE * k + 18, ...paint("fill", style.color), "font-family": style.fontFamily,
    "font-size": Math.min(22, (1.8 * box.width) / text.length), "font-weight": 700,
  }, text));
  const drawn = parts.sort((a, b) => a.layer - b.layer).map(({ node }) => node);
  const svg = shape("svg", { width, height, viewBox: `${x} ${top} ${width} ${height}` },
    shape("rect", { x, y: top, width, height, ...paint("fill", paper) }), titles, drawn);
  return { text: new XMLSerializer().serializeToString(svg), width, height };
}

/**
 * ::before and ::after have no box that a script can read, so real elements stand in.
 * @param {Element} figure
 */
function materialise(figure) {
  const found = [...figure.querySelectorAll(":not(svg, svg *, input)")].flatMap((host) => ["::before", "::after"].flatMap((which) => {
    const style = getComputedStyle(host, which), part = document.createElement("cc-part");
    if (!style.content.startsWith('"')) return [];
    for (const name of style) if (name !== "content") part.style.setProperty(name, style.getPropertyValue(name));
    part.textContent = style.content.split('"')[1];
    return [{ host, which, part }];
  }));
  for (const { host, which, part } of found) host[which === "::before" ? "prepend" : "append"](part);
  figure.classList.add("cc-tracing");
  return () => { found.forEach(({ part }) => part.remove()); figure.classList.remove("cc-tracing"); };
}

/** @param {Element} node @param {Edges} clip @param {number} layer @param {number} opacity @param {{layer: number, node: Element}[]} parts */
function trace(node, clip, layer, opacity, parts) {
  const style = getComputedStyle(node), box = node.getBoundingClientRect(), seen = within(box, clip);
  if (node.matches(UNTRACED) || !(isShown(node) || style.display === "contents")) return;
  if (style.position !== "static") layer = Math.max(layer, 1 + (parseInt(style.zIndex) || 0));
  opacity *= +style.opacity;
  if (node instanceof SVGSVGElement) return void parts.push({ layer, node: inlined(node, box) });
  const shapes = seen.bottom > seen.top && seen.right > seen.left ? boxShapes(style, seen) : [];
  if (shapes.length) parts.push({ layer, node: shape("g", { opacity }, shapes) });
  if (style.overflowY !== "visible") clip = { ...seen, ...(style.overflowX === "visible" && { left: clip.left, right: clip.right }) };
  for (const child of node.childNodes) {
    if (child instanceof Element) trace(child, clip, layer, opacity, parts);
    else if (child instanceof Text) parts.push(...textLines(child, style, clip).map((line) => ({ layer: 99, node: line })));
  }
}

/** @param {Edges} a @param {Edges} b @returns {Edges} */
const within = (a, b) => ({
  left: Math.max(a.left, b.left), top: Math.max(a.top, b.top), right: Math.min(a.right, b.right), bottom: Math.min(a.bottom, b.bottom),
});

/**
 * A colour in any of CSS's forms, as SVG 1.1 writes it.
 * @param {string} use @param {string} colour
 */
function paint(use, colour) {
  const numbers = colour.match(/[\d.]+(e-?\d+)?/g)?.map(Number) ?? [0, 0, 0, 0], scale = colour.startsWith("color(") ? 255 : 1;
  return { [use]: `rgb(${numbers.slice(0, 3).map((part) => Math.round(part * scale))})`, [`${use}-opacity`]: numbers[3] ?? 1 };
}

/**
 * An element's background and borders.
 * @param {CSSStyleDeclaration} style @param {Edges} edges
 */
function boxShapes(style, { left: x, top: y, right, bottom }) {
  const width = right - x, height = bottom - y, fill = paint("fill", style.backgroundColor), get = style.getPropertyValue.bind(style);
  const mask = /^url\("data:image\/svg\+xml,(.*)"\)$/.exec(get("-webkit-mask-image"));
  if (mask) return maskedPeople(decodeURIComponent(mask[1]), style, [x, bottom, width, height]);
  const length = (/** @type {string} */ text, /** @type {number} */ whole) =>
    [...text.replaceAll("- ", "-").matchAll(/(-?[\d.]+)(%|px)/g)].reduce((sum, [, n, unit]) => sum + +n * (unit === "%" ? whole / 100 : 1), 0);
  if (style.clipPath.startsWith("polygon")) {
    const corners = style.clipPath.slice(8, -1).split(", ").map((point) => point.match(/calc\(.*?\)|\S+/g) ?? []);
    return [shape("polygon", { points: corners.map(([a, b]) => `${x + length(a, width)},${y + length(b, height)}`).join(" "), ...fill })];
  }
  const rx = Math.min(length(style.borderBottomLeftRadius, width), width / 2, height / 2);
  const shapes = fill["fill-opacity"] ? [shape("rect", { x, y, width, height, rx, ...fill })] : [];
  const pen = (/** @type {string} */ side) => {
    const thick = parseFloat(get(`border-${side}-width`)), dash = { dashed: 3 * thick, dotted: thick }[get(`border-${side}-style`)];
    return { fill: "none", ...paint("stroke", get(`border-${side}-color`)), "stroke-width": thick, "stroke-dasharray": dash };
  };
  const sides = Object.entries({ top: `${x},${y}h${width}`, right: `${right},${y}v${height}`, bottom: `${x},${bottom}h${width}`, left: `${x},${y}v${height}` });
  const bordered = sides.filter(([side]) => pen(side)["stroke-width"]);
  if (bordered.length === 4) return [...shapes, shape("rect", { x, y, width, height, rx, ...pen("top") })];
  return [...shapes, ...bordered.map(([side, path]) => shape("path", { d: `M${path}`, ...pen(side) }))];
}

/**
 * A mask of one person, or of a row.
 * @param {string} source @param {CSSStyleDeclaration} style @param {number[]} place
 */
function maskedPeople(source, style, [x, bottom, width, height]) {
  const coloured = source.replaceAll("#000", `${paint("fill", style.backgroundColor).fill}`);
  const person = /** @type {SVGSVGElement} */ (new DOMParser().parseFromString(coloured, "image/svg+xml").querySelector("svg"));
  const own = person.viewBox.baseVal, step = parseFloat(style.getPropertyValue("-webkit-mask-size")) || width;
  const scale = Math.min(step / own.width, height / own.height);
  return Array.from({ length: Math.round(width / step) }, (_, k) => shape("g", {
    transform: `translate(${x + (k + 0.5) * step - (own.width * scale) / 2} ${bottom - own.height * scale}) scale(${scale})`,
  }, person.children[0].cloneNode(true)));
}

/**
 * A text, line by line. Each is held to its width, since the font may be missing elsewhere.
 * @param {Text} node @param {CSSStyleDeclaration} style @param {Edges} clip
 */
function textLines(node, style, clip) {
  /** @type {(Edges & {text: string})[]} */
  const lines = [], range = new Range();
  for (const { 0: letter, index = 0 } of node.data.matchAll(/./gsu)) {
    range.setStart(node, index);
    range.setEnd(node, index + letter.length);
    const { left, top, right, bottom } = range.getBoundingClientRect(), last = lines.at(-1);
    if (right <= left || right > clip.right + 1 || top > clip.bottom || bottom < clip.top) continue;
    if (last && Math.abs(last.top - top) < 3) {
      Object.assign(last, { left: Math.min(left, last.left), right: Math.max(right, last.right), text: last.text + letter });
    } else lines.push({ left, top, right, bottom, text: letter });
  }
  return lines.filter(({ text }) => text.trim()).map(({ left, top, right, bottom, text }) => shape("text", {
    x: left, y: bottom - 0.27 * (bottom - top), textLength: right - left, lengthAdjust: "spacingAndGlyphs", ...paint("fill", style.color),
    "font-family": style.fontFamily, "font-size": style.fontSize, "font-weight": style.fontWeight,
  }, text.replace(/\s/g, "\u00a0")));
}

/**
 * An inline SVG, with the styles that our sheets give it.
 * @param {SVGSVGElement} svg @param {DOMRect} box
 */
function inlined(svg, { x, y, width, height }) {
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true)), copies = [copy, ...copy.querySelectorAll("*")];
  [svg, ...svg.querySelectorAll("*")].forEach((node, k) => {
    const style = getComputedStyle(node), moved = style.transform !== "none" && !node.hasAttribute("transform") && node !== svg;
    copies[k].setAttribute("style", SVG_STYLES.map((name) => `${name}:${style.getPropertyValue(name)}`).join(";"));
    if (moved) copies[k].setAttribute("transform", style.transform);
  });
  for (const [name, value] of Object.entries({ x, y, width, height })) copy.setAttribute(name, `${value}`);
  return copy;
}
