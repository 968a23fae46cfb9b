// Tells our styles which of Streamlit's themes is in use. A visitor may choose another than the system's.
/** @param {Component<null, {watcher: MutationObserver}>} component */
export default function ({ parentElement }) {
  const app = /** @type {Element} */ (document.querySelector('[data-testid="stApp"]'));
  const follow = () => document.documentElement.setAttribute("data-theme", getComputedStyle(app).colorScheme);
  (parentElement.querySelector("div").watcher ??= new MutationObserver(follow)).observe(app, { attributeFilter: ["class"] });
  follow();
}
