// Draws Plotly charts. The server has the library, and the style sheet makes INK the text's colour.
const INK = "#7f7f7e", GRID = "rgba(128,128,128,.22)", CLEAR = "rgba(0,0,0,0)";
const AXIS = { gridcolor: GRID, zerolinecolor: GRID, linecolor: GRID };
const LOOK = {
  font: { color: INK, family: '"Source Sans", Arial, sans-serif' },
  paper_bgcolor: CLEAR, plot_bgcolor: CLEAR, xaxis: AXIS, yaxis: AXIS,
};

/** @returns {Promise<Plotly>} */
function plotly() {
  return (window.consentPlotly ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: "plotly.min.js" });
    script.onload = () => resolve(window.Plotly);
    script.onerror = (error) => { window.consentPlotly = undefined; reject(error); };
    document.head.append(script);
  }));
}

/**
 * Fills an element with a chart, which follows its size from then on.
 * @param {HTMLElement & {drawn?: string, watch?: ResizeObserver}} place @param {string} spec As JSON.
 */
async function drawPlot(place, spec) {
  if (place.drawn === spec) return;
  place.drawn = spec;
  place.setAttribute("aria-busy", "true");
  const Plotly = await plotly(), { data, layout } = JSON.parse(place.drawn);
  await Plotly.react(place, data, { template: { layout: LOOK }, ...layout, height: undefined }, { displayModeBar: false });
  place.removeAttribute("aria-busy");
  place.watch ??= new ResizeObserver(() => isShown(place) && Plotly.Plots.resize(place));
  place.watch.observe(place);
}
