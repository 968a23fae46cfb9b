// Keeps the state in the address bar. Replacing the entry leaves Back to move between pages.
/** @param {Component<{visit: Window["visit"], tried: string, opened: string, query: string, language: Record<string, string>}>} component */
export default function ({ data }) {
  const name = (/** @type {number} */ seconds) => {
    document.cookie = `${window.visit.name}=${window.visit.value}; max-age=${seconds}; path=/; samesite=strict`;
  };
  window.visit = data.visit;
  const { code, cookie, name: cookieName } = data.language;
  document.documentElement.lang = code;
  if (cookie) document.cookie = `${cookieName}=${cookie}; max-age=31536000; path=/; samesite=lax`;
  if (!history.pushPage) {
    // Before it changes page, Streamlit adds an entry that only clears the query. Skip that one.
    const push = (history.pushPage = history.pushState.bind(history));
    history.pushState = (state, title, url) => {
      if (new URL(url ?? "", location.href).pathname !== location.pathname) push(state, title, url);
    };
    name(0);
    addEventListener("pagehide", () => name(30));
    guardClicks();
    mendRoles();
  }
  // A change that is tried or undone turns the verdict at the top, so go there.
  if (data.tried && data.tried !== (window.tried ?? data.tried) && !document.activeElement?.closest(".cc-screen")) {
    document.querySelector('[data-testid="stMain"]')?.scrollTo(0, 0);
    /** @type {HTMLElement?} */
    const undo = document.querySelector('[class*="st-key-step-undo"] button');
    undo?.focus({ preventScroll: true });
  }
  if (data.opened !== (window.opened ?? data.opened)) requestAnimationFrame(() => showSection());
  window.opened = data.opened;
  window.tried = data.tried;
  const wanted = data.query ? `?${data.query}` : "";
  // The Room page may not yet have read a host's secret.
  const unread = location.hash.startsWith("#host=") ? location.hash : "";
  if (location.search !== wanted) history.replaceState(history.state, "", location.pathname + wanted + unread);
}

// A link has opened a section, which may lie below the first screen and take a moment to arrive.
function showSection(tries = 60) {
  /** @type {HTMLElement?} */
  const tab = document.querySelector('[role="tab"][aria-selected="true"]');
  if (!tab && tries) requestAnimationFrame(() => showSection(tries - 1));
  tab?.focus({ preventScroll: true });
  tab?.scrollIntoView({ block: "start" });
}

// Streamlit's navigation is a list whose items stand in other boxes, its upload box has a label but no
// role, and a formula that scrolls cannot be reached. Screen readers and keyboards stumble on those.
function mendRoles() {
  const wanted = [
    ['[data-testid="stSidebarNav"] :is(ul, li)', "role", "none"],
    ['[data-testid="stFileUploaderDropzone"]', "role", "group"],
    [".katex-display", "tabindex", "0"],
  ];
  let due = 0;
  const mend = () => {
    due = 0;
    for (const [selector, name, value] of wanted) {
      document.querySelectorAll(`${selector}:not([${name}="${value}"])`).forEach((node) => node.setAttribute(name, value));
    }
  };
  new MutationObserver(() => (due ||= setTimeout(mend, 100))).observe(document.body, { childList: true, subtree: true });
  mend();
}
