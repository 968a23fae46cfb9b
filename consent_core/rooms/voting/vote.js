// The voting page. "Saved" means that the server has named a ballot's serial.
// Without a roll, a browser is one voter, whose ballot lives in local storage. With a roll, members may share a
// phone, so a code and its draft live in one tab's storage, and only until the server has the ballot.
export {}; // A module, so that its names are its own.

/** @typedef {Ballot & {notes: string[], group: string}} Draft */
/** @typedef {Draft & {round: number, serial: number}} Sent */
/**
 * @typedef {{token: string, ticket: string, expires?: number, serial: number, round: number,
 *   places: Record<string, number | null>, notes: Record<string, string>, line: number, group: string, order: number[],
 *   waiting?: Sent | null, saved?: Partial<Sent> | null, unsent?: boolean, again?: boolean,
 *   late?: string, refused?: string, lastRound?: string, changedElsewhere?: boolean, earlier?: {round: number, token: string}[],
 *   roll?: boolean, member?: string, outcome?: "sent" | "used"}} Mine What this browser keeps. The outcome is that of a code that it has dropped.
 */
/**
 * @typedef {{ticket: string, round: number, state: "open" | "closed" | "revealed", question: string, options: string[],
 *   groups: string[], amended: [string, string][], expires: number, rule: string, hasVeto: boolean, listChange: string, privacy: string,
 *   limits: {note: number}, serial: number, results: Results, details: [string, string, string][], roll: boolean,
 *   member: "" | "unknown" | "free" | "used", name: string, secrecy: string, closes: string, kept: string, warning: string, scene: Scene | null}} Room Its results are there once it is revealed.
 */
/** @typedef {{status: number, serial: number, error?: string, late?: boolean}} Reply */

