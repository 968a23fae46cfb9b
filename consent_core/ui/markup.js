// A screen of the app, with its Plotly charts.

/** @param {Component<Sent, {screen: Shown}>} component */
export default function (component) {
  showSent(component, ({ root }) => {
    for (const holder of root.querySelectorAll("[data-plot]")) {
      const place = holder.querySelector("div") ?? holder.appendChild(document.createElement("div"));
      place.toggleAttribute("data-keep", true);
      drawPlot(place, holder.getAttribute("data-plot") ?? "");
    }
  });
}
