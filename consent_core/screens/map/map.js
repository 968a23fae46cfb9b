// The map. It follows the pointer by itself, asks Python for drafts on the way, and sends the page
// the whole scene with a serial number at the end. The page's data replaces what is shown only
// once it has answered the latest number.
/** @type {Record<string, XY>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const LATE = 150, GLIDE = 450, ARRIVAL = 1500, KEY_PAUSE = 350;

/** @typedef {Component<MapData, {map: LiveMap}>} MapComponent */

/** @param {MapComponent} component */
export default function (component) {
  const root = component.parentElement.querySelector("div");
  (root.map ??= new LiveMap(root, component)).receive(component);
}

/** @type {(node: Element, markup: string) => void} Python has built and escaped the markup. */
const showMarkup = (node, markup) => { if (markups.get(node) !== markup) markups.set(node, (node.innerHTML = markup)); };
/** @type {(node: Element, text: string) => void} */
const showText = (node, text) => { if (node.textContent !== text) node.textContent = text; };
/** @type {(node: Element, name: string, value: string | null) => void} */
const showAttribute = (node, name, value) => {
  if (value === null) node.removeAttribute(name);
  else if (node.getAttribute(name) !== value) node.setAttribute(name, value);
};
const markups = new WeakMap();

class LiveMap {
  sent = 0;
  /** Whether the scene differs from the page's. */
  edited = false;
  typing = false;
  keyTimer = 0;
  lateTimer = 0;
  queued = 0;
  mistake = "";
  clip = `map-${Math.random().toString(36).slice(2)}`;
  /** @type {{id: string, offset: XY, lens: DOMMatrix, moved: boolean}?} */
  held = null;
  /** @type {{svg: SVGSVGElement, territory: Territory}?} The blocked part that the pointer is on. */
  pointed = null;
  pointTimer = 0;
  /** @type {{start: number, length: number, point: XY, rings: ((share: number) => XY[][])[]}?} */
  glide = null;
  /** @type {{svg: SVGSVGElement, title: Element, sign: Element, cover: Element, memory: Memory}[]} */
  maps = [];
  words = html("div", { class: "words cc-text", "aria-live": "polite", "aria-atomic": "true" });
  more = html("div", { class: "more cc-text" });
  alert = html("p", { class: "cc-alert error", role: "alert", hidden: "" });
  sheet = html("div", { class: "maps" });
  caption = html("figcaption");
  figure = html("figure", {}, this.sheet, this.caption);
  tools = {
    add: html("button", { onclick: (event) => this.addVoter(event) }),
    reshape: html("button", { onclick: (event) => this.reshape(event) }),
    name: html("input", { type: "text", maxlength: 80, oninput: () => this.rename(), onblur: () => this.typing && this.commit(), onkeydown: (event) => event.key === "Enter" && this.focus() }),
    fewer: html("button", { onclick: () => this.recount(-1) }, "−"),
    more: html("button", { onclick: () => this.recount(1) }, "+"),
    remove: html("button", { onclick: (event) => { ignoreSecondTap(event); this.remove(); } }),
  };

  /** @param {HTMLElement} root @param {MapComponent} page */
  constructor(root, page) {
    this.root = root;
    this.page = page;
    this.data = page.data;
    /** @type {Judged} */
    this.verdict = page.data;
    this.regions = page.data.regions;
    /** @type {MapView} */
    this.view = { scene: structuredClone(page.data.scene), point: page.data.point, selected: "", reshaping: false };
    this.frame = frameFor(this.view.scene, 400);
    this.drafts = new Drafts(() => ({ ...this.data.asked, scene: this.view.scene, point: this.view.point }), (draft) => {
      [this.regions, this.verdict, this.mistake] = [draft.regions ?? this.regions, draft.verdict ?? this.verdict, draft.mistake ?? ""];
      this.drawSoon();
    });
    root.className = "cc-map";
    root.append(this.words, this.figure, html("div", { class: "under cc-control" }, this.more, html("div", { class: "tools cc-chips" }, Object.values(this.tools)), this.alert));
    new ResizeObserver(() => this.held || (this.fit(), this.draw())).observe(this.sheet);
  }

