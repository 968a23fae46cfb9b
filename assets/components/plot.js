// A Plotly chart in a <figure>. The server has the library, and the style sheet makes INK the text's colour.
const INK = "#7f7f7e", GRID = "rgba(128,128,128,.22)", CLEAR = "rgba(0,0,0,0)";
const AXIS = { gridcolor: GRID, zerolinecolor: GRID, linecolor: GRID };
const LOOK = {
  font: { color: INK, family: '"Source Sans", system-ui, sans-serif' },
  paper_bgcolor: CLEAR, plot_bgcolor: CLEAR, xaxis: AXIS, yaxis: AXIS, modebar: { bgcolor: CLEAR, color: INK, activecolor: INK },
};
const CONFIG = { displaylogo: false, responsive: true, modeBarButtons: [["toImage"]], toImageButtonOptions: { format: "svg" } };

function plotly() {
  return (window.consentPlotly ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: "plotly.min.js" });
    script.onload = () => resolve(window.Plotly);
    script.onerror = (error) => { window.consentPlotly = null; reject(error); };
    document.head.append(script);
  }));
}

export default function ({ data, parentElement }) {
  const root = parentElement.querySelector("div");
  if (!root.querySelector("figure")) {
    root.replaceChildren(html("figure", { class: "cc-plot cc-text" }, html("figcaption", {}), html("div", { role: "group" })));
  }
  const [caption, plot] = root.firstChild.children, text = JSON.stringify(data);
  if (root.shown === text) return;
  root.shown = text;
  refill(caption, html(data.level ? `h${data.level}` : "p", {}, data.title), data.note && html("p", { class: "cc-small" }, data.note));
  plot.ariaLabel = data.title;
  plot.style.height = `${data.spec.layout.height}px`;
  root.ariaBusy = "true";
  plotly().then(async (Plotly) => {
    await Plotly.react(plot, data.spec.data, { template: { layout: LOOK }, ...data.spec.layout, height: undefined }, CONFIG);
    root.ariaBusy = null;
    root.watch ??= new ResizeObserver(() => plot.checkVisibility() && Plotly.Plots.resize(plot));
    root.watch.observe(root);
  });
}
