// Geometry for the map, in floats. It only draws: every verdict comes from Python.

/** @typedef {number[]} XY */
/** @typedef {{name: string, count: number, ideal: XY, radius: number, direction?: undefined}} NearVoter */
/** @typedef {{name: string, count: number, direction: XY, threshold: number, ideal?: undefined}} LinearVoter */
/** @typedef {NearVoter | LinearVoter} MapVoter */
/** @typedef {{polygon: XY[], voters: MapVoter[], shares: string[], sites: {name: string, at: XY}[]}} Scene */

/** @type {(a: XY, b: XY, k?: number) => XY} */
const plus = (a, b, k = 1) => [a[0] + k * b[0], a[1] + k * b[1]];
/** @type {(a: XY, b: XY) => XY} */
const minus = (a, b) => plus(a, b, -1);
/** @type {(a: XY, b: XY, share: number) => XY} */
const between = (a, b, share) => plus(a, minus(b, a), share);
/** @type {(a: XY, b: XY) => number} */
const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
/** @type {(a: XY, b?: XY) => number} */
const distance = (a, b = [0, 0]) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
/** @type {(a: XY) => XY} */
const heading = (a) => plus([0, 0], a, 1 / (distance(a) || 1));
/** @type {(a: XY) => XY} */
const turned = (a) => [-a[1], a[0]];
/** @type {(points: XY[]) => XY} */
const centreOf = (points) => points.reduce((sum, p) => plus(sum, p, 1 / points.length), [0, 0]);
/** @type {(points: XY[], to: XY) => XY} */
const nearestOf = (points, to) => points.reduce((best, p) => (distance(p, to) < distance(best, to) ? p : best));
/** @type {(ring: XY[]) => XY[][]} */
const edgesOf = (ring) => ring.map((a, i) => [a, ring[(i + 1) % ring.length]]);
/** @type {(ring: XY[]) => number} Positive if it runs anticlockwise. */
const areaOf = (ring) => edgesOf(ring).reduce((sum, [a, b]) => sum + dot(turned(minus(a, ring[0])), minus(b, ring[0])) / 2, 0);

/** @type {(voter: MapVoter, at: XY) => boolean} */
const accepts = (voter, at) =>
  voter.ideal ? distance(voter.ideal, at) <= voter.radius * (1 + 1e-12) : dot(voter.direction, at) >= voter.threshold;

/** @param {XY[][]} rings @param {XY} at */
function encloses(rings, [x, y]) {
  let inside = false;
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      const a = ring[i], b = ring[j];
      if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
    }
  }
  return inside;
}

/** @param {XY[]} polygon @param {XY} at */
function keptInside(polygon, at) {
  if (encloses([polygon], at)) return at;
  return nearestOf(edgesOf(polygon).map(([a, b]) => {
    const along = minus(b, a);
    return between(a, b, Math.max(0, Math.min(1, dot(minus(at, a), along) / (dot(along, along) || 1))));
  }), at);
}

/**
 * B_S(c): along each ray from c, as far as every member still gains and the polygon lasts.
 * @param {XY[]} polygon
 * @param {MapVoter[]} members
 * @param {XY} at
 */
function betterRegion(polygon, members, at) {
  const gradients = members.map((voter) => (voter.ideal ? minus(voter.ideal, at) : voter.direction)), way = Math.sign(areaOf(polygon));
  const walls = edgesOf(polygon).map(([a, b]) => {
    const normal = heading(turned(plus([0, 0], minus(a, b), way)));
    return { normal, height: Math.max(0, dot(normal, minus(a, at))) };
  });
  // All gain within a quarter turn of every gradient. Angles count from the first gradient.
  const angleOf = (/** @type {XY} */ a) => Math.atan2(dot(turned(gradients[0]), a), dot(gradients[0], a));
  const turns = gradients.map(angleOf), from = Math.max(...turns) - Math.PI / 2, to = Math.min(...turns) + Math.PI / 2;
  if (to - from < 1e-9 || gradients.some((gradient) => !distance(gradient))) return [];
  const corners = polygon.map((corner) => angleOf(minus(corner, at))).flatMap((angle) => [angle - 1e-7, angle + 1e-7]);
  const angles = [...Array.from({ length: 181 }, (_, k) => from + ((to - from) * k) / 180), ...corners.filter((angle) => from < angle && angle < to)];
  const ahead = heading(gradients[0]), discs = gradients.filter((_, i) => members[i].ideal);
  return [at, ...angles.sort((a, b) => a - b).map((angle) => {
    const ray = plus(plus([0, 0], ahead, Math.cos(angle)), turned(ahead), Math.sin(angle));
    let reach = Infinity;
    for (const { normal, height } of walls) if (dot(normal, ray) > 1e-12) reach = Math.min(reach, height / dot(normal, ray));
    for (const gradient of discs) reach = Math.min(reach, 2 * dot(gradient, ray));
    return plus(at, ray, reach);
  })];
}