  /** @param {MapComponent} page */
  receive(page) {
    const { data } = page, { view } = this;
    [this.page, this.sent] = [page, Math.max(this.sent, data.serial)];
    if (this.held?.moved || this.keyTimer || this.typing || data.serial < this.sent) return;
    if (this.maps.length !== data.titles.length) this.lay(data.titles.length);
    else this.glideTo(data);
    [this.data, this.verdict, this.regions, this.mistake, this.edited] = [data, data, data.regions, data.mistake, false];
    [view.scene, view.point] = [structuredClone(data.scene), data.point];
    if (data.arriving) this.arrive();
    this.drafts.settled();
    this.pointed = null;
    this.root.dataset.show = data.asked.show;
    this.fit();
    if (!(view.selected in handlesOf(view, this.frame))) view.selected = "";
    this.draw();
  }

  /** @param {number} count */
  lay(count) {
    this.glide = null;
    this.maps = Array.from({ length: count }, () => {
      const svg = shape("svg", { role: "group" });
      svg.onpointerdown = (event) => this.press(event, svg);
      svg.onpointermove = (event) => (this.held ? this.move(this.held.id, plus(this.pointer(event, this.held.lens), this.held.offset)) : this.point(event, svg));
      svg.onpointerleave = () => this.light(null);
      svg.onpointerup = svg.onpointercancel = () => this.drop();
      svg.onkeydown = (event) => this.key(event, svg);
      return { svg, title: html("b"), sign: html("span"), cover: html("span"), memory: new Memory() };
    });
    this.sheet.style.setProperty("--maps", String(count));
    refill(this.sheet, this.maps.map(({ svg, title, sign, cover }) => html("div", {}, count > 1 && html("p", {}, title, sign), svg, count > 1 && html("p", {}, cover))));
  }

  // One unit is a pixel at the usual size of type, so labels stay legible on a phone and grow on a projector.
  fit() {
    const zoom = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    const size = Math.round(this.maps[0].svg.clientWidth / zoom) || 400;
    this.frame = frameFor(this.view.scene, size);
    for (const { svg } of this.maps) showAttribute(svg, "viewBox", `0 0 ${size} ${size}`);
  }

  /** @param {MapData} data */
  glideTo(data) {
    const same = (/** @type {unknown} */ a, /** @type {unknown} */ b) => JSON.stringify(a) === JSON.stringify(b);
    if (same([data.regions.maps, data.point], [this.regions.maps, this.view.point])) return;
    const { point, layers } = this.onShow();
    const rings = data.regions.maps.map((map, k) => gliding(layers[k].at(-1)?.rings ?? [], map.layers.at(-1)?.rings ?? []));
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches || !same(data.scene.polygon, this.view.scene.polygon);
    this.glide = still ? null : { start: performance.now(), length: GLIDE, point, rings };
  }

  /** The people appear one by one, and then the core closes in around them. */
  arrive() {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const { point, scene: { polygon } } = this.view, whole = [areaOf(polygon) > 0 ? polygon : [...polygon].reverse()];
    const rings = this.regions.maps.map(({ layers }) => gliding(whole, layers.at(-1)?.rings ?? []));
    this.glide = { start: performance.now() + ARRIVAL, length: ARRIVAL, point, rings };
    requestAnimationFrame(() => {
      const fadeIn = (/** @type {Element} */ node, /** @type {number} */ delay) => node.animate({ opacity: [0, 1] }, { delay, duration: 300, fill: "backwards" });
      this.sheet.querySelectorAll(".voter").forEach((node, k, all) => fadeIn(node, (((k * 7) % all.length) / all.length) * ARRIVAL));
      for (const node of [this.words, this.caption, ...this.sheet.querySelectorAll(".labels, .point, .territory")]) fadeIn(node, 2 * ARRIVAL);
    });
  }

