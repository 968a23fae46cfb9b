// Geometry for the map, in floats. It only draws: every verdict comes from Python.
const add = (a, b, k = 1) => [a[0] + k * b[0], a[1] + k * b[1]];
const minus = (a, b) => add(a, b, -1);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
const norm = (a) => Math.hypot(...a);
const unit = (a) => add([0, 0], a, 1 / (norm(a) || 1));
const turned = (a) => [-a[1], a[0]];
const centreOf = (points) => points.reduce((sum, p) => add(sum, p, 1 / points.length), [0, 0]);
const edgesOf = (polygon) => polygon.map((a, i) => [a, polygon[(i + 1) % polygon.length]]);

const accepts = (voter, at) =>
  voter.ideal ? norm(minus(voter.ideal, at)) <= voter.radius : dot(voter.direction, at) >= voter.threshold;

// Each edge as a point on it and its outward normal.
function walls(polygon) {
  const centre = centreOf(polygon);
  return edgesOf(polygon).map(([a, b]) => {
    const normal = unit(turned(minus(b, a)));
    return [a, dot(normal, minus(a, centre)) < 0 ? minus([0, 0], normal) : normal];
  });
}

function keptInside(polygon, at) {
  if (walls(polygon).every(([a, normal]) => dot(normal, minus(at, a)) <= 0)) return at;
  const feet = edgesOf(polygon).map(([a, b]) => {
    const along = minus(b, a);
    return add(a, along, Math.max(0, Math.min(1, dot(minus(at, a), along) / (dot(along, along) || 1))));
  });
  return feet.reduce((best, foot) => (norm(minus(foot, at)) < norm(minus(best, at)) ? foot : best));
}

// B_S(c): along each ray from c, as far as every member still gains. The polygon clips it later.
function betterRegion(members, at, far) {
  const pulls = members.map((voter) => voter.direction ?? minus(voter.ideal, at));
  const angles = Array.from({ length: 240 }, (_, k) => (k * Math.PI) / 120);
  for (const pull of pulls.slice(0, 60)) {
    const square = Math.atan2(pull[1], pull[0]) + 2.5 * Math.PI;
    for (const side of [0, Math.PI]) for (const nudge of [-1e-5, 1e-5]) angles.push((square + side + nudge) % (2 * Math.PI));
  }
  return angles.sort((a, b) => a - b).map((angle) => {
    const ray = [Math.cos(angle), Math.sin(angle)];
    const reach = pulls.reduce((least, pull, i) => {
      const ahead = dot(pull, ray);
      return Math.min(least, ahead <= 0 ? 0 : members[i].ideal ? 2 * ahead : far);
    }, far);
    return add(at, ray, reach);
  });
}
