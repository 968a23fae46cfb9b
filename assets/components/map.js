// The map: follows the pointer by itself, and sends Python the whole scene with a serial number.
// Python's data replaces what is shown only once it has answered the latest number.
const TOOLS = ["move", "add", "outline"];
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

function mount(root) {
  const view = { tool: "move" }, clip = `map-${Math.random().toString(36).slice(2)}`;
  const svg = shape("svg", { viewBox: `0 0 ${SIZE} ${SIZE}`, role: "group" });
  const tools = html("div", { class: "tools" }), legend = html("ul", { class: "legend" }), caption = html("figcaption");
  let data, frame, lens, send, sent = 0, held = null, waiting = 0, queued = false;
  root.className = "cc-map cc-control";
  root.append(html("figure", {}, svg, legend, caption), tools);

  const draw = () => refill(svg, picture(view, frame, data, clip));
  const drawSoon = () => (queued ||= requestAnimationFrame(() => { queued = false; draw(); }));
  function drawTools() {
    const pick = (tool) => () => { view.tool = tool; view.selected = null; drawTools(); draw(); };
    refill(tools, TOOLS.map((tool) =>
      html("button", { "data-id": tool, "aria-pressed": String(view.tool === tool), onclick: pick(tool) }, data.words[tool])),
      /^(voter|corner)/.test(view.selected) && html("button", { "data-id": "remove", onclick: remove }, data.words.remove),
      view.tool === "add" && html("span", {}, data.words.tap));
  }
  function commit() {
    waiting = clearTimeout(waiting);
    send("edit", { serial: ++sent, point: view.point, scene: view.edited ? structuredClone(view.scene) : null });
  }
  function remove() {
    const [kind, i] = view.selected.split("-"), list = { voter: view.scene.voters, corner: view.scene.polygon }[kind];
    if (!list) return;
    list.splice(i, 1);
    Object.assign(view, { selected: null, edited: true, fresh: false });
    commit();
  }
  function move(id, to) {
    const [kind, i] = id.split("-"), voter = view.scene.voters[i], foot = handlesOf(view, frame)[`voter-${i}`];
    const at = to.map(frame.round);
    if (kind === "point") view.point = keptInside(view.scene.polygon, at).map(frame.round);
    else if (kind === "corner") view.scene.polygon[i] = at;
    else if (voter.ideal && kind === "voter") voter.ideal = at;
    else if (voter.ideal) voter.radius = frame.round(norm(minus(at, foot)));
    else {
      if (kind === "reach" && norm(minus(to, foot))) voter.direction = unit(minus(to, foot)).map((v) => Number(v.toFixed(3)));
      voter.threshold = frame.round(dot(voter.direction, kind === "reach" ? foot : at));
    }
    view.edited ||= kind !== "point";
    view.fresh = false;
    drawSoon();
  }
  // The handle that takes over when one is grabbed: an edge's becomes a new corner.
  function grab(id) {
    const [kind, i] = id.split("-");
    if (kind === "edge") view.scene.polygon.splice(+i + 1, 0, handlesOf(view, frame)[id]);
    view.selected = kind === "edge" ? `corner-${+i + 1}` : id;
    drawTools();
    drawSoon();
    return view.selected;
  }
  function pointer(event) {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(lens);
    return frame.toScene([at.x, at.y]);
  }

  svg.onpointerdown = (event) => {
    lens = svg.getScreenCTM().inverse(); // Kept for the drag: words above the map may grow and shift it.
    let id = event.target.closest("[data-id]")?.dataset.id;
    const at = pointer(event), empty = !id;
    if (empty && view.tool === "add") {
      id = `voter-${view.scene.voters.push({ name: "", count: 1, ideal: at, radius: frame.round(frame.reach * 0.3) }) - 1}`;
      view.tool = "move";
    }
    held = { id: grab(id ?? "point") };
    held.offset = empty ? [0, 0] : minus(handlesOf(view, frame)[held.id], at);
    if (empty) move(held.id, at);
    svg.setPointerCapture(event.pointerId);
    svg.querySelector(`[data-id="${held.id}"]`)?.focus({ preventScroll: true });
    event.preventDefault();
  };
  svg.onpointermove = (event) => {
    if (!held) return;
    move(held.id, add(pointer(event), held.offset));
    if (held.id === "point" && data.serial >= sent) commit();
  };
  svg.onpointerup = svg.onpointercancel = () => {
    if (held && !view.fresh) commit();
    held = null;
  };
  svg.onkeydown = (event) => {
    const id = event.target.dataset.id, way = ARROWS[event.key];
    if (!id || !(way || ["Enter", " ", "Delete", "Backspace"].includes(event.key))) return;
    event.preventDefault();
    const chosen = grab(id);
    if (event.key === "Delete" || event.key === "Backspace") return remove();
    if (way) move(chosen, add(handlesOf(view, frame)[chosen], way, frame.reach * (event.shiftKey ? 0.05 : 0.01)));
    draw();
    svg.querySelector(`[data-id="${chosen}"]`).focus();
    clearTimeout(waiting);
    waiting = setTimeout(commit, 180);
  };

  return (next, setStateValue) => {
    [data, send, sent] = [next, setStateValue, Math.max(sent, next.serial)];
    if (!held && !waiting && data.serial >= sent) {
      Object.assign(view, { scene: structuredClone(data.scene), point: data.point, fresh: true, edited: false });
      frame = frameFor(view.scene);
    }
    svg.setAttribute("aria-label", data.words.map);
    caption.textContent = data.caption;
    refill(legend, data.legend.map(({ words, swatch, stroke, dashed }) =>
      html("li", {}, html("i", { style: `background:${swatch};border:2px ${dashed ? "dotted" : "solid"} ${stroke}` }), html("bdi", {}, words))));
    drawTools();
    draw();
  };
}

export default function ({ data, parentElement, setStateValue }) {
  const root = parentElement.querySelector("div");
  (root.update ??= mount(root))(data, setStateValue);
}