  /** The point and each map's regions, part of the way through a glide. The last region is consent. */
  onShow() {
    const time = this.glide ? Math.max(0, performance.now() - this.glide.start) / this.glide.length : 1, share = time * time * (3 - 2 * time);
    const glide = (this.glide = time < 1 ? this.glide : null);
    return {
      point: glide ? between(glide.point, this.view.point, share) : this.view.point,
      layers: this.regions.maps.map(({ layers }, k) =>
        layers.map((layer, i) => (glide && i === layers.length - 1 ? { ...layer, rings: glide.rings[k](share) } : layer))),
    };
  }

  drawSoon() {
    this.queued ||= requestAnimationFrame(() => { this.queued = 0; this.draw(); });
  }

  draw() {
    const { data, verdict, regions, drafts: { behind } } = this, say = worded.bind(null, data.words), { point, layers } = this.onShow();
    const [late, stale] = [behind.verdict, behind.regions].map((since) => since > 0 && performance.now() - since > LATE);
    const state = !layers[0].length ? "sharp" : stale || (behind.regions && regions.sharp) ? "behind" : regions.sharp ? "sharp" : regions.failed ? "failed" : "rough";
    const finding = verdict.caption ?? regions.caption;
    this.maps.forEach(({ svg, title, sign, cover, memory }, k) => {
      const marks = verdict.maps[k], shown = late ? "none" : marks.sign;
      patch(svg, picture({ ...this.view, point }, this.frame, data, { marks, layers: layers[k], territories: regions.maps[k].territories, pointed: this.pointed?.svg === svg ? this.pointed.territory : undefined, fresh: !behind.verdict, late, state, clip: `${this.clip}-${k}`, first: !k, memory }));
      showAttribute(svg, "aria-label", say("canvas-map", { finding: this.maps.length > 1 ? data.titles[k] : finding }));
      showText(title, data.titles[k]);
      showText(sign, say(`canvas-sign-${shown}`));
      showAttribute(sign, "class", `cc-verdict ${shown}`);
      showText(cover, state === "sharp" ? say("canvas-cover", { share: regions.maps[k].cover }) : say(`canvas-${state}`));
    });
    showAttribute(this.figure, "data-state", state);
    showText(this.caption, this.pointed?.territory.caption ?? finding);
    showMarkup(this.words, verdict.html);
    showMarkup(this.more, verdict.more);
    for (const node of [this.words, this.more]) showAttribute(node, "aria-busy", late ? "true" : null);
    showText(this.alert, this.mistake);
    showAttribute(this.alert, "hidden", this.mistake ? null : "");
    this.drawTools();
    clearTimeout(this.lateTimer);
    if (this.glide) this.drawSoon();
    else if ((behind.verdict && !late) || (behind.regions && !stale)) this.lateTimer = setTimeout(() => this.drawSoon(), LATE / 2);
  }

  drawTools() {
    const { tools, voter, data: { words } } = this, isCorner = this.view.selected.startsWith("corner");
    for (const key of /** @type {const} */ (["add", "reshape", "remove"])) showText(tools[key], words[`canvas-${key}`]);
    for (const key of /** @type {const} */ (["name", "fewer", "more"])) {
      showAttribute(tools[key], "aria-label", words[`canvas-${key}`]);
      showAttribute(tools[key], "hidden", voter ? null : "");
    }
    showAttribute(tools.reshape, "aria-pressed", String(this.view.reshaping));
    showAttribute(tools.remove, "hidden", voter || isCorner ? null : "");
    showAttribute(tools.name, "placeholder", words["canvas-name"]);
    if (voter && !this.typing && tools.name.value !== voter.name) tools.name.value = voter.name;
  }

  /** The voter who is selected, if one is. */
  get voter() {
    const [kind, i] = handleOf(this.view.selected);
    return kind === "voter" || kind === "reach" ? this.view.scene.voters[i] : undefined;
  }

  /** @param {Element} within */
  focus(within = this.sheet) {
    this.draw();
    focusOn(within, `[data-id="${this.view.selected}"]`);
  }

  /** @param {boolean} reshaped Whether more than the point has changed. */
  changed(reshaped) {
    this.light(null);
    this.edited ||= reshaped;
    this.glide = null;
    this.drafts.moved(reshaped);
    this.drawSoon();
  }

