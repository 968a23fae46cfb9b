// A map on which only the point moves. It snaps to the places that Python has judged beforehand, or
// if there is no such list, goes anywhere and asks for its verdict.

/** @type {WeakMap<Element, StillMap>} */
const stillMaps = new WeakMap();
/** @type {Record<string, XY>} */
const WAYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @param {{root: Element, act: (action: string) => void}} screen */
function drawStillMaps(screen) {
  for (const holder of screen.root.querySelectorAll("[data-map]")) {
    if (!stillMaps.has(holder)) stillMaps.set(holder, new StillMap(holder, (action) => screen.act(action)));
    stillMaps.get(holder)?.draw();
  }
}

class StillMap {
  svg = shape("svg", { role: "group", "data-keep": "" });
  memory = new Memory();
  clip = `map-${Math.random().toString(36).slice(2)}`;
  /** The place that was last asked for. */
  wanted = -1;
  /** @type {Territory | undefined} The blocked part that the pointer is on. */
  pointed;

  /** @param {Element} holder @param {(action: string) => void} act */
  constructor(holder, act) {
    this.holder = holder;
    this.act = act;
    holder.append(this.svg);
    this.svg.onpointerdown = (event) => {
      if (event.button) return;
      this.svg.setPointerCapture(event.pointerId);
      this.wanted = -1;
      this.follow(event);
    };
    this.svg.onpointermove = (event) => (this.svg.hasPointerCapture(event.pointerId) ? this.follow(event) : this.light(event));
    this.svg.onpointerleave = () => this.light();
    this.svg.onkeydown = (event) => this.key(event);
    new ResizeObserver(() => holder.isConnected && this.draw()).observe(holder);
  }

  /** @param {string} name */
  read(name) {
    const text = this.holder.getAttribute(`data-${name}`) ?? "null";
    return this.memory.recall(`read-${name}`, [text], () => JSON.parse(text));
  }

  get frame() {
    const { scene } = this.read("map"), size = this.svg.clientWidth || 400;
    return this.memory.recall("frame", [scene, size], () => frameFor(scene, size));
  }

  draw() {
    const { frame, svg, memory, clip } = this, data = this.read("map"), moves = (this.read("places")?.length ?? 2) > 1;
    const view = { scene: data.scene, point: this.read("point"), selected: "", reshaping: false };
    const marks = { ...this.read("marks"), layers: this.read("layers") };
    /** @type {(drawn: Sketch) => Sketch} Only the point is a control here. */
    const fixed = (drawn) => {
      const id = drawn.attributes["data-id"];
      if (id && !(id === "point" && moves)) return { ...drawn, attributes: { ...drawn.attributes, role: undefined, tabindex: undefined, "aria-label": undefined } };
      return typeof drawn.inner === "string" ? drawn : { ...drawn, inner: drawn.inner.map(fixed) };
    };
    svg.setAttribute("viewBox", `0 0 ${frame.size} ${frame.size}`);
    svg.setAttribute("aria-label", worded(data.words, "canvas-map", { finding: this.holder.nextElementSibling?.textContent }));
    svg.classList.toggle("fixed", !moves);
    const shown = { marks, ...this.read("regions"), pointed: this.pointed, fresh: true, late: false, state: "sharp", clip, first: true, memory };
    patch(svg, picture(view, frame, data, shown).map(fixed));
  }

  /** @param {XY[]?} among @param {XY} to */
  go(among, to) {
    const verb = this.holder.getAttribute("data-verb");
    if (!among) return this.act(`${verb}:${to.map(this.frame.round)}`);
    const place = among.length ? this.read("places").indexOf(nearestOf(among, to)) : -1;
    if (place >= 0 && place !== this.wanted) this.act(`${verb}:${(this.wanted = place)}`);
  }

  /** @param {PointerEvent} event */
  pointer({ clientX, clientY }) {
    const { x, y, width } = this.svg.getBoundingClientRect(), { size, toScene } = this.frame;
    return toScene([((clientX - x) * size) / width, ((clientY - y) * size) / width]);
  }

  /** @param {PointerEvent} event */
  follow(event) {
    this.pointed = undefined;
    this.go(this.read("places"), this.pointer(event));
  }

  /** @param {PointerEvent} [event] */
  light(event) {
    const all = [...selectedTerritory({ ...this.read("marks"), layers: this.read("layers") }), ...this.read("regions").territories];
    const found = event && territoryAt(all, this.read("map").scene, this.frame, this.pointer(event));
    if (String(found?.members) === String(this.pointed?.members)) return;
    this.pointed = found;
    this.draw();
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const way = WAYS[event.key], point = this.read("point");
    if (!way || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    this.wanted = -1;
    const ahead = this.read("places")?.filter((/** @type {XY} */ at) => dot(minus(at, point), way) > 0.7 * distance(at, point));
    this.go(ahead, ahead ? point : plus(point, way, this.frame.width / 25));
  }
}
