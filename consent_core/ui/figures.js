// Gives each main picture on the page a small control, which saves it for slides.

const MAIN_PICTURES = "figure:is(.cc-figure, .cc-plot, .cc-qr), :is(.cc-map, .cc-lesson-picture, .st-key-contests) figure";

/** @typedef {{words: Words, marks: string[], name: string}} Saving */

/**
 * @param {HTMLElement & {watch?: MutationObserver, data?: Saving}} root Keeps what outlasts a call.
 * @param {Saving} data
 */
function offerSaving(root, data) {
  const save = async (/** @type {HTMLElement} */ figure, /** @type {string} */ kind) => {
    const { marks, name } = root.data ?? data, headline = figure.closest(".cc-screen, .cc-map")?.querySelector(".cc-headline");
    const picture = traced(figure, [...marks, headline?.textContent ?? ""].filter(Boolean));
    const svg = new Blob([picture.text], { type: "image/svg+xml" });
    const href = URL.createObjectURL(kind === "SVG" ? svg : await rastered(svg, picture.width, picture.height));
    html("a", { href, download: `${name}.${kind.toLowerCase()}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  const offer = () => {
    for (const figure of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(MAIN_PICTURES))) {
      if (figure.querySelector(":scope > .cc-save") || figure.querySelector("figure")) continue;
      const buttons = ["SVG", "PNG"].map((kind) => html("button", {
        "aria-label": `${data.words["saving-as"]} ${kind}`,
        onclick: (/** @type {Event} */ event) => /** @type {MouseEvent} */ (event).detail < 2 && save(figure, kind),
      }, kind));
      figure.append(html("p", { class: "cc-save", "data-keep": "", "data-untraced": "" }, data.words["saving-as"], buttons));
    }
  };
  root.data = data;
  (root.watch ??= new MutationObserver(offer)).observe(document.body, { childList: true, subtree: true });
  offer();
}

/** @param {Blob} svg @param {number} width @param {number} height @returns {Promise<Blob>} */
async function rastered(svg, width, height) {
  const image = new Image(), scale = Math.max(2, 1920 / width);
  const canvas = Object.assign(document.createElement("canvas"), { width: width * scale, height: height * scale });
  image.src = URL.createObjectURL(svg);
  await image.decode();
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return new Promise((resolve, reject) => canvas.toBlob((png) => (png ? resolve(png) : reject())));
}
