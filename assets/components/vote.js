// The voting page. A draft lives in local storage; "saved" means that the server named its serial.
export {}; // A module, so that its names are its own.

/** @typedef {Ballot & {notes: string[], group: string}} Draft */
/** @typedef {Draft & {round: number, serial: number}} Sent */
/**
 * @typedef {{token: string, ticket: string, expires?: number, serial: number, round: number,
 *   places: Record<string, number | null>, notes: Record<string, string>, line: number, group: string, order: number[],
 *   waiting?: Sent | null, saved?: Partial<Sent> | null, unsent?: boolean, again?: boolean,
 *   late?: string, refused?: string, lastRound?: string, member?: string, earlier?: {round: number, token: string}[]}} Mine What this browser keeps.
 */
/**
 * @typedef {{ticket: string, round: number, state: "open" | "closed" | "revealed", question: string, options: string[],
 *   groups: string[], amended: [string, string][], expires: number, rule: string, privacy: string,
 *   limits: {note: number}, serial: number, results: Results, details: [string, string, string][], roll: boolean,
 *   member: "" | "unknown" | "free" | "used", secrecy: string, closes: string, kept: string, warning: string}} Room Its results are there once it is revealed.
 */
/** @typedef {{status: number, serial: number, error?: string, late?: boolean}} Reply */

