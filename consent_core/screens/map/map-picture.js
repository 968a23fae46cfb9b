// Describes one map as SVG. Handles carry a data-id, which map.js turns into edits.

/** @typedef {{kind: string, rings: XY[][], label: string, members?: number[], caption?: string}} MapLayer */
/** @typedef {{kind: "strongest" | "ticked" | "alone" | "together", members: number[], share: string, who: string}} MapGroup */
/** @typedef {MapLayer & {members: number[], caption: string, own: XY[][]}} Territory `own` is the part that carries its label, if it gets one. */
/** @typedef {{layers: MapLayer[], territories: Territory[]}} MapRegions */
/** @typedef {{sign: "yes" | "no" | "open" | "none", groups: MapGroup[], layers: MapLayer[], everyone: boolean}} Marks */
/** @typedef {{html: string, more: string, maps: Marks[], caption?: string}} Judged What Python says of the point. */
/** @typedef {{maps: (MapRegions & {cover: string})[], caption: string, sharp: boolean, failed?: boolean}} Regions */
/**
 * @typedef {Judged & {regions: Regions, scene: Scene, point: XY, label: string, titles: string[], lines: string[], crowded: boolean,
 *   unit: number, words: Words, serial: number, arriving?: boolean, mistake: string, asked: {rules: string[], show: string, shades: boolean, language: string}}} MapData
 */
/** @typedef {{scene: Scene, point: XY, selected: string, reshaping: boolean}} MapView What is under the hand. */
/** @typedef {ReturnType<typeof frameFor>} Frame */

const SIGNS = { yes: "M-6 0l4 5l8 -10", no: "M-5 -5l10 10M5 -5l-10 10", open: "M-4 -3a4 4 0 1 1 4 4v1m0 5v.1", none: "M0 0v.1" };

/** @type {(words: Words, id: string, values?: Record<string, unknown>) => string} */
const worded = (words, id, values = {}) => words[id].replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
/** @type {(id: string) => [string, number]} A handle's kind and number. */
const handleOf = (id) => [id.split("-")[0], Number(id.split("-")[1])];

/** @param {Scene} scene @param {number} size */
function frameFor(scene, size) {
  const bounds = (/** @type {XY[]} */ points) => [0, 1].map((k) => [Math.min, Math.max].map((f) => f(...points.map((p) => p[k]))));
  const widest = (/** @type {XY[]} */ box) => Math.max(...box.map(([low, high]) => high - low));
  const width = widest(bounds(scene.polygon)), centre = centreOf(scene.polygon);
  const near = scene.voters.flatMap(({ ideal }) => (ideal && distance(ideal, centre) < 1.1 * width ? [ideal] : []));
  const box = bounds([...scene.polygon, ...near]), middle = box.map(([low, high]) => (low + high) / 2);
  const scale = (size - (scene.shares.length && size > 250 ? 44 : 16)) / widest(box);
  const digits = Math.max(0, 3 - Math.round(Math.log10(width)));
  return {
    size, scale, width, middle,
    toScreen: (/** @type {XY} */ at) => [size / 2 + (at[0] - middle[0]) * scale, size / 2 - (at[1] - middle[1]) * scale],
    toScene: (/** @type {XY} */ [x, y]) => [middle[0] + (x - size / 2) / scale, middle[1] - (y - size / 2) / scale],
    round: (/** @type {number} */ number) => Number(number.toFixed(digits)),
  };
}

/**
 * Where each handle stands, in the scene's coordinates.
 * @param {MapView} view
 * @param {Frame} frame
 */
function handlesOf({ scene, point, reshaping, selected }, frame) {
  /** @type {Record<string, XY>} */
  const handles = {};
  scene.voters.forEach((voter, i) => {
    const way = heading(voter.ideal ? plus(minus(frame.middle, voter.ideal), [1e-9, 0]) : voter.direction);
    const foot = voter.ideal ?? plus(frame.middle, way, voter.threshold / distance(voter.direction) - dot(way, frame.middle));
    handles[`voter-${i}`] = foot;
    if (selected === `voter-${i}` || selected === `reach-${i}`) handles[`reach-${i}`] = plus(foot, way, voter.ideal ? voter.radius : 64 / frame.scale);
  });
  if (reshaping) edgesOf(scene.polygon).forEach(([a, b], i) => Object.assign(handles, { [`corner-${i}`]: a, [`edge-${i}`]: between(a, b, 0.5) }));
  handles.point = point;
  return handles;
}