const [main, footer, status] = [...document.querySelectorAll("main, footer, footer > :first-child")];
const [, lastPart, slash] = location.pathname.match(/([^/]*)(\/?)$/) ?? [];
const code = lastPart === "vote" ? "" : decodeURIComponent(lastPart).replace(/[\W_]/g, "").toUpperCase();
const passKey = location.hash.match(/^#pass=(\w+)$/)?.[1];
const passedOnRound = new URLSearchParams(location.search).get("round")?.replace(/\D/g, "");
const storageKey = `consent-${passKey ? "passed" : "vote"}-${code}`;
const base = `${slash ? ".." : "."}/${code}`;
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
// With a roll, the receipt of the ballot that was just sent. It is never stored.
let newReceipt = /** @type {{round: number, token: string}?} */ (null);
// Without a roll, another tab of this browser is the same voter, so whatever it has stored since is taken over.
function loadDraft() {
  try {
    const stored = sessionStorage.getItem(storageKey) ?? localStorage.getItem(storageKey);
    if (!stored || stored === lastStored) return;
    [lastStored, mine, drawn] = [stored, JSON.parse(stored), ""];
  } catch { canStore = false; }
}
function saveDraft() {
  if (gone) return;
  // Of a ballot that a member's receipt has reopened, only a change that is on its way is stored.
  const { token, waiting } = mine;
  const kept = mine.roll && mine.saved ? { ...nextMember(), ...(waiting && { token, waiting }) } : mine;
  try { (mine.roll ? sessionStorage : localStorage).setItem(storageKey, (lastStored = JSON.stringify(kept))); } catch { canStore = false; }
}
// Ballots and notes go with their room: this one's once it is gone, and others' once they have expired.
// A room with a roll leaves nothing where other tabs can read it.
function forget() {
  try {
    if (gone) sessionStorage.removeItem(storageKey);
    for (const key of Object.keys(localStorage).filter((key) => /^consent-(vote|passed)-/.test(key))) {
      const expired = JSON.parse(localStorage.getItem(key) ?? "{}").expires < Date.now() / 1000;
      if (key.endsWith(`-${code}`) ? gone || room?.roll : expired) localStorage.removeItem(key);
    }
  } catch { canStore = false; }
}
/** @type {(more?: Partial<Mine>) => Mine} Nothing of the member before. */
const nextMember = (more) => ({ ...blank(), roll: true, ticket: mine.ticket, expires: mine.expires, round: mine.round, order: mine.order, ...more });
// A code from a slip's link waits until the ballot of the member before has been sent.
let scanned = takeMemberCode();
function takeScanned() {
  if (scanned === mine.member) scanned = "";
  if (!scanned || mine.waiting) return;
  [mine, newReceipt, scanned] = [nextMember({ member: scanned, round: 0 }), null, ""];
  saveDraft();
}
forget();
loadDraft();
// Whoever opens a shared device's link anew is a new voter, and so is whoever comes after a member has voted.
// A ballot that waits is sent first, but its receipt is not shown to them.
const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
let isSender = arrival?.type === "reload";
if (!isSender && !mine.waiting && (passKey || (mine.roll && !mine.member))) mine = { ...blank(), roll: mine.roll, ticket: mine.ticket };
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
  if (passedOnRound) return watchResult(passedOnRound);
  busy = true;
  loadDraft();
  takeScanned();
  const sending = mine.waiting, token = mine.token, asker = mine.member;
  if (sending) {
    const reply = await ask("ballot", {}, { ...sending, token, pass: passKey, member: asker });
    loadDraft();
    if (mine.token === token) answered(sending, reply);
    saveDraft();
    if (room) show();
  }
  const reply = /** @type {Reply & Room} */ (await ask("state", { "x-token": token, "if-none-match": latest.tag, ...(asker && { "x-member": asker }) }));
  // The receipt may have changed the ballot on another device.
  const isBehind = () => reply.serial > (mine.saved?.serial ?? 0) && mine.token === token && !mine.waiting;
  const newer = isBehind() && !passKey && (await lookUp(token));
  busy = false;
  loadDraft();
  if (reply.status === 404) return leave(reply.error);
  if (reply.scene) return location.replace(`${base}/map${location.search}${location.hash}`);
  if (reply.roll && !mine.roll) {
    mine = nextMember({ round: 0 });
    saveDraft();
  }
  if (mine.token !== token) return sync(); // The reply is about the voter before.
  trouble = reply.status === 200 ? "" : reply.error ?? tr("vote-no-connection");
  if (!trouble) {
    room = reply;
    Object.assign(mine, { ticket: room.ticket, expires: room.expires });
    if (mine.waiting?.round === room.round && mine.waiting.serial === room.serial) answered(mine.waiting, reply);
    // A ballot that waits must first learn whether it was counted.
    if (mine.round !== room.round && !mine.waiting) newRound();
    if (newer && newer.round === room.round && isBehind()) {
      const before = JSON.stringify(draft());
      adopt(token, newer);
      [mine.changedElsewhere, drawn] = [before !== JSON.stringify(draft()), ""];
    }
    if (room.roll) dropWhatIsSpent();
    saveDraft();
  }
  if (room) show();
  else say(trouble);
  timer = setTimeout(sync, (mine.waiting && mine.waiting.serial !== sending?.serial ? 0 : mine.waiting ? 1000 : 2500) * (1 + Math.random()));
}

/** @param {Sent} sent @param {Reply} reply */
function answered(sent, reply) {
  if (![200, 400, 403, 409, 413].includes(reply.status)) return;
  if (reply.status === 200 && room?.round === sent.round) room.serial = reply.serial;
  if (reply.serial === sent.serial) mine.saved = passKey ? { serial: sent.serial } : sent;
  if (mine.waiting?.serial !== sent.serial) return;
  Object.assign(mine, { waiting: null, late: reply.late && reply.error, refused: reply.late ? "" : reply.error });
  if (reply.error) mine.unsent = true;
  // A member's ballot stays only if it was their first and was not taken, or if another device's change has crossed it.
  if (!mine.roll || (reply.error ? mine.member : mine.saved && reply.serial !== sent.serial)) return;
  if (mine.member && isSender && !scanned) newReceipt = { round: sent.round, token: mine.token };
  dropMember(reply.error ? { late: reply.error } : isSender ? { outcome: "sent" } : {});
}

/** @param {Partial<Mine>} [more] */
function dropMember(more) {
  mine = nextMember(more);
  if (room) Object.assign(room, { serial: 0, member: "", name: "" });
}

// A code that was used elsewhere is dropped with its draft, and a reopened ballot once it can no longer change.
function dropWhatIsSpent() {
  forget();
  if (mine.waiting) return;
  if (room.member === "used") dropMember({ outcome: "used", refused: mine.refused });
  else if (mine.saved && room.state !== "open") dropMember({ outcome: "sent", late: missed() });
}

