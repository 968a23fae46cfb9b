// Keeps the state in the address bar. Replacing the entry leaves Back to move between pages.
export default function ({ data }) {
  // Before it changes page, Streamlit adds an entry that only clears the query. Skip that one.
  if (!history.pushPage) {
    history.pushPage = history.pushState.bind(history);
    history.pushState = (state, title, url) => {
      if (new URL(url, location).pathname !== location.pathname) history.pushPage(state, title, url);
    };
  }
  // A change that is tried or undone turns the verdict at the top, so go there.
  if (data.tried !== (window.tried ?? data.tried)) {
    document.querySelector('[data-testid="stMain"]')?.scrollTo(0, 0);
    document.querySelector(".st-key-undo-tried button")?.focus({ preventScroll: true });
  }
  window.tried = data.tried;
  const wanted = data.query ? `?${data.query}` : "";
  if (location.search !== wanted) history.replaceState(history.state, "", location.pathname + wanted);
}