  commit() {
    clearTimeout(this.keyTimer);
    [this.keyTimer, this.typing] = [0, false];
    this.page.setStateValue("edit", { serial: ++this.sent, point: this.view.point, scene: this.edited ? structuredClone(this.view.scene) : null });
  }

  commitSoon() {
    clearTimeout(this.keyTimer);
    this.keyTimer = setTimeout(() => this.commit(), KEY_PAUSE);
  }

  // The new voter stands where there is most room, and has the focus, so that arrow keys move them.
  /** @param {MouseEvent} event */
  addVoter(event) {
    ignoreSecondTap(event);
    const { scene } = this.view, { round, width } = this.frame, centre = centreOf(scene.polygon);
    const taken = Object.values(handlesOf(this.view, this.frame));
    const spots = edgesOf(scene.polygon).flatMap(([a, b]) => [a, between(a, b, 0.5)].flatMap((rim) => [0.6, 0.45, 0.3].map((share) => between(centre, rim, share))));
    const room = spots.map((spot) => distance(spot, nearestOf(taken, spot)));
    const ideal = spots[room.indexOf(Math.max(...room))].map(round);
    this.view.selected = `voter-${scene.voters.push({ name: "", count: this.data.unit, ideal, radius: round(width * 0.3) }) - 1}`;
    this.changed(true);
    this.focus();
    this.commit();
  }

  /** @param {MouseEvent} event */
  reshape(event) {
    ignoreSecondTap(event);
    Object.assign(this.view, { reshaping: !this.view.reshaping, selected: "" });
    this.draw();
  }

  rename() {
    if (this.voter) this.voter.name = this.tools.name.value;
    this.edited = this.typing = true;
    this.drawSoon();
  }

  /** @param {number} by */
  recount(by) {
    if (!this.voter || this.voter.count + by < 1) return;
    this.voter.count += by;
    this.changed(true);
    this.commitSoon();
  }

  remove() {
    const { view, voter } = this, [kind, i] = handleOf(view.selected);
    if (!voter && kind !== "corner") return;
    if (!voter && view.scene.polygon.length <= 3) {
      this.mistake = this.data.words["canvas-three-corners"];
      return this.draw();
    }
    (voter ? view.scene.voters : view.scene.polygon).splice(i, 1);
    // Python's groups name voters by their places, which have shifted.
    this.verdict = { ...this.verdict, maps: this.verdict.maps.map((marks) => ({ ...marks, groups: [] })) };
    this.drafts.epoch++;
    view.selected = "point";
    this.changed(true);
    this.focus();
    this.commit();
  }

  /** @param {string} id @param {XY} to */
  move(id, to) {
    const { view, frame: { round } } = this, [kind, i] = handleOf(id), voter = view.scene.voters[i], at = to.map(round);
    const foot = kind === "reach" ? handlesOf(view, this.frame)[`voter-${i}`] : at;
    if (kind === "point") view.point = keptInside(view.scene.polygon, at).map(round);
    else if (kind === "corner") {
      view.scene.polygon[i] = at;
      view.point = keptInside(view.scene.polygon, view.point).map(round);
    } else if (voter.ideal && kind === "voter") voter.ideal = at;
    else if (voter.ideal) voter.radius = round(distance(at, foot));
    else {
      if (kind === "reach" && distance(to, foot)) voter.direction = heading(minus(to, foot)).map((v) => Number(v.toFixed(3)));
      voter.threshold = round(dot(voter.direction, foot));
    }
    // Stops the page from sharpening a scene that is gone.
    if (this.held && !this.held.moved && kind !== "point" && !this.regions.sharp) this.page.setTriggerValue("held", true);
    if (this.held) this.held.moved = true;
    this.changed(kind !== "point");
  }

  /**
   * Selects a handle. An edge's becomes a new corner.
   * @param {string} id
   * @param {Element} svg
   */
  grab(id, svg) {
    const { view } = this, [kind, i] = handleOf(id);
    if (this.typing) this.commit();
    if (kind === "edge") {
      view.scene.polygon.splice(i + 1, 0, handlesOf(view, this.frame)[id]);
      this.edited = true;
    }
    view.selected = kind === "edge" ? `corner-${i + 1}` : id;
    this.focus(svg);
    return view.selected;
  }