// A result that was passed on shows its own round, whichever the room is in by now.
/** @param {string} round */
async function watchResult(round) {
  busy = true;
  const reply = /** @type {Reply & Room} */ (await ask("state", { "x-round": round, "if-none-match": latest.tag }));
  busy = false;
  if (reply.status === 404) return leave(reply.error);
  if (reply.status === 200) {
    if (!reply.results) return location.replace(roomLink());
    room = reply;
    if (!drawn) refill(main, html("h1", {}, html("bdi", {}, room.results.question)), results());
    drawn = "result";
    showWishes(main, room.results, words);
  }
  say(reply.status === 200 ? "" : reply.error ?? tr("vote-no-connection"));
  timer = setTimeout(sync, 2500 * (1 + Math.random()));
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
  // The next person must not see the last one's.
  if (mine.roll && (mine.saved || !mine.member || (passKey && mine.round))) dropMember();
  else if (passKey && !mine.roll) mine = { ...blank(), ticket: mine.ticket, expires: mine.expires };
  // A receipt that proves one round's ballot must not open the next.
  if (mine.saved) mine.earlier = [...(mine.earlier ?? []), { round: mine.round, token: mine.token }];
  if (mine.round) mine.token = randomToken();
  // A name may have passed to another option, by an amendment in this round or in one that this phone has missed.
  const amended = room.amended.map(([name]) => name);
  const old = room.options.map((name) => (mine.round === room.round - 1 && !amended.includes(name) && own(mine.places, name)) || 0);
  const levels = [...new Set(old.filter(Boolean))].sort((a, b) => a - b);
  const places = room.options.flatMap((name, d) => (old[d] ? [[`:${name}`, levels.indexOf(old[d]) + 1]] : []));
  Object.assign(mine, {
    again: levels.length > 0, round: room.round, line: levels.filter((level) => level <= mine.line).length,
    places: Object.fromEntries(places), notes: {}, saved: null, waiting: null, refused: "", late: "", unsent: false, changedElsewhere: false, lastRound,
    order: room.options.map((_, d) => [Math.random(), d]).sort((a, b) => a[0] - b[0]).map(([, d]) => d),
  });
}

const isSaved = () => mine.saved?.serial === room.serial && room.serial > 0;
const isCurrent = () => Object.entries(draft()).every(([key, value]) => JSON.stringify(mine.saved?.[/** @type {keyof Draft} */ (key)]) === JSON.stringify(value));
// The options that the voter objects to, from the strongest objection to the mildest.
const objections = () => room.options.map((name) => ({ name, place: own(mine.places, name) ?? 0 }))
  .filter(({ place }) => place > mine.line).sort((a, b) => b.place - a.place);
function strongestObjection() {
  const all = objections(), last = all.filter(({ place }) => place === all[0].place).map(({ name }) => name);
  const names = new Intl.ListFormat(document.documentElement.lang).format(last);
  return last.length ? filled(words["vote-strongest"], { name: html("b", {}, html("bdi", {}, names)) }) : tr("vote-no-objection");
}
// The order of taps sets the ranking, so a voter with several objections confirms which is the strongest.
function askToConfirm() {
  const all = objections();
  /** @type {(name: string) => (event: MouseEvent) => void} */
  const putLast = (name) => (event) => {
    ignoreSecondTap(event);
    mine.places[`:${name}`] = room.options.length + 1;
    const levels = [...new Set(Object.values(mine.places).map(Number))].sort((a, b) => a - b);
    for (const key in mine.places) mine.places[key] = levels.indexOf(Number(mine.places[key])) + 1;
    [mine.unsent, drawn] = [true, ""];
    saveDraft();
    show();
    askToConfirm();
  };
  const wishes = main.querySelector(".wishes");
  const writeNote = () => {
    box.close();
    wishes?.setAttribute("open", "");
    focusOn(main, ".wishes textarea", true);
  };
  const milder = all.filter(({ place }) => place < all[0].place);
  /** @type {HTMLDialogElement} */
  const box = html("dialog", { "aria-labelledby": "confirm", onclose: () => box.remove() },
    html("p", { id: "confirm", class: "asking" }, strongestObjection()),
    room.hasVeto && small(tr("vote-last-place")),
    html("button", { class: "primary", onclick: (event) => { box.remove(); send(event, true); } }, tr("vote-confirm")),
    milder.length > 0 && small(tr("vote-or-another")),
    milder.map(({ name }) => html("button", { onclick: putLast(name) }, html("bdi", {}, name))),
    wishes && !own(mine.notes, all[0].name) && html("button", { class: "quiet", onclick: writeNote }, tr("vote-add-note")),
    html("button", { class: "quiet", onclick: () => box.close() }, tr("vote-back")));
  main.append(box);
  box.showModal();
}

