// What the scripts take for granted. A script with `export` is a component; the others are
// libraries, which Python puts in front of it, so their names are global.

/** What Streamlit hands a component. `Kept` is what the component keeps on its root between runs. */
interface Component<Data, Kept = {}> {
  data: Data;
  parentElement: { querySelector(tag: "div"): HTMLDivElement & Partial<Kept> };
  setStateValue(name: string, value: unknown): void;
  setTriggerValue(name: string, value: unknown): void;
}

/** Messages of the catalogue by id, with their {placeholders} still to be filled in. */
type Words = Record<string, string>;

interface Window {
  visit: { name: string; value: string };
  tried?: string;
  opened?: string;
  downloaded?: Set<string>;
  keeperVisit?: string;
  openedHostLink?: string;
  noticeShown?: string;
  consentPlotly?: Promise<Plotly>;
  Plotly: Plotly;
}

interface History {
  pushPage?: History["pushState"];
}

interface Plotly {
  react(place: HTMLElement, data: unknown, layout: unknown, config: unknown): Promise<void>;
  Plots: { resize(place: HTMLElement): void };
}
