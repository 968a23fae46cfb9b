// Draws a scene as SVG. Handles carry a data-id, which map.js turns into edits.
const SIZE = 440;

function frameFor(scene) {
  const bounds = (points) => [0, 1].map((k) => [Math.min, Math.max].map((f) => f(...points.map((p) => p[k]))));
  const widest = (box) => Math.max(...box.map(([low, high]) => high - low));
  const reach = widest(bounds(scene.polygon)), centre = centreOf(scene.polygon);
  const near = scene.voters.map((voter) => voter.ideal).filter((at) => at && norm(minus(at, centre)) < 1.1 * reach);
  const box = bounds([...scene.polygon, ...near]), middle = box.map(([low, high]) => (low + high) / 2);
  const scale = (SIZE - (scene.shares.length ? 76 : 36)) / widest(box);
  const digits = Math.max(0, 3 - Math.round(Math.log10(reach)));
  return {
    scale, reach, middle,
    toScreen: (at) => [SIZE / 2 + (at[0] - middle[0]) * scale, SIZE / 2 - (at[1] - middle[1]) * scale],
    toScene: ([x, y]) => [middle[0] + (x - SIZE / 2) / scale, middle[1] - (y - SIZE / 2) / scale],
    round: (number) => Number(number.toFixed(digits)),
  };
}

// Where each handle stands, in the scene's coordinates.
function handlesOf({ scene, point, tool, selected }, frame) {
  const handles = {};
  scene.voters.forEach((voter, i) => {
    const way = voter.direction && unit(voter.direction);
    const foot = voter.ideal ?? add(frame.middle, way, voter.threshold / norm(voter.direction) - dot(way, frame.middle));
    handles[`voter-${i}`] = foot;
    if (selected === `voter-${i}` || selected === `reach-${i}`)
      handles[`reach-${i}`] = way ? add(foot, way, 44 / frame.scale) : add(foot, unit(add(minus(frame.middle, foot), [1e-9, 0])), voter.radius);
  });
  if (tool === "outline")
    edgesOf(scene.polygon).forEach(([a, b], i) => Object.assign(handles, { [`corner-${i}`]: a, [`edge-${i}`]: centreOf([a, b]) }));
  return { ...handles, point };
}

