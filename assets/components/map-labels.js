// Puts labels on the things that they name, and keeps them off each other.
const LINE_HEIGHT = 17;
const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
ruler.font = '600 14px "Source Sans", system-ui, sans-serif';

class Labels {
  /** @type {{at: XY, half: XY, soft: boolean}[]} A soft box may be covered if nothing else is free. */
  taken = [];

  /** @param {number} size @param {Memory} memory */
  constructor(size, memory) {
    this.memory = memory;
    this.size = size;
    const count = Math.round(size / 24);
    this.spots = memory.recall("spots", [size], () =>
      Array.from({ length: count ** 2 }, (_, k) => [k % count, Math.floor(k / count)].map((v) => ((v + 0.5) * size) / count)));
  }

  /** @param {XY} at @param {XY} half */
  avoid(at, half, soft = true) {
    this.taken.push({ at, half, soft });
  }

  /** @param {XY[]} ring */
  avoidLine(ring) {
    resampled(ring).forEach((at, k) => k % 2 || this.avoid(at, [2, 2]));
  }

  /**
   * A label at the first of some places that is free, if any is.
   * @param {string[]} lines
   * @param {XY[]} places
   * @param {Sketch["attributes"]} look
   * @param {{fits?: (at: XY, half: XY) => boolean, covering?: boolean}} how
   */
  put(lines, places, look, { fits = () => true, covering = false } = {}) {
    const texts = lines.map((line) => (line.length > 38 ? `${line.slice(0, 37)}…` : line));
    const half = [Math.max(...texts.map((text) => ruler.measureText(text).width)) / 2 + 2, (texts.length * LINE_HEIGHT) / 2];
    if (2 * half[0] > this.size) return undefined;
    for (const wanted of places) {
      const at = [Math.max(half[0], Math.min(this.size - half[0], wanted[0])), Math.max(half[1], Math.min(this.size - half[1], wanted[1]))];
      const hits = this.taken.some((box) => !(covering && box.soft)
        && Math.abs(box.at[0] - at[0]) < box.half[0] + half[0] && Math.abs(box.at[1] - at[1]) < box.half[1] + half[1]);
      if (hits || !fits(at, half)) continue;
      this.avoid(at, half, false);
      const rows = texts.map((text, k) => sketch("text", { y: (k + 0.76) * LINE_HEIGHT - half[1] }, text));
      return { at, half, drawn: sketch("g", { ...look, transform: `translate(${at.map(Math.round)})` }, rows) };
    }
    return undefined;
  }

  /**
   * A label inside a region if it fits there, and else beside it with a line to its edge.
   * @param {string[]} lines
   * @param {XY[][]} rings
   * @param {Sketch["attributes"]} look
   * @param {{near?: XY, but?: XY[][]}} how
   */
  on(lines, rings, look, { near, but = [] } = {}) {
    const largest = rings.length > 1 ? [...rings].sort((a, b) => Math.abs(areaOf(b)) - Math.abs(areaOf(a)))[0] : rings[0];
    // On a lattice, so that a label stands still while its region trembles.
    const wanted = nearestOf(this.spots, near ?? centreOf(resampled(largest)));
    const places = this.memory.recall(`places-${look.class}`, [wanted], () =>
      this.spots.map((at) => ({ at, far: distance(at, wanted) })).sort((a, b) => a.far - b.far).map(({ at }) => at));
    const holds = (/** @type {XY} */ at) => encloses(rings, at) && !encloses(but, at);
    /** @type {(at: XY, half: XY) => boolean} */
    const fits = (at, [w, h]) => holds(at) && [[w, h], [-w, h], [w, -h], [-w, -h]].every((corner) => holds(plus(at, corner)));
    const inside = this.put(lines, places, look, { fits }) ?? this.put(lines, places, look, { fits, covering: true });
    if (inside) return [inside.drawn];
    if (but.length) return [this.put(lines, places, look, { fits: holds })?.drawn];
    const beside = this.put(lines, places, look) ?? this.put(lines, places, look, { covering: true });
    if (!beside || holds(beside.at)) return [beside?.drawn];
    const end = nearestOf(resampled(largest), beside.at), away = minus(end, beside.at);
    const start = between(beside.at, end, Math.min(1, beside.half[0] / Math.abs(away[0]), beside.half[1] / Math.abs(away[1])));
    return [sketch("path", { class: `leader ${look.class}`, d: `M${start}L${end}` }), beside.drawn];
  }
}
