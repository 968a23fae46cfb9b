// Shows markup that Python has built and escaped, and reports the actions that it names.
//
// No rule is worked out here. For some actions Python has sent the next picture ahead, and that is
// shown at once. For the others the verdict waits, visibly.

/** @typedef {{html: string, answered: number | null, ahead?: string}} Sent */
/** @typedef {[action: string, at: number, text: string]} Stop */

/**
 * Shows what a Streamlit component has been sent.
 * @param {Component<Sent, {screen: Shown}>} component
 * @param {(screen: Shown) => void} enliven
 */
function showSent({ data, parentElement, setTriggerValue }, enliven) {
  const root = parentElement.querySelector("div");
  const screen = (root.screen ??= new Shown(root, data, enliven));
  screen.send = (actions) => setTriggerValue("actions", actions);
  screen.receive(data);
}

class Shown {
  /** @type {[serial: number, action: string][]} All go out again with the next: Streamlit keeps only the last. */
  unanswered = [];
  /** @type {string[]} Taps that came while a verdict was awaited. */
  taps = [];
  /** @type {Record<string, string>} */
  frames = {};
  /** @type {{id?: string, frames: Record<string, string>, stop: AbortController}} */
  ahead = { frames: {}, stop: new AbortController() };
  shown = "";
  /** The stop at which a slider is being held. Python hears of it when the slider is let go. */
  held = "";
  serial = 0;
  send = (/** @type {[number, string][]} */ actions) => {};

  /**
   * @param {HTMLElement} root
   * @param {Sent} data
   * @param {(screen: Shown) => void} enliven Draws what markup cannot hold, whenever some is shown.
   */
  constructor(root, data, enliven) {
    const field = (/** @type {Event} */ event) => /** @type {HTMLInputElement} */ (event.target);
    this.root = root;
    this.data = data;
    this.enliven = enliven;
    root.className = "cc-screen";
    root.addEventListener("click", (event) => this.click(field(event)));
    root.addEventListener("input", (event) => field(event).type === "range" && this.turn(field(event), nearest(field(event))));
    root.addEventListener("change", (event) => this.change(field(event)));
    root.addEventListener("keydown", (event) => field(event).type === "range" && this.step(field(event), event));
    // A drag that ends where it began changes nothing, so the browser reports no change.
    root.addEventListener("pointerup", (event) => setTimeout(() => this.held && this.change(field(event))));
    // While presenting, a dial that kept the focus after a drag would take the clicker's keys.
    root.addEventListener("pointerup", () => document.querySelector(".cc-presenter") && setTimeout(() => root.querySelectorAll("input").forEach((each) => each.type === "range" && each.blur())));
    allowDragging(root, (action) => this.act(action));
    allowPlaying(root, (action) => this.act(action));
    allowPointing(root, (action) => this.act(action));
    allowKeys(root);
  }

  /** @param {Sent} data */
  receive(data) {
    const { answered } = (this.data = data);
    this.unanswered = answered === null ? [] : this.unanswered.filter(([serial]) => serial > answered);
    if (this.ahead.id !== data.ahead) this.fetchAhead();
    this.refresh();
  }

  // Asks for what follows this screen. Hanging up ends the work on what followed the last.
  async fetchAhead() {
    this.ahead.stop.abort();
    this.ahead = { id: this.data.ahead, frames: {}, stop: new AbortController() };
    const { ahead } = this, { signal } = ahead.stop, watch = setInterval(() => this.root.isConnected || ahead.stop.abort(), 500);
    this.root.toggleAttribute("data-fetching", Boolean(this.data.ahead));
    await new Promise((resolve) => setTimeout(resolve, 50));
    await Promise.allSettled((this.data.ahead?.match(/\w+/g) ?? []).map(async (name) => {
      /** @type {{pieces: string[], frames: Record<string, number[]>}} */
      const { pieces, frames } = await (await fetch(`ahead/${name}`, { signal })).json();
      for (const [action, numbers] of Object.entries(frames)) Object.assign(ahead.frames, { [action]: numbers.map((k) => pieces[k]).join("") });
      if (!signal.aborted) this.refresh();
    }));
    clearInterval(watch);
    if (!signal.aborted) this.root.removeAttribute("data-fetching");
  }

  refresh() {
    if (this.unanswered.length) return;
    this.frames = this.ahead.frames;
    if (!this.held) this.show(this.frames.now ?? this.data.html);
    else if (this.frames[this.held]) this.showAhead(this.held);
    const tap = this.taps.shift();
    if (tap) this.click(this.root.querySelector(tap) ?? this.root);
  }

