// The voting page of a room on a map. A browser is one voter, whose ballot lives in local storage.
// "Saved" means that the server has named the ballot's serial.
export {}; // A module, so that its names are its own.

/** @typedef {{token: string, round: number, serial: number, ideal?: XY, radius?: number, expires?: number, sent?: {ideal: XY, radius: number}, waiting?: boolean, refused?: string}} Pin */
/** @typedef {{status: number, error?: string, serial: number, html: string, ticket: string, round: number, state: string, question: string, scene: Scene | null, expires: number, kept: string, rule: string}} Answer */

const [main, footer, status] = [...document.querySelectorAll("main, footer, footer > :first-child")];
const code = plainCode(decodeURIComponent(location.pathname.split("/").at(-2) ?? "")), passKey = location.hash.match(/^#pass=(\w+)$/)?.[1];
const storageKey = `consent-${passKey ? "passed" : "vote"}-${code}-map`, words = JSON.parse(document.getElementById("words")?.textContent ?? "");
const tr = worded.bind(null, words), blank = (round = 0) => ({ token: randomToken(), round, serial: 0 });
/** @type {Answer & {scene: Scene}} */
let room;
/** @type {Pin} */
let mine = blank();
let drawn = "", timer = 0, busy = false, trouble = "", taps = 0;

// Another tab of this browser is the same voter, so every change starts from what is stored.
/** @param {Partial<Pin>} [change] */
function update(change = {}) {
  try { mine = JSON.parse(localStorage.getItem(storageKey) ?? "null") ?? mine; } catch { /* Without storage, the ballot lasts for this page. */ }
  mine = { ...mine, ...change };
  try { localStorage.setItem(storageKey, JSON.stringify(mine)); } catch { /* As above. */ }
}
const nextVoter = () => update({ ...blank(room.round), ideal: undefined, radius: undefined, sent: undefined, waiting: false, refused: "" });

/** @param {string} path @param {object} [body] @returns {Promise<Answer>} */
async function ask(path, body, patience = 8000) {
  const stop = new AbortController(), limit = setTimeout(() => stop.abort(), patience);
  const ticket = room?.ticket ?? new URLSearchParams(location.search).get("k")?.replace(/\W/g, "") ?? "";
  const headers = { "content-type": "application/json", "x-ticket": ticket, "x-token": mine.token, "x-lang": document.documentElement.lang };
  return fetch(path, { method: body ? "POST" : "GET", body: body && JSON.stringify(body), headers, signal: stop.signal })
    .then(async (reply) => ({ status: reply.status, ...(await reply.json()) })).catch(() => ({ status: 0 })).finally(() => clearTimeout(limit));
}

// Sends a ballot that waits, and then looks at the room. It runs again by itself.
async function sync() {
  clearTimeout(timer);
  if (busy) return;
  busy = true;
  update();
  const { token, round, serial, sent, waiting } = mine;
  if (waiting) {
    const reply = await ask("ballot", { ...sent, token, round, serial, pass: passKey });
    if ([200, 400, 409].includes(reply.status) && mine.serial === serial) update({ waiting: false, refused: reply.error ?? "", serial: reply.serial ?? serial });
  }
  const reply = await ask("state");
  busy = false;
  if (reply.status === 404) {
    try { localStorage.removeItem(storageKey); } catch { /* Nothing was stored. */ }
    footer.remove();
    return refill(main, html("p", {}, room ? words["vote-deleted"] : reply.error), html("a", { href: "../" }, words["vote-join-title"]));
  }
  trouble = reply.status === 200 ? "" : reply.error ?? words["vote-no-connection"];
  if (!trouble && !reply.scene) return location.replace(`./${location.search}`);
  if (!trouble && reply.scene) {
    room = { ...reply, scene: reply.scene, serial: mine.token === token ? reply.serial : 0 };
    if (mine.round !== room.round && !mine.waiting) (passKey ? nextVoter : () => update({ ...blank(room.round), sent: undefined, refused: "" }))();
    update({ expires: room.expires });
  }
  show();
  timer = setTimeout(sync, mine.waiting ? 1000 : 2500 * (1 + Math.random()));
}

/** @param {MouseEvent} event */
function send(event) {
  ignoreSecondTap(event);
  const { ideal, radius } = mine;
  if (!ideal || radius === undefined) update({ refused: words["pin-missing"] });
  else update({ sent: { ideal, radius }, serial: Math.max(mine.serial, room.serial) + 1, waiting: true, refused: "" });
  show();
  sync();
}

function statusNow() {
  if (mine.waiting) return words[trouble ? "vote-offline" : "vote-sending"];
  if (mine.refused || trouble || !room.serial) return mine.refused || trouble;
  if (room.state !== "open" || passKey) return words["vote-counts"];
  return words[String([mine.ideal, mine.radius]) === String([mine.sent?.ideal, mine.sent?.radius]) ? "vote-saved" : "vote-unsent"];
}

function show() {
  if (!room) return void (status.textContent = trouble);
  const screen = room.state === "open" && passKey && room.serial ? "passing" : room.state, now = [room.round, screen, mine.token].join();
  if (drawn !== now) {
    drawn = now;
    const passOn = (/** @type {MouseEvent} */ event) => { ignoreSecondTap(event); nextVoter(); room.serial = 0; show(); };
    refill(main, html("h1", {}, html("bdi", {}, room.question)), screen === "open" ? ballot() : screen === "revealed" ? result()
      : screen === "closed" ? html("p", {}, words["vote-closed"]) : html("button", { class: "primary", onclick: passOn }, words["vote-next-voter"]));
    footer.querySelector("button")?.remove();
    if (screen === "open") footer.append(html("button", { class: "primary", onclick: send }, words["vote-send"]));
  }
  if (status.textContent !== statusNow()) status.textContent = statusNow();
}

// A tap places the voter. The diamond on their circle, or the slider, sets how far they accept.
function ballot() {
  const { scene } = room, size = 340, frame = frameFor(scene, size), kind = scene.shares.length ? "split" : "place", memory = new Memory();
  const svg = shape("svg", { viewBox: `0 0 ${size} ${size}`, role: "group", "aria-label": words[`pin-how-${kind}`] }), readout = html("p", { "aria-live": "polite" });
  const slider = html("input", { type: "range", min: 0, max: 100, oninput: () => move("reach", (Number(slider.value) * frame.width) / 100) });
  const percent = new Intl.NumberFormat(document.documentElement.lang, { style: "percent" }).format, centre = centreOf(scene.polygon);
  let held = "";

  /** @param {string} id @param {XY | number} to A point, or for the reach a distance. */
  function move(id, to) {
    const ideal = id === "ideal" && typeof to !== "number" ? keptInside(scene.polygon, to) : mine.ideal ?? centre;
    const radius = id === "ideal" ? mine.radius ?? 0.3 * frame.width : typeof to === "number" ? to : distance(to, ideal);
    update({ ideal: ideal.map(frame.round), radius: frame.round(Math.min(radius, frame.width)), refused: "" });
    draw();
    show();
  }
  const reachOf = (/** @type {XY} */ ideal) => plus(ideal, heading(plus(minus(centre, ideal), [1e-9, 0])), Math.max(mine.radius ?? 0, 30 / frame.scale));

  function draw() {
    const { ideal, radius = 0 } = mine, at = ideal ?? centre, labels = new Labels(size, memory), outline = `M${scene.polygon.map(frame.toScreen).join("L")}Z`;
    /** @type {(id: string, place: XY, d: string, look: string) => Sketch} */
    const handle = (id, place, d, look) => sketch("g", { "data-id": id, class: look, transform: `translate(${frame.toScreen(place)})`, role: "button", tabindex: 0, "aria-label": words[`pin-${id}`] },
      [sketch("rect", { class: "grip", x: -22, y: -22, width: 44, height: 44, rx: 6 }), sketch("path", { d })]);
    const named = [...scene.sites, ...scene.shares.map((name, k) => ({ name: tr("pin-all-to", { name }), at: scene.polygon[k] }))];
    const [cx, cy] = frame.toScreen(at);
    patch(svg, [
      sketch("clipPath", { id: "outline" }, [sketch("path", { d: outline })]),
      sketch("path", { class: "ground", d: outline }),
      sketch("circle", { class: "accepted", cx, cy, r: ideal ? radius * frame.scale : 0, "clip-path": "url(#outline)" }),
      sketch("g", {}, scene.sites.map((site) => sketch("path", { class: "site", d: `M${frame.toScreen(site.at)}m-4 -4h8v8h-8Z` }))),
      sketch("g", {}, named.map((each) => labels.beside(frame.toScreen(each.at), [5, 5], each.name, { class: "name" }))),
      sketch("g", { class: "handles" }, [handle("ideal", at, ideal ? people(1, 30).d : "", "mine"), ideal && handle("reach", reachOf(ideal), "M0 -10L10 0L0 10L-10 0Z", "mine reach")]),
    ]);
    slider.value = String((100 * (mine.radius ?? 0.3 * frame.width)) / frame.width);
    const shares = scene.shares.map((name, k) => `${name} ${percent(Math.abs(areaOf([at, scene.polygon[(k + 1) % 3], scene.polygon[(k + 2) % 3]]) / areaOf(scene.polygon)))}`);
    readout.textContent = ideal && shares.length ? shares.join(" · ") : words[ideal ? "pin-then-reach" : `pin-how-${kind}`];
  }

  /** @param {PointerEvent} event */
  const pointer = ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
    return frame.toScene([x, y]);
  };
  svg.onpointerdown = (event) => {
    held = /** @type {Element} */ (event.target).closest("[data-id]")?.getAttribute("data-id") ?? "ideal";
    svg.setPointerCapture(event.pointerId);
    move(held, pointer(event));
  };
  svg.onpointermove = (event) => svg.hasPointerCapture(event.pointerId) && move(held, pointer(event));
  svg.onkeydown = (event) => {
    const way = WAYS[event.key], step = frame.width * (event.shiftKey ? 0.1 : 0.02);
    if (!way) return;
    event.preventDefault();
    if (/** @type {Element} */ (event.target).getAttribute("data-id") === "ideal") move("ideal", plus(mine.ideal ?? centre, way, step));
    else move("reach", Math.max(0, (mine.radius ?? 0) + (way[0] + way[1]) * step));
  };
  draw();
  return [
    html("p", { class: "warning" }, words[`pin-privacy-${kind}`]), readout, html("div", { class: "cc-map" }, svg), html("label", {}, words["pin-reach-label"], slider),
    html("p", { class: "small" }, tr("vote-rule", { rule: room.rule }), " ", tr("vote-kept", { day: room.kept })),
  ];
}

// The server judges each place that is tapped. Only the answer to the latest tap is shown.
function result() {
  const holder = html("div"), hint = html("p", { class: "small" }, words["pin-working"]);
  let isAsking = false, wanted = "";
  async function look(at = "") {
    [wanted, taps] = [at, taps + 1];
    if (isAsking) return;
    const tap = taps, hadFocus = holder.contains(document.activeElement);
    isAsking = true;
    holder.setAttribute("aria-busy", "true");
    const reply = await ask(`place?at=${wanted}`, undefined, 120_000);
    isAsking = false;
    hint.textContent = reply.html ? words["pin-tap"] : reply.error ?? words["vote-no-connection"];
    if (!holder.isConnected) return;
    if (!reply.html || tap !== taps) return void setTimeout(() => look(wanted), reply.html ? 0 : 3000);
    holder.innerHTML = reply.html; // The server has escaped it.
    holder.removeAttribute("aria-busy");
    drawStillMaps({ root: holder, act: (action) => look(action.slice("at:".length)) });
    if (hadFocus) focusOn(holder, '[data-id="point"]');
  }
  setTimeout(look);
  return [hint, holder];
}

addEventListener("online", sync);
document.addEventListener("visibilitychange", () => document.hidden || sync());
sync();