/**
 * Rows of people around the origin, as one path.
 * @param {number} count
 * @param {number} height
 */
function people(count, height) {
  const rows = count > 6 ? 2 : 1, across = Math.ceil(count / rows), u = height / 36, width = 24 * u;
  const n = (/** @type {number} */ v) => (v * u).toFixed(1);
  const figure = `m${n(-6)} ${n(-10)}a${n(6)} ${n(6)} 0 1 0 ${n(12)} 0a${n(6)} ${n(6)} 0 1 0 ${n(-12)} 0z`
    + `m${n(-4)} ${n(26)}v${n(-7)}a${n(10)} ${n(10)} 0 0 1 ${n(20)} 0v${n(7)}z`;
  const d = Array.from({ length: count }, (_, k) =>
    `M${(((k % across) - (across - 1) / 2) * width).toFixed(1)} ${(Math.floor(k / across) - (rows - 1) / 2) * height}${figure}`).join("");
  return { d, half: [(across * width) / 2, (rows * height) / 2] };
}

/**
 * Whose B_S(c) to draw. While the verdict is behind: those of Python's last group who still object,
 * or else all who do.
 * @param {Marks} marks
 * @param {number[]} objectors
 * @param {boolean} fresh
 * @param {MapData} data
 * @returns {MapGroup[]}
 */
function groupsNow(marks, objectors, fresh, data) {
  if (fresh) return marks.groups;
  const who = data.words["canvas-by-objectors"];
  const kept = marks.groups.map((group) => {
    const members = group.members.filter((i) => objectors.includes(i));
    return { ...group, members, share: "", who: members.length < group.members.length ? who : group.who };
  }).filter(({ members }) => members.length);
  return kept.length || !objectors.length || data.asked.show === "build" ? kept : [{ kind: "strongest", members: objectors, share: "", who }];
}

/**
 * @param {MapView} view
 * @param {Frame} frame
 * @param {MapData} data
 * @param {{marks: Marks, layers: MapLayer[], territories: Territory[], pointed?: Territory, fresh: boolean, late: boolean, state: string, clip: string, first: boolean, memory: Memory}} shown
 *   The verdict is `fresh` if nothing has moved since, and `late` if that was long enough ago to be seen.
 */
