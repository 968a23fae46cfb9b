// The voting page. A draft lives in local storage; "saved" means that the server named its serial.
const main = document.querySelector("main"), footer = document.querySelector("footer"), status = footer.firstChild;
const [, lastPart, slash] = location.pathname.match(/([^/]*)(\/?)$/);
const code = lastPart === "vote" ? "" : decodeURIComponent(lastPart).replace(/[\W_]/g, "").toUpperCase();
const passKey = location.hash.match(/^#pass=(\w+)$/)?.[1];
const storageKey = `consent-${passKey ? "passed" : "vote"}-${code}`;
const randomToken = () => [...crypto.getRandomValues(new Uint8Array(16))].map((b) => b.toString(16).padStart(2, "0")).join("");
const blank = () => ({ token: randomToken(), serial: 0, round: 0, places: {}, notes: {}, line: 0, group: "", order: {} });
const TOO_LATE = "Your change came too late. Your earlier ballot counts.";
const say = (words) => status.textContent !== words && (status.textContent = words);

let mine = blank(), room, drawn, timer, busy, kept, trouble = "", keeps = true;
// Another tab of this browser is the same voter, so whatever it has stored since is taken over.
function recall() {
  try {
    const stored = localStorage.getItem(storageKey);
    if (!stored || stored === kept) return;
    [kept, mine, drawn] = [stored, JSON.parse(stored), null];
  } catch { keeps = false; }
}
function keep() {
  try { localStorage.setItem(storageKey, (kept = JSON.stringify(mine))); } catch { keeps = false; }
}
recall();
mine.ticket = new URLSearchParams(location.search).get("k") ?? mine.ticket ?? "";
// Options are kept by name, under a prefix so that no name is a property of every object.
const own = (table, name) => table[`:${name}`];
const draft = () => ({
  places: room.options.map((name) => own(mine.places, name) ?? null),
  notes: room.options.map((name) => own(mine.notes, name) ?? ""),
  line: mine.line,
  group: mine.group,
});

async function ask(path, body) {
  const stop = new AbortController(), limit = setTimeout(() => stop.abort(), 8000);
  try {
    const reply = await fetch(`${slash ? ".." : "."}/${code}/${path}`, {
      method: body ? "POST" : "GET", body: body && JSON.stringify(body), signal: stop.signal,
      headers: { "content-type": "application/json", "x-ticket": mine.ticket.replace(/\W/g, ""), "x-token": mine.token },
    });
    return { status: reply.status, ...(await reply.json()) };
  } catch {
    return { status: 0 };
  } finally {
    clearTimeout(limit);
  }
}

// Sends what waits, then looks at the room. Runs again by itself, sooner while a ballot waits.
async function sync() {
  clearTimeout(timer);
  if (busy) return;
  busy = true;
  recall();
  const sending = mine.waiting;
  if (sending) {
    const reply = await ask("ballot", { ...sending, token: mine.token, pass: passKey });
    recall();
    const final = [200, 400, 409, 413].includes(reply.status);
    if (final && mine.waiting?.serial === sending.serial) Object.assign(mine, { waiting: null, refused: reply.status === 409 && room?.serial ? TOO_LATE : reply.error });
    if (reply.serial === sending.serial) mine.saved = sending;
    if (reply.status === 200 && room?.round === sending.round) room.serial = reply.serial;
    keep();
    if (room) show();
  }
  const reply = await ask("state");
  busy = false;
  recall();
  if (reply.status === 404) return askForCode(reply.error);
  trouble = reply.status === 200 ? "" : reply.error ?? "No connection. Trying again…";
  if (!trouble) {
    room = reply;
    mine.ticket = room.ticket;
    if (mine.waiting?.round === room.round && mine.waiting.serial === room.serial) Object.assign(mine, { saved: mine.waiting, waiting: null });
    if (mine.round !== room.round) newRound();
    keep();
  }
  if (room) show();
  else say(trouble);
  timer = setTimeout(sync, (mine.waiting && mine.waiting.serial !== sending?.serial ? 0 : mine.waiting ? 1000 : 2500) * (1 + Math.random()));
}

// The earlier ballot is filled in, with its places counted anew among the options that are left.
function newRound() {
  if (passKey) mine = { ...blank(), ticket: mine.ticket }; // The next person must not see the last one's.
  const levels = [...new Set(draft().places.filter(Boolean))].sort((a, b) => a - b);
  const places = room.options.map((name) => [`:${name}`, levels.indexOf(own(mine.places, name)) + 1 || null]);
  Object.assign(mine, {
    again: levels.length > 0, round: room.round, line: levels.filter((level) => level <= mine.line).length,
    places: Object.fromEntries(places), notes: {}, saved: null, waiting: null, refused: "",
    order: room.options.map((_, d) => [Math.random(), d]).sort((a, b) => a[0] - b[0]).map(([, d]) => d),
  });
}

const isSaved = () => mine.saved?.serial === room.serial && room.serial > 0;
const isCurrent = () => Object.entries(draft()).every(([key, value]) => JSON.stringify(mine.saved[key]) === JSON.stringify(value));
function send() {
  const missing = draft().places.filter((place) => !place).length;
  mine.refused = missing ? `Not sent: place the other ${missing === 1 ? "option" : `${missing} options`} first.` : "";
  if (missing) main.querySelector(".loose button").focus();
  else mine.waiting = { ...draft(), round: room.round, serial: (mine.serial = Math.max(mine.serial, room.serial) + 1) };
  keep();
  show();
  sync();
}

function show() {
  if (mine.round !== room.round) return;
  const screen = room.state !== "open" ? room.state : passKey && isSaved() ? "next" : "open";
  if (drawn !== `${room.round} ${screen} ${mine.token}`) {
    drawn = `${room.round} ${screen} ${mine.token}`;
    main.replaceChildren(html("h1", {}, html("bdi", {}, room.question)), ...{ open: form, closed, revealed: results, next: passOn }[screen]().flat(2).filter(Boolean));
    footer.querySelector("button")?.remove();
    if (screen === "open") footer.append(html("button", { class: "primary", onclick: send }, "Send my ballot"));
    scrollTo(0, 0);
  }
  if (mine.waiting) say(trouble ? "Not saved yet: no connection. Keep this page open; it tries again by itself." : "Sending…");
  else if (screen !== "open") say(trouble || mine.refused || (room.serial ? "✓ Your ballot is saved and counts." : ""));
  else if (mine.refused) say(mine.refused);
  else if (isSaved() && isCurrent()) say("✓ Saved. You can change it until voting closes.");
  else say(trouble || (room.serial ? "Your changes are not sent yet. Your earlier ballot still counts." : ""));
}

function form() {
  const list = html("div"), wishes = html("div");
  const edited = () => { mine.refused = ""; keep(); show(); };
  function drawWishes() {
    const rejected = room.options.filter((name) => own(mine.places, name) > mine.line);
    refill(wishes, rejected.length > 0 && html("details", { open: rejected.some((name) => own(mine.notes, name)) && "" },
      html("summary", {}, "What would make them acceptable? (optional)"),
      rejected.map((name) => html("label", {}, html("bdi", {}, name), html("textarea", {
        rows: 2, maxlength: room.limits.note, oninput: (event) => { mine.notes[`:${name}`] = event.target.value; edited(); },
      }, own(mine.notes, name))))));
  }
  ballotList(list, room.options, draft(), ({ places, line }) => {
    Object.assign(mine, { line, places: Object.fromEntries(room.options.map((name, d) => [`:${name}`, places[d]])) });
    drawWishes();
    edited();
  }, mine.order);
  drawWishes();
  return [
    mine.again && html("p", {}, `Round ${room.round}. Your last ballot is filled in. It counts only if you send it again.`),
    html("p", { class: "small" }, "No name is asked or kept. After the vote, the room sees all ballots, without names",
      room.groups.length > 0 && `; a group is named only if ${room.limits.group} or more chose it`, ". The host reads notes, and may show them."),
    list, wishes,
    room.groups.length > 0 && html("label", {}, "Your group (optional)", html("select", { onchange: (event) => { mine.group = event.target.value; edited(); } },
      html("option", { value: "" }, "Rather not say"), room.groups.map((name) => html("option", { value: name, selected: name === mine.group && "" }, name)))),
    html("p", { class: "small" }, `The rule: ${room.rule}`),
    html("p", { class: "small" }, `One ballot a browser, which is no proof of identity. The room is deleted after ${room.limits.days} days.`,
      !keeps && " This browser stores nothing, so do not reload the page."),
  ];
}

const closed = () => [html("p", {}, "Voting has closed. The results appear here when the host reveals them.")];

const results = () => [
  html("h2", {}, room.results.finding),
  room.results.after.map((line) => html("p", {}, line)),
  room.results.options.map(({ name, consent, support, reason }) => html("details", { class: "verdict" },
    html("summary", {}, html("b", {}, html("bdi", {}, name)), " ", html("b", { class: consent ? "yes" : "no" }, consent ? "✓ Consent" : "✕ Blocked"), `, ${support}`),
    html("p", {}, reason))),
  html("p", { class: "small" }, `Tap an option for the reason. The rule: ${room.rule}`),
];

const passOn = () => [
  html("h2", {}, "Thank you. Pass the device on."),
  html("button", { class: "primary", onclick: () => { room.serial = 0; newRound(); keep(); show(); } }, "I am the next voter"),
];

function askForCode(error = "") {
  const box = html("input", { autocapitalize: "characters", autocomplete: "off", spellcheck: "false", required: "", value: code });
  const folder = code ? (slash ? "../" : "./") : slash ? "./" : "vote/";
  const enter = (event) => { event.preventDefault(); location.href = folder + box.value.replace(/[\W_]/g, ""); };
  main.replaceChildren(html("h1", {}, "Join a room"),
    html("form", { onsubmit: enter }, html("label", {}, "The code on the screen", box), html("button", { class: "primary" }, "Join")));
  footer.querySelector("button")?.remove();
  say(error);
}

addEventListener("online", () => code && sync());
document.addEventListener("visibilitychange", () => code && !document.hidden && sync());
addEventListener("storage", (event) => code && event.key === storageKey && sync());
if (code) {
  keep();
  sync();
} else askForCode();
