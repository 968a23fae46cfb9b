// Puts labels on the things that they name, and keeps them off each other.
const LINE_HEIGHT = 17;
const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
ruler.font = '600 14px "Source Sans", system-ui, sans-serif';

/** @param {string} label Breaks a long label into two lines at the space nearest to its middle. */
function wrapped(label) {
  const spaces = [...label.matchAll(/ /g)].map(({ index }) => Number(index)).sort((a, b) => Math.abs(2 * a - label.length) - Math.abs(2 * b - label.length));
  return label.length > 18 && spaces.length ? [label.slice(0, spaces[0]), label.slice(spaces[0] + 1)] : [label];
}

/** @type {(rings: XY[][]) => XY[]} */
const largestOf = (rings) => rings.reduce((best, ring) => (Math.abs(areaOf(ring)) > Math.abs(areaOf(best)) ? ring : best));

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
    let last = [-99, -99];
    for (const [a, b] of edgesOf(ring)) {
      for (let step = 0, steps = Math.ceil(distance(a, b) / 3); step < steps; step++) {
        const at = between(a, b, step / steps);
        if (distance(at, last) > 6) this.avoid((last = at), [2, 2]);
      }
    }
  }

  /**
   * A name next to a thing, on the nearest side where it covers nothing.
   * @param {XY} at
   * @param {XY} half Half of the thing's width and height.
   * @param {string} text
   * @param {Sketch["attributes"]} look
   */
  beside(at, [width, height], text, look) {
    const reach = ruler.measureText(text.slice(0, 38)).width / 2 + 3, [side, lift] = [width + reach + 3, height + 10];
    const shifts = [0, 8, 18].flatMap((gap) => [[0, lift + gap], [0, -lift - gap], [side + gap, 0], [-side - gap, 0],
      ...[0.5, -0.5, 1, -1].flatMap((share) => [[share * reach, lift + gap], [share * reach, -lift - gap]])]);
    const places = shifts.map((shift) => plus(at, shift));
    return (this.put([text], places, look) ?? this.put([text], places, look, { covering: true }))?.drawn;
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
   * The places of a lattice, nearest first. A label on one stands still while its region trembles.
   * @param {XY[][]} rings
   * @param {XY} [near]
   */
  placesFor(rings, near) {
    const wanted = nearestOf(this.spots, near ?? centreOf(resampled(largestOf(rings))));
    return this.memory.recall(`places-${wanted}`, [this.spots], () =>
      this.spots.map((at) => ({ at, far: distance(at, wanted) })).sort((a, b) => a.far - b.far).map(({ at }) => at));
  }

  /**
   * A label wholly inside a region and outside the regions in `but`, if it fits there.
   * @param {string[]} lines
   * @param {XY[][]} rings
   * @param {Sketch["attributes"]} look
   * @param {{near?: XY, but?: XY[][][]}} how
   */
  within(lines, rings, look, { near, but = [] } = {}) {
    const holds = (/** @type {XY} */ at) => encloses(rings, at) && !but.some((other) => encloses(other, at));
    /** @type {(at: XY, half: XY) => boolean} */
    const fits = (at, [w, h]) => holds(at) && [[w, h], [-w, h], [w, -h], [-w, -h]].every((corner) => holds(plus(at, corner)));
    return this.put(lines, this.placesFor(rings, near), look, { fits })?.drawn;
  }

  /**
   * A label inside a region if it fits there, and else beside it with a line to its edge.
   * @param {string[]} lines
   * @param {XY[][]} rings
   * @param {Sketch["attributes"]} look
   * @param {{near?: XY, but?: XY[][][], away?: XY[][], only?: boolean}} how With `only` it is inside or nowhere. Beside, it keeps out of `away` if it can.
   */
  on(lines, rings, look, how = {}) {
    const inside = this.within(lines, rings, look, how), largest = largestOf(rings);
    if (inside || how.only) return [inside];
    const places = this.placesFor(rings, how.near ?? largest[largest.length >> 1]);
    const beside = this.put(lines, places, look, { fits: (at) => !encloses(how.away ?? [], at) }) ?? this.put(lines, places, look);
    if (!beside || encloses(rings, beside.at)) return [beside?.drawn];
    const end = nearestOf(resampled(largest), beside.at), away = minus(end, beside.at);
    const start = between(beside.at, end, Math.min(1, beside.half[0] / Math.abs(away[0]), beside.half[1] / Math.abs(away[1])));
    return [sketch("path", { class: `leader ${look.class}`, d: `M${start}L${end}` }), beside.drawn];
  }
}
