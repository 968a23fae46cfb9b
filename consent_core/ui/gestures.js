// More ways to name a screen's actions: dragging, playing by itself, and a clicker's keys.

/**
 * A drag from [data-drag] to [data-drop] names the action that their two values make.
 * @param {HTMLElement} root @param {(action: string) => void} act
 */
function allowDragging(root, act) {
  root.addEventListener("pointerdown", (start) => {
    const from = /** @type {Element} */ (start.target).closest("[data-drag]");
    if (!from || start.button) return;
    const coin = document.createElement("div"), ended = new AbortController(), { signal } = ended;
    /** @type {Element | null | undefined} */
    let over;
    const hover = (/** @type {typeof over} */ next) => {
      over?.classList.remove("over");
      (over = next)?.classList.add("over");
    };
    const end = () => { ended.abort(); coin.remove(); hover(null); };
    coin.className = "cc-dragged";
    coin.style.background = getComputedStyle(from).color;
    addEventListener("pointermove", ({ clientX: x, clientY: y }) => {
      if (!coin.isConnected && Math.hypot(x - start.clientX, y - start.clientY) < 8) return;
      Object.assign(document.body.appendChild(coin).style, { left: `${x}px`, top: `${y}px` });
      hover(document.elementFromPoint(x, y)?.closest("[data-drop]"));
    }, { signal });
    addEventListener("pointerup", () => {
      if (over) act(`${from.getAttribute("data-drag")}${over.getAttribute("data-drop")}`);
      end();
    }, { signal });
    addEventListener("pointercancel", end, { signal });
  });
}

/**
 * [data-play] starts with its own action, if it has one, and then takes that of [data-next] until
 * there is none. Any other control pauses.
 * @param {HTMLElement} root @param {(action: string) => void} act
 */
function allowPlaying(root, act) {
  const PAUSE = 2200;
  let timer = 0;
  const next = () => root.isConnected && root.querySelector("[data-next]")?.getAttribute("data-do");
  const stop = () => { clearTimeout(timer); root.toggleAttribute("data-playing", false); };
  const go = (/** @type {ReturnType<next>} */ action, wait = PAUSE) => {
    if (action) act(action);
    if (action && (next() || root.hasAttribute("aria-busy"))) timer = setTimeout(() => go(next()), wait);
    else stop();
  };
  root.addEventListener("click", (event) => {
    const control = /** @type {Element} */ (event.target).closest("button, input, select");
    const first = control?.getAttribute("data-play"), starts = typeof first === "string" && !root.hasAttribute("data-playing");
    if (!control || event.detail > 1) return;
    stop();
    if (!starts) return;
    root.toggleAttribute("data-playing", true);
    go(first || next(), first ? PAUSE / 2 : PAUSE);
  });
}

/**
 * A key that [data-keys] lists clicks it, wherever the focus is, unless the control there needs keys.
 * A key in [data-spare-keys] does so only if no other control on the page has a use for it.
 * @param {HTMLElement} root
 */
function allowKeys(root) {
  const press = (/** @type {KeyboardEvent} */ event) => {
    if (!root.isConnected) removeEventListener("keydown", press);
    const typing = /** @type {Element} */ (event.target).closest("input, textarea, select, [role=tab], [role=radio], [role=dialog]");
    if (!root.isConnected || typing || event.altKey || event.ctrlKey || event.metaKey) return;
    const key = CSS.escape(event.key), bound = `[data-keys~="${key}"]:not([aria-disabled=true])`;
    const isSpare = !event.defaultPrevented && !event.repeat && !document.querySelector(bound);
    /** @type {HTMLElement?} */
    const button = root.querySelector(isSpare ? `[data-spare-keys~="${key}"]` : bound);
    if (button) event.preventDefault();
    button?.click();
  };
  addEventListener("keydown", press);
}

/**
 * In an SVG with [data-point], a press, a drag or the arrow keys move its [data-marker], and name
 * the action for that spot. [data-frame] holds the origin and the unit of the spot's coordinates.
 * @param {HTMLElement} root @param {(action: string) => void} act
 */
function allowPointing(root, act) {
  const pictureOf = (/** @type {Event} */ event) => /** @type {SVGSVGElement?} */ (/** @type {Element} */ (event.target).closest("svg[data-point]"));
  /** @type {(svg: SVGSVGElement, at: {x: number, y: number}, done: boolean) => void} */
  const put = (svg, { x, y }, done) => {
    const [left, bottom, unit] = (svg.dataset.frame ?? "").split(" ").map(Number);
    svg.querySelector("[data-marker]")?.setAttribute("transform", `translate(${x} ${y})`);
    svg.classList.toggle("moving", !done);
    if (done) act(`${svg.dataset.point}${((x - left) / unit).toFixed(4)},${((bottom - y) / unit).toFixed(4)}`);
  };
  root.addEventListener("pointerdown", (start) => {
    const svg = pictureOf(start), ended = new AbortController(), { signal } = ended;
    if (!svg || start.button) return;
    const follow = (/** @type {PointerEvent} */ { clientX, clientY }, done = false) =>
      put(svg, new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse()), done);
    follow(start);
    addEventListener("pointermove", (event) => follow(event), { signal });
    addEventListener("pointerup", (event) => { ended.abort(); follow(event, true); }, { signal });
    addEventListener("pointercancel", () => { ended.abort(); follow(start, true); }, { signal });
  });
  root.addEventListener("keydown", (event) => {
    /** @type {Record<string, number[]>} */
    const ways = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
    const svg = pictureOf(event), way = ways[event.key];
    const at = /** @type {SVGGElement | undefined} */ (svg?.querySelector("[data-marker]"))?.transform.baseVal.getItem(0).matrix;
    if (!svg || !way || !at) return;
    event.preventDefault();
    put(svg, { x: at.e + 22 * way[0], y: at.f + 22 * way[1] }, true);
  });
}