function picture(view, frame, data, clip) {
  const { scene, point } = view, far = frame.reach * 4, few = scene.voters.length <= 24;
  const path = (rings) => rings.map((ring) => `M${ring.map((at) => frame.toScreen(at).map((v) => v.toFixed(1))).join("L")}Z`).join("");
  const circle = (at, r, look) => { const [cx, cy] = frame.toScreen(at); return shape("circle", { cx, cy, r: r * frame.scale, fill: "none", ...look }); };
  const across = (at, way, look) => shape("path", { d: path([[-far, far].map((k) => add(at, turned(unit(way)), k))]), ...look });
  const say = (key, values = {}) => data.words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
  const BLOCKED = data.colours.objects, content = (i) => accepts(scene.voters[i], point);
  const colour = (i) => (content(i) ? data.colours.accepts : BLOCKED);
  const handles = handlesOf(view, frame), outline = path([scene.polygon]);
  const objectors = [...scene.voters.keys()].filter((i) => data.everyone || !accepts(scene.voters[i], point));
  const group = view.fresh ? data.members : data.members.filter((i) => objectors.includes(i));
  const members = (group.length || view.fresh || data.ticked ? group : objectors).map((i) => scene.voters[i]);

  const curves = scene.voters.map((voter, i) => {
    const objects = objectors.includes(i), chosen = handles[`reach-${i}`];
    const better = { stroke: colour(i), "stroke-width": few ? 1.8 : 0.6, "data-better": i };
    const line = { stroke: colour(i), "stroke-dasharray": "2 4", "stroke-width": chosen ? 2.2 : 1.3 };
    return [
      (scene.voters.length <= 8 || chosen) && (voter.ideal ? circle(voter.ideal, voter.radius, line) : across(handles[`voter-${i}`], voter.direction, line)),
      objects && data.discs && (few || (group.length <= 60 && group.includes(i))) && (voter.ideal ? circle(voter.ideal, norm(minus(voter.ideal, point)), better) : across(point, voter.direction, better)),
    ];
  });

  const taken = [];
  const onScreen = (at) => frame.toScreen(at).map((v) => Math.max(8, Math.min(SIZE - 8, v)));
  const label = (at, words, lifts = [-13, 23]) => {
    const text = words.length > 22 ? `${words.slice(0, 21)}…` : words, half = text.length * 3.7, [x0, y0] = onScreen(at);
    const x = Math.max(half, Math.min(SIZE - half, x0));
    const y = lifts.map((lift) => y0 + lift).find((y) => y > 11 && y < SIZE && !taken.some(([a, b, h]) => Math.abs(a - x) < h + half && Math.abs(b - y) < 15));
    return y && taken.push([x, y, half]) && shape("text", { x, y }, text);
  };
  const marks = Object.entries(handles).map(([id, at]) => {
    const [kind, i] = id.split("-"), voter = scene.voters[i], [x, y] = onScreen(at);
    const name = (kind === "voter" && voter.name) || say(kind, { number: +i + 1 });
    const look = {
      point: () => [shape("circle", { r: 11, class: "paper", "stroke-width": 3 }), shape("text", { y: 5 }, view.fresh ? data.sign : "")],
      voter: () => shape(voter.ideal ? "circle" : "path", {
        r: few ? 7.5 : 4, fill: content(i) ? "var(--cc-paper)" : colour(i),
        stroke: view.selected === id ? "currentColor" : colour(i), "stroke-width": few ? 2.5 : 1.5,
        ...(voter.direction && { d: "M-6 -9L13 0L-6 9Z", transform: `rotate(${(-Math.atan2(voter.direction[1], voter.direction[0]) * 180) / Math.PI})` }),
      }),
      reach: () => shape("rect", { x: -5, y: -5, width: 10, height: 10, fill: colour(i), transform: "rotate(45)" }),
      corner: () => shape("rect", { x: -7, y: -7, width: 14, height: 14, class: "paper", "stroke-width": view.selected === id ? 4 : 2 }),
      edge: () => [shape("circle", { r: 8, class: "paper" }), shape("text", { y: 4.5 }, "+")],
    }[kind]();
    return shape("g", {
      "data-id": id, transform: `translate(${x} ${y})`, stroke: "currentColor", role: "button", tabindex: 0,
      "aria-label": say("handle", { name, place: at.map(frame.round).join(", ") }),
    }, shape("circle", { r: few || kind !== "voter" ? 17 : 7, fill: "transparent", stroke: "none" }), look);
  });

  const centre = centreOf(scene.polygon);
  const ticks = scene.shares.map((name, k) => {
    const [a, b, c] = [0, 1, 2].map((step) => scene.polygon[(k + step) % 3]);
    const towards = (from, share) => add(from, minus(a, from), share), out = unit(minus(centreOf([a, b]), centre));
    return [label(a, say("share", { name }), a[1] > centre[1] ? [-12] : [22]), [0.25, 0.5, 0.75].map((share) => {
      const [x, y] = frame.toScreen(add(towards(b, share), out, 19 / frame.scale));
      return [shape("path", { d: path([[towards(b, share), towards(c, share)]]), stroke: "currentColor", opacity: 0.13 }),
        shape("text", { x, y: y + 4, class: "tick", transform: `rotate(${(-Math.atan((a[1] - b[1]) / (a[0] - b[0])) * 180) / Math.PI} ${x} ${y})` }, `${name.slice(0, 9)} ${share * 100}%`)];
    })];
  });
  return [
    shape("clipPath", { id: clip }, shape("path", { d: outline })),
    shape("pattern", { id: `${clip}-hatch`, width: 9, height: 9, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
      shape("rect", { width: 1.3, height: 9, fill: BLOCKED, opacity: 0.5 })),
    shape("g", { opacity: view.edited ? 0.35 : 1 }, data.layers.map((layer) =>
      shape("path", { d: path(layer.rings), fill: layer.fill, stroke: layer.stroke, "stroke-width": 2, "fill-rule": "evenodd" }))),
    shape("g", { "clip-path": `url(#${clip})` },
      data.groups && members.length > 0 && shape("path", { "data-region": "better", d: path([betterRegion(members, point, far)]), fill: `url(#${clip}-hatch)`, stroke: BLOCKED, "stroke-width": 3 }),
      curves),
    shape("path", { d: outline, fill: "none", stroke: "currentColor", "stroke-width": 1.5 }),
    ticks,
    scene.sites.map(({ name, at }) => { const [x, y] = frame.toScreen(at); return [shape("rect", { x: x - 4, y: y - 4, width: 8, height: 8, fill: "currentColor" }), label(at, name, [25, -15])]; }),
    few && scene.voters.map((voter, i) => label(handles[`voter-${i}`], (voter.name || say("voter", { number: i + 1 })) + (voter.count > 1 ? ` ×${voter.count}` : ""))),
    data.layers.map((layer) => layer.label && label(layer.label.at, layer.label.words, [4, 20, -12])),
    marks,
  ];
}
