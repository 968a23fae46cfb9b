// Turns one region into another. Outer rings pair up by size, and so do holes. A ring without a
// partner grows from its centre, or shrinks to it.
const GLIDE_POINTS = 160;

/** @param {XY[]} ring @returns {XY[]} Points at equal steps along it. */
function resampled(ring) {
  const edges = edgesOf(ring), step = edges.reduce((sum, [a, b]) => sum + distance(a, b), 0) / GLIDE_POINTS;
  let edge = 0, passed = 0;
  return Array.from({ length: GLIDE_POINTS }, (_, k) => {
    const length = () => distance(edges[edge][0], edges[edge][1]);
    for (; edge < edges.length - 1 && passed + length() < k * step; edge++) passed += length();
    return between(edges[edge][0], edges[edge][1], (k * step - passed) / (length() || 1));
  });
}

/** @param {XY[][]} before @param {XY[][]} after @returns {(share: number) => XY[][]} */
function gliding(before, after) {
  const pairs = [1, -1].flatMap((way) => {
    const [old, next] = [before, after].map((rings) =>
      rings.filter((ring) => way * areaOf(ring) > 0).sort((a, b) => way * (areaOf(b) - areaOf(a))).map(resampled));
    return (old.length > next.length ? old : next).map((ring, k) => {
      const speck = Array(GLIDE_POINTS).fill(centreOf(ring)), from = old[k] ?? speck, to = next[k] ?? speck;
      const travel = from.map((_, turn) => from.reduce((sum, at, i) => sum + distance(at, to[(i + turn) % GLIDE_POINTS]) ** 2, 0));
      const turn = travel.indexOf(Math.min(...travel));
      return from.map((at, i) => [at, to[(i + turn) % GLIDE_POINTS]]);
    });
  });
  return (share) => pairs.map((ring) => ring.map(([from, to]) => between(from, to, share)));
}
