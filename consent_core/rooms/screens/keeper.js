// Keeps the host's secrets in this browser, and what is being typed in this tab, so that neither a
// reload nor a restart of the server loses them. No address holds either.
const HOST = "consent-host-", SAVED = "consent-saved-", DRAFTS = "consent-room-drafts";

/** @param {Component<{visit: string, links: string[], saved: string[], gone: string[], drafts: object, heard: boolean}, {sent: string}>} component */
export default function ({ data, parentElement, setStateValue }) {
  const root = parentElement.querySelector("div");
  let links = /** @type {string[]} */ ([]), saved = /** @type {string[]} */ ([]), drafts = {};
  // The secret of a host link leaves the address at once, and waits here until the server has heard of it.
  if (location.hash.startsWith("#host=")) {
    window.openedHostLink = location.hash.slice("#host=".length);
    history.replaceState(history.state, "", location.pathname + location.search);
  } else if (data.heard) delete window.openedHostLink;
  const opened = window.openedHostLink;
  try {
    for (const link of data.links) localStorage.setItem(HOST + link.split(".")[0], link);
    for (const code of data.saved) localStorage.setItem(SAVED + code, "yes");
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(HOST));
    for (const key of keys.filter((key) => data.gone.includes(localStorage.getItem(key) ?? ""))) {
      localStorage.removeItem(key);
      localStorage.removeItem(key.replace(HOST, SAVED));
    }
    links = keys.sort().map((key) => localStorage.getItem(key) ?? "").filter(Boolean);
    saved = links.map((link) => link.split(".")[0]).filter((code) => localStorage.getItem(SAVED + code));
    drafts = JSON.parse(sessionStorage.getItem(DRAFTS) ?? "{}") ?? {};
  } catch {
    // Without storage, the host link is the way back in.
  }
  // A new visit hears first of the drafts that the tab has and it lacks.
  const hasNews = Object.keys(drafts).some((name) => !(name in data.drafts));
  const inStep = data.heard || window.keeperVisit === data.visit || !hasNews;
  if (inStep) {
    window.keeperVisit = data.visit;
    try { sessionStorage.setItem(DRAFTS, JSON.stringify(data.drafts)); } catch { /* As above. */ }
    if (!opened && links.every((link) => data.links.includes(link)) && saved.every((code) => data.saved.includes(code))) return;
  }
  // The answer names the visit, so that after a restart it is a change to the server.
  const answer = { visit: data.visit, links, saved, opened, ...(!inStep && { drafts }) };
  if (root.sent !== JSON.stringify(answer)) setStateValue("stored", answer);
  root.sent = JSON.stringify(answer);
}
