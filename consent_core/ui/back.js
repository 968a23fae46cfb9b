// When a link leads to another part of the same page, this lets Back and Forward move between the two.
/** @param {Component<{jumps: number, origin: string}, {jumps: number, moved: () => void}>} component */
export default function ({ data, parentElement, setTriggerValue }) {
  const root = parentElement.querySelector("div"), page = location.pathname;
  if (data.jumps > (root.jumps ?? data.jumps)) {
    const target = location.href;
    history.replaceState(history.state, "", `?${data.origin}`);
    // The page's own pushState skips entries that stay on the page.
    History.prototype.pushState.call(history, history.state, "", target);
  }
  root.jumps = data.jumps;
  const moved = () => location.pathname === page && setTriggerValue("query", location.search.slice(1));
  if (root.moved) removeEventListener("popstate", root.moved);
  addEventListener("popstate", (root.moved = moved));
  return () => removeEventListener("popstate", moved);
}