  /** @param {string} markup */
  show(markup) {
    const focused = this.root.contains(document.activeElement);
    if (this.shown !== markup) morph(this.root, (this.shown = markup));
    this.root.removeAttribute("aria-busy");
    this.root.removeAttribute("data-ahead");
    this.enliven(this);
    if (focused && !this.root.contains(document.activeElement)) {
      const stays = /** @type {HTMLElement[]} */ ([...this.root.querySelectorAll("[data-tap], [type=range], [data-do]")]);
      stays.find(isShown)?.focus({ preventScroll: true });
    }
  }

  /**
   * Shows a state that Python has not reached yet. Until it has, app.css hides the sections below.
   * @param {string} action
   */
  showAhead(action) {
    this.show(this.frames[action]);
    this.root.toggleAttribute("data-ahead", true);
  }

  wait() {
    this.shown = "";
    this.root.setAttribute("aria-busy", "true");
  }

  /** @param {string} action */
  act(action) {
    if (this.frames[action]) this.showAhead(action);
    else this.wait();
    // These frames belong to the screen that is being left.
    if (!this.frames[action] || /^(rule|option):/.test(action)) this.frames = {};
    else if (action.startsWith("use:")) this.frames = Object.fromEntries(Object.entries(this.frames).filter(([key]) => key.startsWith("use:")));
    this.serial = Math.max(Date.now(), this.serial + 1);
    this.unanswered.push([this.serial, action]);
    this.send(this.unanswered);
  }

  /** @param {Element} target */
  click(target) {
    const button = target.closest("[data-do]"), action = button?.getAttribute("data-do");
    if (!button || !action) return;
    // On a phone, the verdict that this turns lies above the screen.
    if (action.startsWith("show:")) this.root.closest("[data-testid=stMain]")?.scrollTo(0, 0);
    if (!button.hasAttribute("data-tap")) return this.act(action);
    if (this.root.hasAttribute("aria-busy")) this.taps.push(pathTo(button));
    else this.act(action);
    if (this.root.hasAttribute("aria-busy")) {
      const figure = target.closest("i:not(.turned)") ?? button.querySelector("i:not(.turned)");
      figure?.classList.add("turned");
    }
  }

  /** @param {HTMLInputElement} control */
  change(control) {
    this.held = "";
    const action = control.type === "range" ? nearest(control)[0] : (control.dataset.start ?? "") + control.value;
    if (action) this.act(action);
  }

  /** @param {HTMLInputElement} range @param {Stop} stop */
  turn(range, [action, at, text]) {
    range.value = `${at}`;
    range.setAttribute("aria-valuetext", text);
    range.parentElement?.querySelector(".cc-dial-name b")?.replaceChildren(text);
    this.shown = "";
    this.held = action;
    if (this.frames[action]) this.showAhead(action);
    else if (action.startsWith("use:")) this.wait();
  }

  /**
   * The keys go from stop to stop, however those are spaced.
   * @param {HTMLInputElement} range @param {KeyboardEvent} event
   */
  step(range, event) {
    /** @type {Record<string, number>} */
    const moves = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 5, PageDown: -5, Home: -1e9, End: 1e9 };
    if (!(event.key in moves)) return;
    event.preventDefault();
    const stops = stopsOf(range), [now] = nearest(range);
    const place = stops.findIndex(([action]) => action === now) + moves[event.key];
    this.turn(range, stops[Math.max(0, Math.min(place, stops.length - 1))]);
    this.change(range);
  }
}

/** @param {HTMLInputElement} range @returns {Stop[]} */
const stopsOf = (range) => JSON.parse(range.dataset.stops ?? "[]");

/** @param {HTMLInputElement} range */
function nearest(range) {
  const distance = (/** @type {Stop} */ [, at]) => Math.abs(at - range.valueAsNumber);
  return stopsOf(range).reduce((best, stop) => (distance(stop) < distance(best) ? stop : best));
}

/**
 * Finds the same group's button in the next picture.
 * @param {Element} button
 */
function pathTo(button) {
  const key = (/** @type {Element} */ node) => `[data-k="${CSS.escape(node.getAttribute("data-k") ?? "")}"]`;
  const row = button.closest("li");
  return row ? `${key(row)} ${key(button)}` : key(button);
}