function picture(view, frame, data, { marks, layers, territories, pointed, fresh, late, state, clip, first, memory }) {
  const { scene, point } = view, { size, toScreen } = frame, small = data.titles.length > 1, named = !data.crowded && size > 250;
  const say = worded.bind(null, data.words), labels = new Labels(size, memory), handles = handlesOf(view, frame);
  const percent = memory.recall("percent", [data], () => new Intl.NumberFormat(data.asked.language, { style: "percent" }).format);
  const flat = (/** @type {XY[][]} */ rings) => rings.map((ring) => ring.map(toScreen));
  const path = (/** @type {XY[][]} */ rings) => flat(rings).map((ring) => `M${ring.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join("L")}Z`).join("");
  const onScreen = (/** @type {XY} */ at) => toScreen(at).map((v) => Math.max(8, Math.min(size - 8, v)));
  const outline = path([scene.polygon]), content = scene.voters.map((voter) => accepts(voter, point));
  const objectors = [...scene.voters.keys()].filter((i) => marks.everyone || !content[i]);
  const groups = groupsNow(marks, objectors, fresh, data), shaded = data.asked.shades ? groups : [];
  const members = new Set(groups.flatMap((group) => group.members)), lit = new Set(pointed?.members);
  const tone = (/** @type {number} */ i) => (content[i] ? "yes" : "no");
  const nameOf = (/** @type {number} */ i) => {
    const { name, count } = scene.voters[i], called = name || say("voter", { number: i + 1 });
    return count > 1 ? say("canvas-counted", { name: called.length > 24 ? `${called.slice(0, 23)}…` : called, count: count.toLocaleString(data.asked.language) }) : called;
  };

  /** @type {(voter: MapVoter, through: XY, radius: number, look: string) => Sketch} The edge of a disc or a half-plane. */
  const border = (voter, through, radius, look) => {
    if (!voter.ideal) return sketch("path", { class: look, d: path([[-4, 4].map((k) => plus(through, turned(heading(voter.direction)), k * frame.width))]) });
    const [cx, cy] = toScreen(voter.ideal);
    return sketch("circle", { class: look, cx, cy, r: radius * frame.scale });
  };
  /** @type {(voter: MapVoter) => Sketch} All that one member prefers to the point. */
  const preferred = (voter) => {
    if (voter.ideal) return border(voter, point, distance(voter.ideal, point), "prefers");
    const way = heading(voter.direction), far = 4 * frame.width;
    return sketch("path", { class: "prefers", d: path([[[-1, 0], [1, 0], [1, 1], [-1, 1]].map(([a, b]) => plus(plus(point, turned(way), a * far), way, b * far))]) });
  };
  const lines = scene.voters.flatMap((voter, i) => [
    (data.lines.includes("accepts") || `reach-${i}` in handles) && border(voter, handles[`voter-${i}`], voter.ideal ? voter.radius : 0, `accepts ${tone(i)}`),
    shaded.length > 0 && data.asked.show !== "build" && members.has(i) && preferred(voter),
  ]);

  const height = data.crowded || small ? Math.min(16, size / 20) : Math.min(26, size / 17);
  const crowds = scene.voters.map(({ count }) => {
    const figures = Math.max(1, Math.min(18, Math.round(count / data.unit)));
    return memory.recall(`people-${figures}`, [height], () => people(figures, height));
  });
  const pointRadius = small ? Math.min(11, size / 18) : 14;
  labels.avoid(onScreen(point), [pointRadius + 2, pointRadius + 2], false);
  const sign = late ? "none" : marks.sign;
  /** @type {(id: string, at: XY) => Sketch} */
  const handle = (id, at) => {
    const [kind, i] = handleOf(id), [x, y] = onScreen(at), isVoter = kind === "voter";
    const half = isVoter ? crowds[i].half : [9, 9], grip = half.map((v) => Math.max(v, isVoter && !named ? 7 : 20));
    let name = isVoter ? say(content[i] ? "canvas-accepts" : "canvas-objects", { name: nameOf(i) }) : "";
    name ||= say(kind === "corner" ? kind : `canvas-${kind}`, { number: i + 1 });
    const way = isVoter && scene.voters[i].direction;
    /** @type {Record<string, () => (Sketch | false | undefined)[]>} */
    const looks = {
      point: () => [sketch("circle", { r: pointRadius }), sketch("path", { class: "sign", transform: `scale(${pointRadius / 14})`, d: SIGNS[sign] })],
      voter: () => [
        way && sketch("path", { class: "arrow", d: `M${half[0] + 4} 0h18m-7 -6l7 6l-7 6`, transform: `rotate(${(-Math.atan2(way[1], way[0]) * 180) / Math.PI})` }),
        sketch("path", { class: "people", d: crowds[i].d }),
      ],
      reach: () => [sketch("path", { d: "M0 -9L9 0L0 9L-9 0Z" })],
      corner: () => [sketch("path", { d: "M-7 -7h14v14h-14Z" })],
      edge: () => [sketch("circle", { r: 8 }), sketch("path", { d: "M-4 0h8M0 -4v8" })],
    };
    const classes = [kind, kind === "point" ? sign : (isVoter || kind === "reach") && tone(i), isVoter && members.has(i) && "in", isVoter && lit.has(i) && "lit", view.selected === id && "selected"];
    return sketch("g", {
      "data-id": id, class: classes.filter(Boolean).join(" "), transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})`,
      role: "button", tabindex: first ? 0 : -1, "aria-label": say("canvas-handle", { name, place: at.map(frame.round).join(", ") }),
    }, [sketch("rect", { class: "grip", x: -grip[0], y: -grip[1], width: 2 * grip[0], height: 2 * grip[1], rx: 6 }), ...looks[kind]()]);
  };
  const drawnHandles = Object.entries(handles).map(([id, at]) => {
    const [kind, i] = handleOf(id), voter = kind === "voter" && scene.voters[i];
    labels.avoid(onScreen(at), voter ? crowds[i].half : [9, 9], !named);
    if (!voter) return handle(id, at);
    if (voter.direction) labels.avoid(plus(onScreen(at), heading([voter.direction[0], -voter.direction[1]]), crowds[i].half[0] + 13), [10, 10], false);
    const from = [frame, data, ...at, voter.name, voter.count, voter.direction, content[i], members.has(i), lit.has(i), view.selected === id];
    return memory.recall(id, from, () => handle(id, at));
  });

  const better = shaded.map((group) => ({ ...group, ring: betterRegion(scene.polygon, group.members.map((i) => scene.voters[i]), point) }));
  const selected = late ? [] : marks.layers, edges = [...layers, ...selected].flatMap((layer) => layer.rings);
  // Labels keep off the lines only once those stand still, since that takes most of a frame.
  if (!small && fresh) for (const ring of [scene.polygon, ...edges, ...better.map((each) => each.ring)]) labels.avoidLine(ring.map(toScreen));

  /** @type {(at: XY, half: XY, text: string, look: string) => Sketch | undefined} A name beside the thing of this size that it names. */
  const tag = (at, half, text, look) => labels.beside(onScreen(at), half, text, { class: look });
  const status = state === "sharp" || small ? undefined
    : labels.put([say(`canvas-${state}`)], [size - 96, 96].map((x) => [x, size - 26]), { class: "status" }, { covering: true });
  const pill = status && sketch("rect", { class: "pill", x: status.at[0] - status.half[0] - 5, y: status.at[1] - 12, width: 2 * status.half[0] + 10, height: 24, rx: 12 });
  const names = scene.voters.map(({ name, count }, i) => named && Boolean(name || count > 1 || scene.voters.length <= 8) && tag(handles[`voter-${i}`], crowds[i].half, nameOf(i), `name ${members.has(i) && !content[i] ? "no" : ""}`));
  names.push(Boolean(data.label) && !small && tag(point, [pointRadius + 2, pointRadius + 2], data.label, `name ${sign}`));
  const sites = scene.sites.map(({ at }) => {
    labels.avoid(toScreen(at), [5, 5]);
    return sketch("path", { class: "site", d: `M${toScreen(at)}m-4 -4h8v8h-8Z` });
  });
  const siteNames = scene.sites.map(({ name, at }) => !small && tag(at, [5, 5], name, "name"));
  const ticks = size > 250 ? scene.shares.flatMap((name, k) => {
    const [a, b, c] = [0, 1, 2].map((step) => scene.polygon[(k + step) % 3]), centre = centreOf(scene.polygon);
    const out = heading(minus(between(a, b, 0.5), centre)), tilt = (-Math.atan((a[1] - b[1]) / (a[0] - b[0])) * 180) / Math.PI;
    return [tag(a, [6, a[1] > centre[1] ? 4 : 20], say("share", { name }), "name"), ...[0.25, 0.5, 0.75].flatMap((share) => {
      const [x, y] = toScreen(plus(between(b, a, share), out, 11 / frame.scale));
      const whole = share === 0.5 || size > 420, along = heading(minus(toScreen(a), toScreen(b)));
      for (const step of whole ? [-24, 0, 24] : [0]) labels.avoid(plus([x, y], along, step), [12, 9], false);
      return [sketch("path", { class: "grid", d: path([[between(b, a, share), between(c, a, share)]]) }),
        sketch("text", { class: "tick", x, y: y + 4, transform: `rotate(${tilt} ${x} ${y})` }, whole ? `${name.slice(0, 9)} ${percent(share)}` : percent(share))];
    })];
  }) : [];

  // A region's name keeps its distance from people, so that it is not read as theirs.
  if (named) crowds.forEach(({ half }, i) => labels.avoid(onScreen(handles[`voter-${i}`]), plus(half, [16, 16])));
  const overlap = better.find(({ kind }) => kind === "together"), whole = Math.abs(areaOf(scene.polygon));
  const areas = better.flatMap(({ kind, ring, who, share: told }) => {
    if (kind === "alone" && overlap) return [];
    const share = told || percent(Math.abs(areaOf(ring)) / whole);
    const key = !ring.length ? "nothing-better" : { alone: "area", together: "shared", strongest: "better", ticked: "better" }[kind];
    const area = say(`canvas-${key}`, { share }), text = ring.length && kind === "alone" ? [area, who] : [area];
    const look = { class: "area" };
    if (!ring.length) return [labels.put(small ? [share] : text, [26, -26, 44, -44, 62, -62].map((lift) => plus(onScreen(point), [0, lift])), look, { covering: true })?.drawn];
    const others = kind === "alone" ? better.filter((other) => other.ring !== ring).map((other) => other.ring) : [];
    const near = kind === "strongest" || kind === "ticked" ? toScreen(ring.reduce((far, at) => (distance(at, point) > distance(far, point) ? at : far))) : undefined;
    const apart = others.length ? labels.on(text, flat([ring]), look, { but: [flat(others)], only: true }) : [];
    return apart[0] ? apart : labels.on(small ? [share] : text, flat([ring]), look, { near });
  });
  const tinted = selected.map((layer) => flat(layer.rings));
  const regionNames = small ? [] : [...[...layers].reverse(), ...selected].flatMap((layer) => {
    const inner = layers[layers.indexOf(layer) + 1], but = layers.includes(layer) && inner && (inner.kind === "band" || layer.kind === "beaten") ? [flat(inner.rings)] : [];
    return layer.rings.length ? labels.on(wrapped(layer.label), flat(layer.rings), { class: `on-${layer.kind}` }, { but, away: layer.kind === "consent" ? [] : flat(layers.at(-1)?.rings ?? []), only: layer.kind === "band" }) : [];
  });
  // The other groups' territories stay quiet: they get a label only where one fits.
  const quiet = small || state !== "sharp" || data.asked.show !== "consent" || shaded.length ? [] : territories.filter(({ own, label }) => own.length && !selected.some((layer) => layer.label === label))
    .slice(0, 4).map(({ own, label }) => labels.within(wrapped(label), flat(own), { class: "on-quiet" }, { but: tinted }));
  /** @type {(layer: MapLayer, k: number) => Sketch} */
  const region = ({ kind, rings }, k) => memory.recall(`${kind}-layer-${k}`, [frame, rings], () => sketch("path", { class: kind, "data-region": kind, d: path(rings) }));

  return [
    sketch("clipPath", { id: clip }, [sketch("path", { d: outline })]),
    sketch("path", { class: "ground", d: outline }),
    sketch("g", { class: late ? "late" : "" }, marks.layers.map(region)),
    sketch("path", { class: "pointed", "data-region": "pointed", d: path(pointed?.rings ?? []) }),
    sketch("g", { class: `regions ${state}` }, layers.map(region)),
    sketch("g", { "clip-path": lines.some(Boolean) ? `url(#${clip})` : undefined }, lines),
    sketch("g", {}, ticks),
    sketch("g", {}, better.map(({ kind, ring }) => sketch("path", { class: `better ${kind}`, "data-region": "better", d: ring.length ? path([ring]) : "" }))),
    sketch("g", {}, sites),
    sketch("g", { class: `handles ${pointed ? "pointing" : ""}` }, drawnHandles),
    sketch("g", { class: "labels" }, [names, siteNames, regionNames, quiet, areas, [pill, status?.drawn]].map((texts) => sketch("g", {}, texts))),
  ];
}

/**
 * The territory under the pointer, or just beyond the stretch of the core's edge that it is on.
 * @param {Territory[]} territories
 * @param {Scene} scene
 * @param {Frame} frame
 * @param {XY} at
 * @returns {Territory | undefined}
 */
function territoryAt(territories, scene, frame, at) {
  const around = [[0, 0], [1, 0], [0, 1], [-1, 0], [0, -1]].map((way) => plus(at, way, 6 / frame.scale));
  for (const spot of around) {
    const found = territories.find(({ rings }) => encloses(rings, spot));
    // Where the objectors' number settles it, the group is whoever objects there.
    if (found) return found.members.length ? found : { ...found, members: [...scene.voters.keys()].filter((i) => !accepts(scene.voters[i], spot)) };
  }
  return undefined;
}

/** @type {(marks: Marks) => Territory[]} The territory that is tinted for the point's own group, if there is one. */
const selectedTerritory = ({ layers }) => layers.filter(({ kind }) => kind === "territory")
  .map((layer) => ({ ...layer, members: layer.members ?? [], caption: layer.caption ?? "", own: [] }));