/** @param {MouseEvent} event */
function send(event, isConfirmed = false) {
  ignoreSecondTap(event);
  notFound = "";
  const missing = draft().places.filter((place) => !place).length;
  mine.refused = missing ? words["vote-unplaced"][missing] : "";
  if (missing) focusOn(main, ".loose button", true);
  // Sending a saved ballot again could undo a change from another device that this one has not yet heard of.
  else if (isSaved() && isCurrent() && !mine.waiting) {
    if (mine.roll) dropMember({ outcome: "sent" });
  } else if (!isConfirmed && objections().length > 1) return askToConfirm();
  else {
    isSender = true;
    mine.serial = Math.max(mine.serial, room.serial) + 1;
    Object.assign(mine, { waiting: { ...draft(), round: room.round, serial: mine.serial }, late: "", unsent: false, changedElsewhere: false });
    if (passKey) Object.assign(mine, { places: {}, notes: {}, line: 0, group: "" });
  }
  saveDraft();
  show();
  sync();
}

function screenNow() {
  if (room.state !== "open") return room.state;
  if ((passKey || room.roll) && mine.waiting) return "sending";
  if (room.roll) return mine.saved || room.member === "free" ? "open" : mine.outcome === "sent" ? "sent" : "member";
  return passKey && isSaved() ? "next" : "open";
}

// With a roll, a phone that has neither a code nor a ballot cannot know whether its holder has voted.
function whatCounts() {
  if (room.serial || mine.outcome === "sent") return tr("vote-counts");
  if (mine.outcome === "used") return tr("vote-member-used");
  if (room.roll) return room.member === "free" ? tr("vote-member-unused") : "";
  return passKey ? "" : tr("vote-none-sent");
}

/** @param {string} screen */
function statusNow(screen) {
  if (mine.waiting) return trouble ? tr("vote-offline") : tr("vote-sending");
  if (notFound || screen === "member") return notFound || mine.refused || mine.late || trouble;
  if (screen !== "open") return [missed() || (!trouble && whatCounts()), trouble].filter(Boolean).join(" ");
  if (mine.refused) return mine.refused;
  if (mine.late) return `${mine.late} ${tr(passKey ? "vote-reopened-shared" : "vote-reopened")}`;
  if (isSaved() && isCurrent()) return tr(mine.changedElsewhere ? "vote-changed-elsewhere" : "vote-saved");
  return trouble || (room.serial && mine.unsent ? tr("vote-unsent") : "");
}

