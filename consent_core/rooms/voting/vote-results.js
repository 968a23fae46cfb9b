// A revealed round on a phone. The server has built and escaped each answer, as it does for Why?.

/**
 * @typedef {{round: number, question: string, finding: string, choice: string[], after: string[], warnings: string[], cautions: string[], notes: string[],
 *   next: string, turnout: string, published: boolean, styles?: string, options: {name: string, consent: boolean, verdict: string,
 *   support?: string, html?: string, warnings?: string[], wishes?: string[]}[]}} Results Where ballots are secret, options have verdicts alone.
 */

const warning = (/** @type {string | undefined} */ text) => text && html("p", { class: "warning" }, text);
const small = (/** @type {Children[]} */ ...text) => html("p", { class: "small" }, ...text);

/** @param {Results} results @param {Words} words */
const resultsList = ({ finding, choice: [chosen, ...why], next, after, warnings, cautions, turnout, published, styles, options }, words) => [
  html("style", {}, styles),
  warnings.map(warning),
  html("h2", {}, finding),
  chosen && html("p", { class: "chosen" }, html("b", {}, chosen), ` ${why.join(" ")}`),
  html("p", {}, next),
  after.map((line) => html("p", {}, line)),
  published && small(words["vote-tap-for-reason"]),
  options.map(({ name, consent, verdict, support, html: answer, warnings }) => {
    const head = [html("b", {}, html("bdi", {}, name)), " ", html("b", { class: `cc-verdict ${consent ? "yes" : "no"}` }, verdict)];
    return !answer ? html("p", { class: "verdict" }, head) : html("details", { class: "verdict" },
      html("summary", {}, head, `, ${support}`, warnings?.map((line) => html("span", { class: "warning small" }, line))),
      Object.assign(html("div"), { innerHTML: answer }));
  }),
  cautions.map(warning),
  turnout && html("p", {}, turnout),
];

const shownWishes = new WeakMap();
/**
 * The host ticks and unticks notes while the results are being read.
 * @param {Element} main @param {Results} results @param {Words} words
 */
function showWishes(main, results, words) {
  main.querySelectorAll(".cc-wishes").forEach((node, d) => {
    const { wishes = [] } = results.options[d];
    if (shownWishes.get(node) === JSON.stringify(wishes)) return;
    shownWishes.set(node, JSON.stringify(wishes));
    refill(node, wishes.length > 0 && html("b", {}, words["vote-wishes-shown"]),
      wishes.map((wish) => html("p", {}, filled(words["vote-quoted"], { text: html("bdi", {}, wish) }))));
  });
}

// The address of the room, or of one round's result, which stays the same when the room moves on.
function roomLink(round = 0) {
  const link = new URL(location.pathname + location.search, location.href);
  link.searchParams.delete("round");
  if (round) link.searchParams.set("round", String(round));
  return link;
}

// Phones on plain HTTP have no clipboard and no share sheet, so the link also stands in a box.
/** @param {number} round @param {Words} words */
function passOnResult(round, words) {
  const link = roomLink(round), label = words["vote-pass-result"];
  link.searchParams.delete("lang");
  const box = html("input", { readonly: "", value: link.href, "aria-label": label, onfocus: () => box.select() });
  const share = () => navigator.share?.({ url: link.href }).catch(() => {});
  return html("details", {}, html("summary", { onclick: share }, label), box, small(words["vote-about-link"]));
}
