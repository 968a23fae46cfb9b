// The voting page. A draft lives in local storage; "saved" means that the server named its serial.
export {}; // A module, so that its names are its own.

/** @typedef {Ballot & {notes: string[], group: string}} Draft */
/** @typedef {Draft & {round: number, serial: number}} Sent */
/**
 * @typedef {{token: string, ticket: string, expires?: number, serial: number, round: number,
 *   places: Record<string, number | null>, notes: Record<string, string>, line: number, group: string, order: number[],
 *   waiting?: Sent | null, saved?: Partial<Sent> | null, unsent?: boolean, again?: boolean,
 *   late?: string, refused?: string, lastRound?: string}} Mine What this browser keeps.
 */
/**
 * @typedef {{finding: string, after: string[], cautions: string[], notes: string[], options: {name: string,
 *   consent: boolean, verdict: string, support: string, html: string, warnings: string[], wishes: string[]}[]}} Results
 */
/**
 * @typedef {{ticket: string, round: number, state: "open" | "closed" | "revealed", question: string, options: string[],
 *   groups: string[], amended: [string, string][], expires: number, rule: string, privacy: string,
 *   limits: {note: number}, serial: number, results: Results}} Room Its results are there once it is revealed.
 */
/** @typedef {{status: number, serial: number, error?: string, late?: boolean}} Reply */