const dates = html("div"), receipt = html("div"), summary = html("div", { class: "small" });
let receiptFor = "";
function show() {
  if (mine.round !== room.round) return say(statusNow("closed"));
  const screen = screenNow(), now = [room.round, screen, mine.token, screen === "member" && room.member].join();
  if (drawn !== now) {
    [drawn, receiptFor] = [now, ""];
    refill(main, html("h1", {}, html("bdi", {}, room.question)), dates, screen !== "sent" && receiptToNote(),
      { open: form, member: askForMember, sent, closed, revealed: results, sending, next: passOn }[screen]());
    footer.replaceChildren(status);
    if (screen === "open") footer.append(summary, html("button", { class: "primary", onclick: send }, tr("vote-send")));
    scrollTo(0, 0);
  }
  refill(summary, screen === "open" && !draft().places.includes(null) && strongestObjection());
  if (screen === "revealed") showWishes(main, room.results, words);
  // These change under a form that is being filled in.
  const notices = [room.warning, room.state === "open" && room.closes].filter(Boolean).join(" ");
  if (dates.textContent !== notices) refill(dates, warning(notices));
  if (screen === "open" && !room.roll && receiptFor !== `${now} ${room.serial > 0}`) refill(receipt, receipts());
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
    const rejected = objections().map(({ name }) => name);
    refill(wishes, rejected.length > 0 && room.secrecy !== "sealed" && html("details", { class: "wishes", open: rejected.some((name) => own(mine.notes, name)) && "" },
      html("summary", {}, tr("vote-wishes")),
      rejected.map((name) => html("label", {}, html("bdi", {}, name), html("textarea", {
        rows: 2, maxlength: room.limits.note, oninput: (/** @type {{target: HTMLTextAreaElement}} */ event) => { mine.notes[`:${name}`] = event.target.value; edited(); },
      }, own(mine.notes, name))))));
  }
  ballotList(list, words, room.options, draft(), ({ places, line }) => {
    Object.assign(mine, { line, places: Object.fromEntries(room.options.map((name, d) => [`:${name}`, places[d]])) });
    drawWishes();
    edited();
  }, mine.order, Boolean(mine.again));
  drawWishes();
  return [
    room.roll && html("p", { class: "member" },
      html("span", {}, mine.saved ? tr("vote-is-reopened") : filled(words["vote-voting-as"], { name: html("b", {}, html("bdi", {}, room.name)) })),
      html("button", { onclick: anotherCode }, tr(mine.saved ? "vote-close-ballot" : "vote-not-me"))),
    warning(mine.lastRound),
    warning(room.listChange),
    mine.again && html("p", {}, tr("vote-again", { round: room.round })),
    room.amended.map(([name, was]) => html("p", {}, filled(words["vote-amended"], { was: html("bdi", {}, was), name: html("bdi", {}, name) }))),
    html("p", { class: room.secrecy === "open" ? "warning" : "small" }, room.roll ? room.privacy : tr("vote-privacy", { who_sees: room.privacy }),
      room.groups.length > 0 && ` ${tr("vote-small-groups")}`),
    aboutOptions(room.details, words), room.hasVeto && html("p", { class: "veto" }, tr("vote-last-place")), list, wishes,
    room.groups.length > 0 && html("label", {}, tr("vote-group"), html("select", { onchange: (/** @type {{target: HTMLSelectElement}} */ event) => { mine.group = event.target.value; edited(); } },
      html("option", { value: "" }, tr("vote-no-group")), room.groups.map((name) => html("option", { value: name, selected: name === mine.group && "" }, name)))),
    room.roll ? !mine.saved && warning(tr(hasReceipts() ? "vote-needs-receipt" : "vote-is-final")) : receipt,
    small(tr("vote-rule", { rule: room.rule })),
    small(!room.roll && `${tr("vote-no-proof")} `, tr("vote-kept", { day: room.kept }), !canStore && ` ${tr("vote-no-storage")}`),
  ];
}

const closed = () => [html("p", {}, tr("vote-closed")), receipts()];

const sending = () => [html("p", {}, tr("vote-on-its-way"))];

const results = () => [
  resultsList(room.results, words),
  passOnResult(room.results.round, words),
  room.results.published && (passedOnRound ? allBallots(room.results.round) : receipts()),
  small(tr("vote-round-and-rule", { round: room.results.round, rule: room.rule })),
  small(room.results.notes.join(" ")),
  passedOnRound && html("p", {}, html("a", { href: roomLink() }, tr("vote-to-the-room"))),
];

/** @param {Partial<Mine>} [more] */
function startAgain(more) {
  [newReceipt, notFound] = [null, ""];
  dropMember({ round: 0, ...more });
  newRound();
  saveDraft();
  show();
  sync();
}
/** @param {MouseEvent} event */
function anotherCode(event) {
  ignoreSecondTap(event);
  startAgain();
}

// With a roll, a code opens an empty ballot, and only a receipt opens one that is cast.
const askForMember = () => [
  warning(mine.lastRound),
  room.member === "unknown" && warning(tr("vote-member-unknown")),
  mine.outcome === "used" && warning(tr("vote-member-used")),
  codeForm(tr("vote-member"), tr("vote-go-on"), (member) => startAgain({ member }), mine.member),
  receipts(),
];

const sent = () => [
  html("h2", {}, tr("vote-thanks")),
  receiptToNote(),
  html("button", { class: "primary", onclick: anotherCode }, tr("vote-another-code")),
  receipts(),
];

