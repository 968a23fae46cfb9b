// A Plotly chart in a <figure>, under its finding.
/** @param {Component<{spec: {layout: {height: number}}, title: string, note: string, level: number}>} component */
export default function ({ data, parentElement }) {
  const root = parentElement.querySelector("div");
  if (!root.querySelector("figure")) {
    root.replaceChildren(html("figure", { class: "cc-plot cc-text" }, html("figcaption"), html("div", { role: "img" })));
  }
  const [caption, plot] = /** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll("figure > *"));
  const title = document.createElement(data.level ? `h${data.level}` : "p");
  title.textContent = data.title;
  plot.setAttribute("aria-label", data.title);
  refill(caption, title, data.note && html("p", { class: "cc-small" }, data.note));
  plot.style.height = `${data.spec.layout.height}px`;
  drawPlot(plot, JSON.stringify(data.spec));
}