const [main, footer, status] = [...document.querySelectorAll("main, footer, footer > :first-child")];
const [, lastPart, slash] = location.pathname.match(/([^/]*)(\/?)$/) ?? [];
const code = lastPart === "vote" ? "" : decodeURIComponent(lastPart).replace(/[\W_]/g, "").toUpperCase();
const passKey = location.hash.match(/^#pass=(\w+)$/)?.[1];
const storageKey = `consent-${passKey ? "passed" : "vote"}-${code}`;
const randomToken = () => [...crypto.getRandomValues(new Uint8Array(16))].map((b) => b.toString(16).padStart(2, "0")).join("");
/** @type {() => Mine} */
const blank = () => ({ token: randomToken(), ticket: "", serial: 0, round: 0, places: {}, notes: {}, line: 0, group: "", order: [] });
const words = JSON.parse(document.getElementById("words")?.textContent ?? "");
/** @type {(id: string, values?: Record<string, unknown>) => string} */
const tr = (id, values) => filled(words[id], values).join("");
const say = (/** @type {string} */ text) => status.textContent !== text && (status.textContent = text);

/** @type {Room} Unknown until the server first answers. */
let room;
let mine = blank(), drawn = "", timer = 0, busy = false, lastStored = "", gone = false, trouble = "", canStore = true;
// Another tab of this browser is the same voter, so whatever it has stored since is taken over.
function loadDraft() {
  try {
    const stored = localStorage.getItem(storageKey);
    if (!stored || stored === lastStored) return;
    [lastStored, mine, drawn] = [stored, JSON.parse(stored), ""];
  } catch { canStore = false; }
}
function saveDraft() {
  if (gone) return;
  try { localStorage.setItem(storageKey, (lastStored = JSON.stringify(mine))); } catch { canStore = false; }
}
// Ballots and notes go with their room: this one's once it is gone, and others' once they have expired.
function forget() {
  try {
    for (const key of Object.keys(localStorage).filter((key) => /^consent-(vote|passed)-/.test(key))) {
      const expired = JSON.parse(localStorage.getItem(key) ?? "{}").expires < Date.now() / 1000;
      if (key.endsWith(`-${code}`) ? gone : expired) localStorage.removeItem(key);
    }
  } catch { canStore = false; }
}
forget();
loadDraft();
// Whoever opens a shared device's link anew is a new voter. A ballot that waits is sent first.
const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
if (passKey && !mine.waiting && arrival?.type !== "reload") mine = blank();
mine.ticket = new URLSearchParams(location.search).get("k") ?? mine.ticket ?? "";
// Options are kept by name, under a prefix so that no name is a property of every object.
/** @type {<Value>(table: Record<string, Value>, name: string) => Value | undefined} */
const own = (table, name) => table[`:${name}`];
const draft = () => ({
  places: room.options.map((name) => own(mine.places, name) ?? null),
  notes: room.options.map((name) => own(mine.notes, name) ?? ""),
  line: mine.line,
  group: mine.group,
});

/** @param {string} path @param {object} [body] @returns {Promise<Reply & Room>} */
async function ask(path, body) {
  const stop = new AbortController(), limit = setTimeout(() => stop.abort(), 8000);
  try {
    const reply = await fetch(`${slash ? ".." : "."}/${code}/${path}`, {
      method: body ? "POST" : "GET", body: body && JSON.stringify(body), signal: stop.signal,
      headers: { "content-type": "application/json", "x-ticket": mine.ticket.replace(/\W/g, ""), "x-token": mine.token },
    });
    return { status: reply.status, ...(await reply.json()) };
  } catch {
    return /** @type {Reply & Room} */ ({ status: 0 });
  } finally {
    clearTimeout(limit);
  }
}

// Sends what waits, then looks at the room. Runs again by itself, sooner while a ballot waits.
/** @returns {Promise<void>} */
async function sync() {
  clearTimeout(timer);
  if (busy || gone) return;
  busy = true;
  loadDraft();
  const sending = mine.waiting, token = mine.token;
  if (sending) {
    const reply = await ask("ballot", { ...sending, token, pass: passKey });
    loadDraft();
    if (mine.token === token) answered(sending, reply);
    saveDraft();
    if (room) show();
  }
  const reply = await ask("state");
  busy = false;
  loadDraft();
  if (reply.status === 404) return leave(reply.error);
  if (mine.token !== token) return sync(); // The reply is about the voter before.
  trouble = reply.status === 200 ? "" : reply.error ?? tr("vote-no-connection");
  if (!trouble) {
    room = reply;
    Object.assign(mine, { ticket: room.ticket, expires: room.expires });
    if (mine.waiting?.round === room.round && mine.waiting.serial === room.serial) answered(mine.waiting, reply);
    // A ballot that waits must first learn whether it was counted.
    if (mine.round !== room.round && !mine.waiting) newRound();
    saveDraft();
  }
  if (room) show();
  else say(trouble);
  timer = setTimeout(sync, (mine.waiting && mine.waiting.serial !== sending?.serial ? 0 : mine.waiting ? 1000 : 2500) * (1 + Math.random()));
}

/** @param {Sent} sent @param {Reply} reply */
function answered(sent, reply) {
  if (![200, 400, 409, 413].includes(reply.status)) return;
  if (reply.status === 200 && room?.round === sent.round) room.serial = reply.serial;
  if (reply.serial === sent.serial) mine.saved = passKey ? { serial: sent.serial } : sent;
  if (mine.waiting?.serial !== sent.serial) return;
  Object.assign(mine, { waiting: null, late: reply.late && reply.error, refused: reply.late ? "" : reply.error });
  if (reply.error) mine.unsent = true;
}

function leave(error = "") {
  const wasIn = mine.round > 0;
  [gone, mine] = [true, blank()];
  forget();
  askForCode(wasIn ? tr("vote-deleted") : error);
}

// What became of a ballot, or of a change to one, that the closed round does not hold.
function missed() {
  if (mine.late || !mine.unsent) return mine.late || "";
  return mine.saved ? tr("vote-change-missed") : tr("vote-ballot-missed");
}

// The earlier ballot is filled in, with its places counted anew among the options that are left.
function newRound() {
  const lastRound = mine.round < room.round && missed() && tr("vote-last-round", { round: mine.round, outcome: missed() });
  if (passKey) mine = { ...blank(), ticket: mine.ticket, expires: mine.expires }; // The next person must not see the last one's.
  const levels = [...new Set(draft().places.flatMap((place) => place || []))].sort((a, b) => a - b);
  const places = room.options.map((name) => [`:${name}`, levels.indexOf(own(mine.places, name) ?? 0) + 1 || null]);
  Object.assign(mine, {
    again: levels.length > 0, round: room.round, line: levels.filter((level) => level <= mine.line).length,
    places: Object.fromEntries(places), notes: {}, saved: null, waiting: null, refused: "", late: "", unsent: false, lastRound,
    order: room.options.map((_, d) => [Math.random(), d]).sort((a, b) => a[0] - b[0]).map(([, d]) => d),
  });
}

const isSaved = () => mine.saved?.serial === room.serial && room.serial > 0;
const isCurrent = () => Object.entries(draft()).every(([key, value]) => JSON.stringify(mine.saved?.[/** @type {keyof Draft} */ (key)]) === JSON.stringify(value));
/** @param {MouseEvent} event */
function send(event) {
  ignoreSecondTap(event);
  const missing = draft().places.filter((place) => !place).length;
  mine.refused = missing ? words["vote-unplaced"][missing] : "";
  if (missing) focusOn(main, ".loose button", true);
  else {
    mine.serial = Math.max(mine.serial, room.serial) + 1;
    Object.assign(mine, { waiting: { ...draft(), round: room.round, serial: mine.serial }, late: "", unsent: false });
    if (passKey) Object.assign(mine, { places: {}, notes: {}, line: 0, group: "" });
  }
  saveDraft();
  show();
  sync();
}

function screenNow() {
  if (room.state !== "open") return room.state;
  if (passKey && mine.waiting) return "sending";
  return passKey && isSaved() ? "next" : "open";
}

/** @param {string} screen */
function statusNow(screen) {
  if (mine.waiting) return trouble ? tr("vote-offline") : tr("vote-sending");
  if (screen !== "open") {
    const counted = room.serial ? tr("vote-counts") : passKey ? "" : tr("vote-none-sent");
    return [missed() || (!trouble && counted), trouble].filter(Boolean).join(" ");
  }
  if (mine.refused) return mine.refused;
  if (mine.late) return `${mine.late} ${tr(passKey ? "vote-reopened-shared" : "vote-reopened")}`;
  if (isSaved() && isCurrent()) return tr("vote-saved");
  return trouble || (room.serial ? tr("vote-unsent") : "");
}

function show() {
  if (mine.round !== room.round) return say(statusNow("closed"));
  const screen = screenNow(), now = `${room.round} ${screen} ${mine.token}`;
  if (drawn !== now) {
    drawn = now;
    refill(main, html("h1", {}, html("bdi", {}, room.question)),
      { open: form, closed, revealed: results, sending, next: passOn }[screen]());
    footer.querySelector("button")?.remove();
    if (screen === "open") footer.append(html("button", { class: "primary", onclick: send }, tr("vote-send")));
    scrollTo(0, 0);
  }
  if (screen === "revealed") showWishes();
  say(statusNow(screen));
}

const warning = (/** @type {string | undefined} */ text) => text && html("p", { class: "warning" }, text);

function form() {
  const list = html("div"), wishes = html("div");
  const edited = () => {
    Object.assign(mine, { refused: "", late: "", unsent: Boolean(mine.waiting) || !(mine.saved && isCurrent()) });
    saveDraft();
    show();
  };
  function drawWishes() {
    const rejected = room.options.filter((name) => (own(mine.places, name) ?? 0) > mine.line);
    refill(wishes, rejected.length > 0 && html("details", { open: rejected.some((name) => own(mine.notes, name)) && "" },
      html("summary", {}, tr("vote-wishes")),
      rejected.map((name) => html("label", {}, html("bdi", {}, name), html("textarea", {
        rows: 2, maxlength: room.limits.note, oninput: (/** @type {{target: HTMLTextAreaElement}} */ event) => { mine.notes[`:${name}`] = event.target.value; edited(); },
      }, own(mine.notes, name))))));
  }
  ballotList(list, words, room.options, draft(), ({ places, line }) => {
    Object.assign(mine, { line, places: Object.fromEntries(room.options.map((name, d) => [`:${name}`, places[d]])) });
    drawWishes();
    edited();
  }, mine.order);
  drawWishes();
  return [
    warning(mine.lastRound),
    mine.again && html("p", {}, tr("vote-again", { round: room.round })),
    room.amended.map(([name, was]) => html("p", {}, filled(words["vote-amended"], { was: html("bdi", {}, was), name: html("bdi", {}, name) }))),
    html("p", { class: "small" }, tr("vote-privacy", { who_sees: room.privacy }),
      room.groups.length > 0 && ` ${tr("vote-small-groups")}`),
    list, wishes,
    room.groups.length > 0 && html("label", {}, tr("vote-group"), html("select", { onchange: (/** @type {{target: HTMLSelectElement}} */ event) => { mine.group = event.target.value; edited(); } },
      html("option", { value: "" }, tr("vote-no-group")), room.groups.map((name) => html("option", { value: name, selected: name === mine.group && "" }, name)))),
    html("p", { class: "small" }, tr("vote-rule", { rule: room.rule })),
    html("p", { class: "small" }, tr("vote-small-print"),
      !canStore && ` ${tr("vote-no-storage")}`),
  ];
}

const closed = () => [html("p", {}, tr("vote-closed"))];

const sending = () => [html("p", {}, tr("vote-on-its-way"))];

// The server has built and escaped each answer, as it does for the Why? page.
const results = () => [
  html("h2", {}, room.results.finding),
  room.results.after.map((line) => html("p", {}, line)),
  html("p", { class: "small" }, tr("vote-tap-for-reason")),
  room.results.options.map(({ name, consent, verdict, support, html: answer, warnings }) => html("details", { class: "verdict" },
    html("summary", {}, html("b", {}, html("bdi", {}, name)), " ", html("b", { class: `cc-verdict ${consent ? "yes" : "no"}` }, verdict), `, ${support}`,
      warnings.map((line) => html("span", { class: "warning small" }, line))),
    Object.assign(html("div"), { innerHTML: answer }), html("div", { class: "wishes cc-text" }))),
  room.results.cautions.map(warning),
  html("p", { class: "small" }, tr("vote-round-and-rule", { round: room.round, rule: room.rule })),
  html("p", { class: "small" }, room.results.notes.join(" ")),
];

// The host ticks and unticks notes while the results are being read.
const shownWishes = new WeakMap();
function showWishes() {
  main.querySelectorAll(".wishes").forEach((node, d) => {
    const { wishes } = room.results.options[d];
    if (shownWishes.get(node) === JSON.stringify(wishes)) return;
    shownWishes.set(node, JSON.stringify(wishes));
    refill(node, wishes.length > 0 && html("h3", {}, tr("vote-wishes-shown")),
      wishes.map((wish) => html("p", {}, filled(words["vote-quoted"], { text: html("bdi", {}, wish) }))));
  });
}

/** @param {MouseEvent} event */
function nextVoter(event) {
  ignoreSecondTap(event);
  room.serial = 0;
  newRound();
  saveDraft();
  show();
}
const passOn = () => [
  html("h2", {}, tr("vote-pass-on")),
  html("button", { class: "primary", onclick: nextVoter }, tr("vote-next-voter")),
];

function askForCode(error = "") {
  const box = html("input", { autocapitalize: "characters", autocomplete: "off", spellcheck: "false", required: "", value: code });
  const folder = code ? (slash ? "../" : "./") : slash ? "./" : "vote/";
  const enter = (/** @type {Event} */ event) => { event.preventDefault(); location.href = folder + box.value.replace(/[\W_]/g, ""); };
  main.replaceChildren(html("h1", {}, tr("vote-join-title")),
    html("form", { onsubmit: enter }, html("label", {}, tr("vote-code"), box), html("button", { class: "primary" }, tr("vote-join"))));
  footer.querySelector("button")?.remove();
  say(error);
}

addEventListener("hashchange", () => location.reload()); // The hash decides whose ballot is shown.
addEventListener("online", () => code && sync());
document.addEventListener("visibilitychange", () => code && !document.hidden && sync());
addEventListener("storage", (event) => code && event.key === storageKey && sync());
if (code) {
  saveDraft();
  sync();
} else askForCode();
