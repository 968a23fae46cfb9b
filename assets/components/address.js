// Keeps the state in the address bar. Replacing the entry leaves Back to move between pages.
export default function ({ data }) {
  // Before it changes page, Streamlit adds an entry that only clears the query. Skip that one.
  if (!history.pushPage) {
    history.pushPage = history.pushState.bind(history);
    history.pushState = (state, title, url) => {
      if (new URL(url, location).pathname !== location.pathname) history.pushPage(state, title, url);
    };
  }
  const wanted = data.query ? `?${data.query}` : "";
  if (location.search !== wanted) history.replaceState(history.state, "", location.pathname + wanted);
}