// It stays when the vote closes, since its owner may still be writing it down.
function receiptToNote() {
  if (!newReceipt || !hasReceipts()) return null;
  const hide = (/** @type {MouseEvent} */ event) => {
    ignoreSecondTap(event);
    newReceipt = null;
    box.remove();
  };
  const box = html("section", { class: "new-receipt" },
    html("p", {}, html("b", {}, tr("vote-receipt"))), html("p", {}, tr("vote-receipt-of", { round: newReceipt.round }), " ", inFours(newReceipt.token)),
    html("p", {}, tr("vote-note-receipt")), html("button", { onclick: hide }, tr("vote-noted")));
  return box;
}

const hasReceipts = () => room.secrecy !== "sealed";
const foundMark = html("div", { role: "status" });
function receipts() {
  if (!hasReceipts() || (passKey && !room.roll)) return null;
  const revealed = room.state === "revealed", isKept = room.serial > 0 && !room.roll;
  const own = [...(mine.earlier ?? []), ...(isKept ? [{ round: room.round, token: mine.token }] : [])];
  refill(foundMark);
  return html("details", { class: "receipts", open: mine.outcome === "used" && "" },
    html("summary", {}, tr(isKept ? "vote-receipt" : "vote-have-receipt")),
    own.map(({ round, token }) => html("p", {}, tr("vote-receipt-of", { round }), " ", inFours(token),
      (revealed || round < room.round) && html("button", { onclick: () => useReceipt(token) }, tr("vote-find")))),
    isKept ? small(tr("vote-about-receipt")) : codeForm(tr("vote-receipt"), tr("vote-look-up"), useReceipt),
    foundMark,
    revealed && allBallots(room.round));
}

const publishedAt = (/** @type {number} */ round) => `${base}/published/${round}?lang=${document.documentElement.lang}`;
const allBallots = (/** @type {number} */ round) => html("p", {}, html("a", { href: publishedAt(round) }, tr("vote-all-ballots")));
const lookUp = async (/** @type {string} */ token) => /** @type {Reply & Sent & {mark: string}} */ (await ask("receipt", { "x-token": token }));
/** @param {string} token */
async function useReceipt(token) {
  const found = await lookUp(token);
  notFound = found.status === 200 ? "" : found.error ?? tr("vote-no-connection");
  if (notFound) return show();
  if (found.round === room.round && room.state !== "revealed") {
    if (room.roll) dropMember();
    newReceipt = null;
    adopt(token, found);
    saveDraft();
    return sync();
  }
  if (!room.roll) return location.assign(`${publishedAt(found.round)}#${found.mark}`);
  // An address with the mark in it would stay in the history of a phone that members share.
  main.querySelectorAll("form").forEach((form) => form.reset());
  refill(foundMark, html("p", {}, filled(words["vote-published-as"], { round: String(found.round), mark: html("code", {}, found.mark) })), allBallots(found.round));
  show();
}

// Shows the version of a ballot that the server holds.
/** @param {string} token @param {Sent} found */
function adopt(token, found) {
  /** @type {<Value>(list: Value[]) => Record<string, Value>} */
  const byName = (list) => Object.fromEntries(room.options.map((name, d) => [`:${name}`, list[d]]));
  const { places, notes, line, group, serial } = found;
  Object.assign(mine, { token, serial, line, group, places: byName(places), notes: byName(notes), saved: found, unsent: false, refused: "" });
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
  const folder = code ? (slash ? "../" : "./") : slash ? "./" : "vote/";
  const language = new URLSearchParams(location.search).get("lang");
  const enter = (/** @type {string} */ typed) => location.assign(folder + typed + (language ? `?lang=${encodeURIComponent(language)}` : ""));
  main.replaceChildren(html("h1", {}, tr("vote-join-title")), codeForm(tr("vote-code"), tr("vote-join"), enter, code));
  footer.replaceChildren(status);
  say(error);
}

addEventListener("hashchange", () => location.reload()); // The hash decides whose ballot is shown.
// Back must not bring up a page that the browser has kept with a member's receipt or ballot on it.
addEventListener("pagehide", () => mine.roll && [main, summary].forEach((node) => refill(node)));
addEventListener("pageshow", (event) => {
  if (!event.persisted || !mine.roll) return;
  [newReceipt, isSender, drawn, lastStored] = [null, false, "", ""];
  loadDraft();
  sync();
});
addEventListener("online", () => code && sync());
document.addEventListener("visibilitychange", () => code && !document.hidden && sync());
addEventListener("storage", (event) => code && event.key === storageKey && sync());
if (code) {
  if (!passedOnRound) saveDraft();
  sync();
} else askForCode();