const [main, footer, status] = [...document.querySelectorAll("main, footer, footer > :first-child")];
const [, lastPart, slash] = location.pathname.match(/([^/]*)(\/?)$/) ?? [];
const code = lastPart === "vote" ? "" : decodeURIComponent(lastPart).replace(/[\W_]/g, "").toUpperCase();
const passKey = location.hash.match(/^#pass=(\w+)$/)?.[1];
// Members who share a phone each have their own ballot on it.
const memberCode = passKey ? undefined : takeMemberCode(code);
const storageKey = `consent-${passKey ? "passed" : memberCode ? `vote-${memberCode}` : "vote"}-${code}`;
const base = `${slash ? ".." : "."}/${code}`;
const member = () => memberCode ?? mine.member ?? "";
/** @type {() => Mine} */
const blank = () => ({ token: randomToken(), ticket: "", serial: 0, round: 0, places: {}, notes: {}, line: 0, group: "", order: [] });
const words = JSON.parse(document.getElementById("words")?.textContent ?? "");
/** @type {(id: string, values?: Record<string, unknown>) => string} */
const tr = (id, values) => filled(words[id], values).join("");
const say = (/** @type {string} */ text) => status.textContent !== text && (status.textContent = text);

/** @type {Room} Unknown until the server first answers. */
let room;
let mine = blank(), drawn = "", timer = 0, busy = false, lastStored = "", gone = false, trouble = "", notFound = "", canStore = true;
let latest = { tag: "", text: "" };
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

/** @param {string} path @param {Record<string, string>} more @param {object} [body] @returns {Promise<Reply>} */
async function ask(path, more, body) {
  const stop = new AbortController(), limit = setTimeout(() => stop.abort(), 8000);
  try {
    const reply = await fetch(`${base}/${path}`, {
      method: body ? "POST" : "GET", body: body && JSON.stringify(body), signal: stop.signal,
      headers: { "content-type": "application/json", "x-ticket": mine.ticket.replace(/\W/g, ""), "x-lang": document.documentElement.lang, ...more },
    });
    if (reply.status === 304) return JSON.parse(latest.text);
    const answer = { status: reply.status, ...(await reply.json()) };
    if (reply.headers.has("etag")) latest = { tag: reply.headers.get("etag") ?? "", text: JSON.stringify(answer) };
    return answer;
  } catch {
    return /** @type {Reply} */ ({ status: 0 });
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
  const sending = mine.waiting, token = mine.token, asker = member();
  if (sending) {
    const reply = await ask("ballot", {}, { ...sending, token, pass: passKey, member: asker });
    loadDraft();
    if (mine.token === token) answered(sending, reply);
    saveDraft();
    if (room) show();
  }
  const reply = /** @type {Reply & Room} */ (await ask("state", { "x-token": token, "if-none-match": latest.tag, ...(asker && { "x-member": asker }) }));
  busy = false;
  loadDraft();
  if (reply.status === 404) return leave(reply.error);
  if (mine.token !== token || member() !== asker) return sync(); // The reply is about the voter before.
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
  if (![200, 400, 403, 409, 413].includes(reply.status)) return;
  if (reply.status === 200 && room?.round === sent.round) {
    if (!room.serial && room.roll) requestAnimationFrame(() => receipt.scrollIntoView({ block: "center" }));
    room.serial = reply.serial;
  }
  if (reply.serial === sent.serial) mine.saved = passKey ? { serial: sent.serial } : sent;
  if (mine.waiting?.serial !== sent.serial) return;
  Object.assign(mine, { waiting: null, late: reply.late && reply.error, refused: reply.late ? "" : reply.error });
  if (reply.error) mine.unsent = true;
}

function leave(error = "") {
  const wasIn = mine.round > 0;
  [gone, mine] = [true, blank()];
  forget();
  dropMemberCode(code);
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
  // A receipt that proves one round's ballot must not open the next.
  if (mine.saved) mine.earlier = [...(mine.earlier ?? []), { round: mine.round, token: mine.token }];
  if (mine.round) mine.token = randomToken();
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
  notFound = "";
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
  if (room.roll && !room.serial && !mine.waiting && room.member !== "free") return "member";
  return passKey && isSaved() ? "next" : "open";
}

/** @param {string} screen */
function statusNow(screen) {
  if (mine.waiting) return trouble ? tr("vote-offline") : tr("vote-sending");
  if (notFound || screen === "member") return notFound || trouble;
  if (screen !== "open") {
    const counted = room.serial ? tr("vote-counts") : passKey ? "" : tr("vote-none-sent");
    return [missed() || (!trouble && counted), trouble].filter(Boolean).join(" ");
  }
  if (mine.refused) return mine.refused;
  if (mine.late) return `${mine.late} ${tr(passKey ? "vote-reopened-shared" : "vote-reopened")}`;
  if (isSaved() && isCurrent()) return tr("vote-saved");
  return trouble || (room.serial ? tr("vote-unsent") : "");
}

const dates = html("div"), receipt = html("div");
let receiptFor = "";
function show() {
  if (mine.round !== room.round) return say(statusNow("closed"));
  const screen = screenNow(), now = [room.round, screen, mine.token, screen === "member" && [room.member, member()]].join();
  if (drawn !== now) {
    [drawn, receiptFor] = [now, ""];
    refill(main, html("h1", {}, html("bdi", {}, room.question)), dates,
      { open: form, member: askForMember, closed, revealed: results, sending, next: passOn }[screen]());
    footer.querySelector("button")?.remove();
    if (screen === "open") footer.append(html("button", { class: "primary", onclick: send }, tr("vote-send")));
    scrollTo(0, 0);
  }
  if (screen === "revealed") showWishes(main, room.results, words);
  // These change under a form that is being filled in.
  const notices = [room.warning, room.state === "open" && room.closes].filter(Boolean).join(" ");
  if (dates.textContent !== notices) refill(dates, warning(notices));
  if (screen === "open" && receiptFor !== `${now} ${room.serial > 0}`) refill(receipt, receipts());
  receiptFor = `${now} ${room.serial > 0}`;
  say(statusNow(screen));
}

function form() {
  const list = html("div"), wishes = html("div");
  const edited = () => {
    notFound = "";
    Object.assign(mine, { refused: "", late: "", unsent: Boolean(mine.waiting) || !(mine.saved && isCurrent()) });
    saveDraft();
    show();
  };
  function drawWishes() {
    const rejected = room.options.filter((name) => (own(mine.places, name) ?? 0) > mine.line);
    refill(wishes, rejected.length > 0 && room.secrecy !== "sealed" && html("details", { open: rejected.some((name) => own(mine.notes, name)) && "" },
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
    html("p", { class: room.secrecy === "open" ? "warning" : "small" }, room.roll ? room.privacy : tr("vote-privacy", { who_sees: room.privacy }),
      room.groups.length > 0 && ` ${tr("vote-small-groups")}`),
    aboutOptions(room.details, words), list, wishes,
    room.groups.length > 0 && html("label", {}, tr("vote-group"), html("select", { onchange: (/** @type {{target: HTMLSelectElement}} */ event) => { mine.group = event.target.value; edited(); } },
      html("option", { value: "" }, tr("vote-no-group")), room.groups.map((name) => html("option", { value: name, selected: name === mine.group && "" }, name)))),
    receipt,
    small(tr("vote-rule", { rule: room.rule })),
    small(!room.roll && `${tr("vote-no-proof")} `, tr("vote-kept", { day: room.kept }), !canStore && ` ${tr("vote-no-storage")}`),
  ];
}

const closed = () => [html("p", {}, tr("vote-closed")), receipts()];

const sending = () => [html("p", {}, tr("vote-on-its-way"))];

const results = () => [
  resultsList(room.results, words),
  passOnResult(words),
  room.results.published && receipts(),
  small(tr("vote-round-and-rule", { round: room.round, rule: room.rule })),
  small(room.results.notes.join(" ")),
];

// With a roll, a code opens an empty ballot, and only a receipt opens one that is cast.
const askForMember = () => [
  room.member && warning(tr(`vote-member-${room.member}`)),
  codeForm(tr("vote-member"), tr("vote-go-on"), (typed) => {
    if (!passKey) return (location.hash = `m=${typed}`);
    mine.member = typed;
    saveDraft();
    sync();
  }, member()),
  receipts(),
];

const hasReceipts = () => room.secrecy !== "sealed";
function receipts() {
  if (passKey || !hasReceipts() || (room.state === "open" && room.member === "free" && !room.serial && !mine.earlier)) return null;
  const revealed = room.state === "revealed", own = [...(mine.earlier ?? []), ...(room.serial ? [{ round: room.round, token: mine.token }] : [])];
  return html("details", { class: "receipts", open: (room.roll && room.serial > 0) || room.member === "used" ? "" : false },
    html("summary", {}, tr(room.serial ? "vote-receipt" : "vote-have-receipt")),
    own.map(({ round, token }) => html("p", {}, tr("vote-receipt-of", { round }), " ", inFours(token),
      (revealed || round < room.round) && html("button", { onclick: () => useReceipt(token) }, tr("vote-find")))),
    room.serial ? small(tr("vote-about-receipt")) : codeForm(tr("vote-receipt"), tr("vote-look-up"), useReceipt),
    revealed && html("p", {}, html("a", { href: publishedAt(room.round) }, tr("vote-all-ballots"))));
}

const publishedAt = (/** @type {number} */ round) => `${base}/published/${round}?lang=${document.documentElement.lang}`;
/** @param {string} token */
async function useReceipt(token) {
  const found = /** @type {Reply & Sent & {mark: string}} */ (await ask("receipt", { "x-token": token }));
  if (found.status !== 200) {
    notFound = found.error ?? tr("vote-no-connection");
    return show();
  }
  if (found.round < room.round || room.state === "revealed") return location.assign(`${publishedAt(found.round)}#${found.mark}`);
  /** @type {<Value>(list: Value[]) => Record<string, Value>} */
  const byName = (list) => Object.fromEntries(room.options.map((name, d) => [`:${name}`, list[d]]));
  const { places, notes, line, group, serial } = found;
  Object.assign(mine, { token, serial, line, group, places: byName(places), notes: byName(notes), saved: found, unsent: false, refused: "" });
  notFound = "";
  saveDraft();
  sync();
}

/** @param {MouseEvent} event */
function nextVoter(event) {
  ignoreSecondTap(event);
  Object.assign(room, { serial: 0, member: "" });
  newRound();
  saveDraft();
  show();
}
const passOn = () => room.roll && hasReceipts() ? [
  html("h2", {}, tr("vote-receipt")), html("p", {}, inFours(mine.token)), html("p", {}, tr("vote-note-receipt")),
  html("button", { class: "primary", onclick: nextVoter }, tr("vote-noted")),
] : [
  html("h2", {}, tr("vote-pass-on")),
  html("button", { class: "primary", onclick: nextVoter }, tr("vote-next-voter")),
];

function askForCode(error = "") {
  const folder = code ? (slash ? "../" : "./") : slash ? "./" : "vote/";
  const language = new URLSearchParams(location.search).get("lang");
  const enter = (/** @type {string} */ typed) => location.assign(folder + typed + (language ? `?lang=${encodeURIComponent(language)}` : ""));
  main.replaceChildren(html("h1", {}, tr("vote-join-title")), codeForm(tr("vote-code"), tr("vote-join"), enter, code));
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
