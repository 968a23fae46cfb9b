// Shows markup that consent_core.render has built and escaped, and reports the actions that it names.
//
// No rule is worked out here. For some actions Python has sent the next picture ahead, and that is
// shown at once. For the others the verdict waits, visibly.
export default function ({ data, parentElement, setTriggerValue }) {
  const root = parentElement.querySelector("div");
  const screen = (root.screen ??= new Shown(root));
  screen.send = (actions) => setTriggerValue("actions", actions);
  screen.receive(data);
}

class Shown {
  unanswered = []; // [serial, action]. All go out again with the next: Streamlit keeps only the last.
  taps = []; // Taps that came while a verdict was awaited.
  trying = ""; // A stop of the dial that Python knows nothing of.
  frames = {};

  constructor(root) {
    this.root = root;
    root.className = "cc-screen";
    root.addEventListener("click", ({ target }) => this.click(target));
    root.addEventListener("input", ({ target }) => target.type === "range" && this.turn(target, this.nearest(target)));
    root.addEventListener("change", ({ target }) => this.change(target));
    root.addEventListener("keydown", (event) => event.target.type === "range" && this.step(event));
    root.addEventListener("ahead", () => this.refresh());
  }

  receive(data) {
    this.data = data;
    this.unanswered = data.answered === null ? [] : this.unanswered.filter(([serial]) => serial > data.answered);
    this.refresh();
  }

  refresh() {
    if (this.unanswered.length) return;
    const ahead = window.consentAhead?.id === this.data.id && window.consentAhead?.frames;
    this.frames = ahead || {};
    if (!this.data.html.includes(`${this.trying}&#34;`)) this.trying = "";
    if (this.trying && !this.frames[this.trying]) return this.wait();
    if (!this.dragging) this.show(this.frames[this.trying] ?? this.frames.now ?? this.data.html);
    const tap = this.taps.shift();
    if (tap) this.click(this.root.querySelector(tap) ?? this.root);
  }

  show(markup) {
    const focused = this.root.contains(document.activeElement);
    if (this.shown !== markup) morph(this.root, (this.shown = markup));
    this.root.removeAttribute("aria-busy");
    if (focused && !this.root.contains(document.activeElement)) {
      const stays = [...this.root.querySelectorAll("[data-tap], [type=range], [data-do]")];
      stays.find((node) => node.checkVisibility())?.focus({ preventScroll: true });
    }
  }

  wait() {
    this.shown = null;
    this.root.setAttribute("aria-busy", "true");
  }

  act(action) {
    if (/^(rule|use):/.test(action)) this.trying = "";
    if (this.frames[action]) this.show(this.frames[action]);
    else this.wait();
    this.serial = Math.max(Date.now(), (this.serial ?? 0) + 1);
    this.unanswered.push([this.serial, action]);
    this.send(this.unanswered);
  }

  click(target) {
    const button = target.closest("[data-do]");
    if (!button) return;
    const action = button.dataset.do;
    if (action === "reset") {
      this.trying = "";
      return this.refresh();
    }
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

  change(control) {
    if (control.type === "range") {
      const [action] = this.nearest(control);
      this.dragging = false;
      if (!action.startsWith("try:")) this.act(action);
    } else this.act((control.dataset.start ?? "") + control.value);
  }

  nearest(range) {
    const distance = ([, at]) => Math.abs(at - range.value);
    return JSON.parse(range.dataset.stops).reduce((best, stop) => (distance(stop) < distance(best) ? stop : best));
  }

  turn(range, [action, at, text]) {
    range.value = at;
    range.ariaValueText = range.parentElement.querySelector("b").textContent = text;
    this.shown = null;
    if (action.startsWith("try:")) {
      this.trying = action === this.data.rest ? "" : action;
      return this.refresh();
    }
    this.dragging = true;
    if (this.frames[action]) this.show(this.frames[action]);
  }

  // The keys go from stop to stop, however those are spaced.
  step(event) {
    const range = event.target, stops = JSON.parse(range.dataset.stops);
    const moves = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 5, PageDown: -5, Home: -1e9, End: 1e9 };
    if (!(event.key in moves)) return;
    event.preventDefault();
    const [now] = this.nearest(range);
    const place = stops.findIndex(([action]) => action === now) + moves[event.key];
    this.turn(range, stops[Math.max(0, Math.min(place, stops.length - 1))]);
    this.change(range);
  }
}

// Finds the same group's button in the next picture.
function pathTo(button) {
  const key = (node) => `[data-k="${CSS.escape(node.dataset.k)}"]`;
  const row = button.closest("li");
  return row ? `${key(row)} ${key(button)}` : key(button);
}
