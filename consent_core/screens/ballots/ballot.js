// One ballot as a list that is reordered by dragging, by tapping or by keyboard.
// The editor and the voting page share it.

/** @typedef {{places: (number | null)[], line: number}} Ballot Each option's place from 1, and the last place that is accepted. */
/** @typedef {{id: number, tied?: boolean}} Row An option, or the line. */
const LINE = -1;

// A message of the catalogue with its {placeholders} filled in, as a list of texts and nodes.
/** @type {<Value>(template: string, values?: Record<string, Value>) => (string | Value)[]} */
const filled = (template, values = {}) => template.split(/\{(\w+)\}/).map((part, k) => (k % 2 ? values[part] : part));

/**
 * @param {Element} root
 * @param {Words} words
 * @param {string[]} names
 * @param {Ballot} ballot
 * @param {(ballot: Ballot) => void} changed
 * @param {boolean} afresh Whether the ballot comes from an earlier round, so that each missing option is put straight into its place.
 */
function ballotList(root, words, names, ballot, changed, shuffled = [...names.keys()], afresh = false) {
  /** @type {(id: string, values?: Record<string, unknown>) => string} */
  const tr = (id, values) => filled(words[id], values).join("");
  const given = ballot.places.map((place) => place ?? 0);
  const placed = shuffled.filter((d) => given[d]).sort((a, b) => given[a] - given[b]);
  const offered = shuffled.filter((d) => !given[d]);
  let held = /** @type {Row?} */ (null), from = 0;
  /** @type {Row[]} */
  const rows = placed.map((d, k) => ({ id: d, tied: k > 0 && given[d] === given[placed[k - 1]] }));
  rows.splice(placed.filter((d) => given[d] <= ballot.line).length, 0, { id: LINE });
  const list = html("ol", { class: "cc-ballot" }), tray = html("div"), status = html("p", { class: "cc-unseen", role: "status" });
  root.replaceChildren(tray, list, status);

  const lineAt = () => rows.findIndex((row) => row.id === LINE);
  const rowAt = (/** @type {number} */ d) => rows.findIndex((row) => row.id === d);
  const isAccepted = (/** @type {number} */ d) => (rowAt(d) < 0 ? null : rowAt(d) < lineAt());
  const mayTie = (/** @type {number} */ k) => k > 0 && rows[k].id !== LINE && rows[k - 1].id !== LINE;
  const nameOf = (/** @type {Row} */ row) => (row.id === LINE ? tr("order-the-line") : names[row.id]);
  function value() {
    /** @type {Ballot["places"]} */
    const places = names.map(() => null);
    let place = 0, line = 0;
    rows.forEach((row, k) => {
      row.tied &&= mayTie(k);
      if (row.id === LINE) line = place;
      else places[row.id] = row.tied ? place : ++place;
    });
    return { places, line };
  }
  /** @param {Row} row */
  function done(row) {
    const now = value(), accepted = rows.indexOf(row) < lineAt();
    draw();
    status.textContent = row.id === LINE
      ? tr("order-line-moved", { above: lineAt(), all: rows.length - 1 })
      : tr(`order-now-${row.tied ? "tied-" : ""}${accepted ? "accepted" : "rejected"}`, { name: nameOf(row), place: now.places[row.id] });
    changed(now);
  }
  /** @param {Row} row @param {number} to */
  function move(row, to) {
    const from = rows.indexOf(row);
    if (to < 0 || to >= rows.length || to === from) return false;
    if (!row.tied && rows[from + 1]) rows[from + 1].tied = false;
    rows.splice(from, 1);
    rows.splice(to, 0, row);
    row.tied = Boolean(rows[to + 1]?.tied);
    return true;
  }
  // A placed option keeps its row in the tray until all are placed, so a second tap repeats the first.
  /** @param {MouseEvent} event @param {number} d @param {boolean} accepted */
  function place(event, d, accepted) {
    if (isAccepted(d) === accepted) return;
    const row = rows[rowAt(d)] ?? { id: d };
    if (rowAt(d) < 0) rows.push(row);
    move(row, accepted ? lineAt() : rows.length - 1);
    done(row);
    if (tray.querySelector(".loose")) return focusOn(tray, ".loose button");
    ignoreSecondTap(event);
    focusOn(list, `[data-id="up-${d}"]`);
  }

  // Asks where one option goes, with a button in every gap of the list.
  /** @param {number} d */
  function drawGaps(d) {
    const gap = (/** @type {number} */ k) => html("li", { class: "gap loose" }, html("button", {
      type: "button", "aria-label": tr(`order-gap-${k > lineAt() ? "rejected" : "accepted"}`, { name: names[d], place: k + Number(k <= lineAt()) }),
      onclick: (event) => {
        const row = { id: d };
        ignoreSecondTap(event);
        rows.splice(k, 0, row);
        done(row);
        focusOn(list, `.gap button, [data-id="up-${d}"]`, true);
      },
    }, k > lineAt() ? tr("order-gap-object") : tr("order-gap-accept")));
    refill(tray, html("p", { class: "asking" }, filled(words["order-where"], { name: html("b", {}, html("bdi", {}, names[d])) })));
    refill(list, gap(0), rows.map((row, k) => [
      html("li", { class: `fixed ${kindOf(k)}` }, row.id === LINE ? html("b", {}, tr("order-line")) : html("bdi", {}, names[row.id])),
      !rows[k + 1]?.tied && gap(k + 1)]));
  }
  const kindOf = (/** @type {number} */ k) => (k === lineAt() ? "line" : k < lineAt() ? "yes" : "no");

  function draw() {
    const { places, line } = value(), missing = offered.find((d) => !places[d]);
    if (afresh && missing !== undefined) return drawGaps(missing);
    const last = Math.max(line + 1, ...places.map(Number));
    /** @type {(row: Row, way: string, by: number) => Node} */
    const step = (row, way, by) => html("button", {
      type: "button", "data-id": `${way}-${row.id === LINE ? "line" : row.id}`, "aria-label": tr(`order-move-${way}`, { name: nameOf(row) }),
      "aria-disabled": String(!rows[rows.indexOf(row) + by]),
      onclick: (event) => { ignoreSecondTap(event); if (move(row, rows.indexOf(row) + by)) done(row); },
    }, by < 0 ? "↑" : "↓");
    refill(list, rows.map((row, k) => html("li", {
      class: `${kindOf(k)}${row === held ? " held" : ""}`,
      onkeydown: (event) => {
        const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
        if (by) event.preventDefault();
        if (by && move(row, k + by)) done(row);
      },
    },
      html("span", { class: "grip", "aria-hidden": "true", onpointerdown: (event) => lift(event, row) }, "⠿"),
      row.id === LINE
        ? html("b", { onpointerdown: (event) => event.pointerType === "mouse" && lift(event, row) }, tr("order-line"))
        : html("span", { onpointerdown: (event) => event.pointerType === "mouse" && lift(event, row) }, `${places[row.id]}. `, html("bdi", {}, names[row.id]),
          html("span", { class: "cc-unseen" }, `, ${tr(k < lineAt() ? "order-accepted" : "order-rejected")}`),
          places[row.id] === last && html("small", {}, tr("order-strongest"))),
      html("span", { class: "buttons" }, mayTie(k) && html("button", {
        type: "button", "data-id": `tie-${row.id}`, "aria-pressed": String(Boolean(row.tied)),
        "aria-label": tr("order-tie-option", { name: nameOf(row) }), title: tr("order-tie"),
        onclick: (event) => { ignoreSecondTap(event); row.tied = !row.tied; done(row); },
      }, "="),
      step(row, "up", -1), step(row, "down", 1)))));
    /** @type {(d: number, accepted: boolean, label: string, caption: string) => Node} */
    const choice = (d, accepted, label, caption) => html("button", {
      type: "button", "aria-label": tr(label, { name: names[d] }), "aria-pressed": String(isAccepted(d) === accepted),
      onclick: (event) => place(event, d, accepted),
    }, isAccepted(d) !== accepted ? caption : places[d] === last ? tr("order-strongest") : tr("order-place", { place: places[d] }));
    refill(tray, places.includes(null) && [html("p", {}, tr("order-to-place")),
      html("ul", { class: "cc-ballot tray" }, offered.map((d) => html("li", { class: places[d] ? "placed" : "loose" },
        html("span", {}, html("bdi", {}, names[d])),
        html("span", { class: "buttons" }, choice(d, true, "order-accept-option", tr("order-accept")), choice(d, false, "order-object-option", tr("order-object")))))),
      html("p", {}, tr("order-so-far"))]);
  }

  /** @param {PointerEvent} event @param {Row} row */
  function lift(event, row) {
    [held, from] = [row, rows.indexOf(row)];
    list.setPointerCapture(event.pointerId);
    event.preventDefault();
    list.children[from].classList.add("held");
  }
  list.onpointermove = (event) => {
    if (!held) return;
    const under = [...list.children].findIndex((item) => event.clientY < item.getBoundingClientRect().bottom);
    if (move(held, under < 0 ? rows.length - 1 : under)) draw();
  };
  list.onpointerup = list.onpointercancel = () => {
    const row = held;
    held = null;
    if (row && rows.indexOf(row) !== from) done(row);
    else if (row) draw();
  };
  draw();
}
