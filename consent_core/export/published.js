// A published file. It holds every screen ready-made, so this only looks one up: no rule is worked out here.
// The address after # holds what is on show.

/** @typedef {Record<string, string>} State */
/**
 * @typedef {{kind: "decision" | "course", start: State, pieces: string[], frames: Record<string, number[]>,
 *   rules: string[], saving: Words, marks: string[]}} Published
 */

/** @type {Published} */
const { kind, start, pieces, frames, rules, saving, marks } = JSON.parse(document.getElementById("data")?.textContent ?? "");
const root = /** @type {HTMLElement} */ (document.getElementById("screen"));
/** @type {Record<string, string>} By step. No address holds them. */
const predictions = {};
const frame = (/** @type {string[]} */ ...key) => frames[key.join("|")]?.map((k) => pieces[k]).join("");

/** @type {Record<Published["kind"], {parts(state: State): (string | undefined)[], after(state: State, verb: string, rest: string): State}>} */
const KINDS = {
  decision: {
    parts: ({ view, rule, option, step, size, at }) => [
      frame("about", rule),
      { results: frame(view, rule), why: frame(view, rule, option), power: frame(view, rule, size) ?? frame(view, rule, ""),
        budgets: frame(view, rule, option, step) ?? frame(view, rule, option, ""), map: frame(view, rule, at) }[view],
    ],
    after(state, verb, rest) {
      if (verb === "why") return { ...state, view: "why", option: rest };
      if (verb === "size") return { ...state, size: rest.split(":")[1] };
      return { ...state, step: "", [verb]: rest };
    },
  },
  course: {
    parts({ lesson, step, dial, slides }) {
      const key = `${lesson}-${step}`, yours = predictions[key], asks = frame("before", key) !== undefined && !yours;
      return [frame("words", key, yours ?? "", slides ? "1" : ""), asks ? frame("before", key) : frame("after", key, dial) ?? frame("after", key, "")];
    },
    after(state, verb, rest) {
      const [key, value] = rest.split(":"), [lesson, step] = key.split("-");
      if (verb === "predict") predictions[key] = value;
      return verb === "go" ? { ...state, lesson, step, dial: "" } : verb === "predict" ? state : { ...state, [verb]: value ?? key };
    },
  },
};

let state = start;
/** @type {(button: Element) => string} From the results, an option's button leads to its Why?. */
const verbOf = (button) => (button.matches("[data-set=option]") && state.view === "results" ? "why" : button.getAttribute("data-set") ?? "");
const isOn = (/** @type {Element} */ button) => state[verbOf(button)] === button.getAttribute("value");
const screen = new Shown(root, { html: "", answered: null }, enlivenLesson);

/** @param {State} wanted What this file does not hold gives way to its first screen. */
function show(wanted) {
  const whole = (/** @type {State} */ each) => KINDS[kind].parts(each).every((part) => typeof part === "string");
  const before = state;
  state = whole(wanted) ? wanted : { ...start, embed: wanted.embed ?? "" };
  document.body.classList.toggle("embedded", Boolean(state.embed));
  for (const button of document.querySelectorAll("header button")) {
    const sign = button.getAttribute("data-signs")?.[rules.indexOf(state.rule)];
    button.setAttribute("aria-pressed", String(isOn(button)));
    if (sign) button.setAttribute("data-sign", sign);
  }
  for (const row of document.querySelectorAll("[data-views]")) row.toggleAttribute("hidden", !row.getAttribute("data-views")?.includes(state.view));
  screen.receive({ html: KINDS[kind].parts(state).join("\n"), answered: null });
  if (before.view !== state.view) document.querySelector("header")?.scrollIntoView();
  const file = location.protocol === "file:" ? location.pathname.split("/").pop() : location.href.split("#")[0];
  const tag = html("iframe", { src: `${file}#${address({ ...state, embed: "1", slides: "" })}`, title: document.title, width: "100%", height: 560, style: "border:0" });
  /** @type {HTMLTextAreaElement} */ (document.getElementById("embed")).value = tag.outerHTML;
}

const address = (/** @type {State} */ each) => String(new URLSearchParams(Object.entries(each).filter(([, value]) => value)));
const fromAddress = () => show({ ...start, ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))) });
let writing = 0;

/** @param {string} verb @param {string} rest */
function act(verb, rest) {
  const turnsPage = ["view", "why", "go"].includes(verb);
  show(KINDS[kind].after(state, verb, rest));
  clearTimeout(writing);
  // Browsers refuse a page that rewrites its address at every move of a drag.
  if (turnsPage && !state.embed) history.pushState(null, "", `#${address(state)}`);
  else writing = setTimeout(() => history.replaceState(null, "", `#${address(state)}`), ["size", "at", "dial"].includes(verb) ? 200 : 0);
}

screen.send = (/** @type {[number, string][]} */ actions) => {
  const [verb, ...rest] = actions[actions.length - 1][1].split(":");
  act(verb, rest.join(":"));
};
// There is nobody to wait for, so a slider answers while it is being dragged.
root.addEventListener("input", ({ target }) => target instanceof HTMLInputElement && target.type === "range" && screen.change(target));
document.querySelector("header")?.addEventListener("click", ({ target }) => {
  const button = /** @type {Element} */ (target).closest("button");
  if (button && !isOn(button)) act(verbOf(button), button.value);
});
document.getElementById("embed")?.addEventListener("focus", ({ target }) => /** @type {HTMLTextAreaElement} */ (target).select());
addEventListener("popstate", fromAddress);
guardClicks();
fromAddress();
offerSaving(root, { words: saving, marks, name: "picture" });

export {};