  /** @param {PointerEvent} event @param {DOMMatrix} lens */
  pointer(event, lens) {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(lens);
    return this.frame.toScene([x, y]);
  }

  /** @param {LiveMap["pointed"]} pointed */
  light(pointed) {
    clearTimeout(this.pointTimer);
    this.pointTimer = 0;
    if (String(pointed?.territory.members) === String(this.pointed?.territory.members) && pointed?.svg === this.pointed?.svg) return;
    this.pointed = pointed;
    this.drawSoon();
  }

  /**
   * Lights up the group that blocks the place under the pointer. A crowd has too many territories to
   * send them all, so there Python is asked once the pointer rests.
   * @param {PointerEvent} event
   * @param {SVGSVGElement} svg
   */
  point(event, svg) {
    const lens = svg.getScreenCTM()?.inverse(), k = this.maps.findIndex((map) => map.svg === svg), { scene } = this.view;
    if (!lens || this.drafts.behind.regions) return;
    const at = this.pointer(event, lens), { territories, layers } = this.regions.maps[k];
    const territory = territoryAt([...selectedTerritory(this.verdict.maps[k]), ...territories], scene, this.frame, at);
    this.light(territory ? { svg, territory } : null);
    const kept = layers.find(({ kind }) => kind === "beaten" || kind === "consent");
    if (territory || territories.length || !kept || !encloses([scene.polygon], at)) return;
    const spot = [[0, 0], [1, 0], [0, 1], [-1, 0], [0, -1]].map((way) => plus(at, way, 6 / this.frame.scale)).find((each) => !encloses(kept.rings, each));
    const timer = (this.pointTimer = setTimeout(async () => {
      const { asked } = this.data, question = { ...asked, rules: [asked.rules[k]], show: "consent", ticked: [], scene, point: spot, regions: false };
      const marks = spot && (await askDraft(question)).verdict?.maps[0], [found] = marks?.sign === "no" ? selectedTerritory(marks) : [];
      if (found && timer === this.pointTimer) this.light({ svg, territory: found });
    }, LATE));
  }

  /** @param {PointerEvent} event @param {SVGSVGElement} svg */
  press(event, svg) {
    const target = /** @type {Element} */ (event.target), lens = svg.getScreenCTM()?.inverse();
    if (event.button || this.held || !lens) return;
    // On a phone the words stand above the map, and must not shift it under the finger.
    this.words.style.height = `${this.words.offsetHeight}px`;
    const pressed = target.closest("[data-id]")?.getAttribute("data-id"), id = this.grab(pressed ?? "point", svg), at = this.pointer(event, lens);
    this.held = { id, lens, moved: Boolean(this.keyTimer || pressed?.startsWith("edge")), offset: pressed ? minus(handlesOf(this.view, this.frame)[id], at) : [0, 0] };
    clearTimeout(this.keyTimer);
    this.keyTimer = 0;
    if (!pressed) this.move(id, at);
    svg.setPointerCapture(event.pointerId);
    event.preventDefault();
  }

  drop() {
    if (this.held?.moved) this.commit();
    this.held = null;
    this.words.style.height = "";
  }

  /** @param {KeyboardEvent} event @param {SVGSVGElement} svg */
  key(event, svg) {
    const id = /** @type {Element} */ (event.target).getAttribute("data-id"), { key } = event, way = ARROWS[key];
    if (!id || event.ctrlKey || event.metaKey || event.altKey || !(way || ["Enter", " ", "Delete", "Backspace", "+", "-"].includes(key))) return;
    event.preventDefault();
    const chosen = this.grab(id, svg);
    if (key === "Delete" || key === "Backspace") return this.remove();
    if (key === "+" || key === "-") return this.recount(key === "+" ? 1 : -1);
    if (way) this.move(chosen, plus(handlesOf(this.view, this.frame)[chosen], way, this.frame.width * (event.shiftKey ? 0.05 : 0.01)));
    if (way || chosen !== id) this.commitSoon();
  }
}
