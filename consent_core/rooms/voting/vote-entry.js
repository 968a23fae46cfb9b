// The voting page's codes and its language.

// Without 0, 1, I, L and O, which people confuse. A token is also its ballot's receipt.
const randomToken = () => [...crypto.getRandomValues(new Uint32Array(16))].map((k) => "23456789ABCDEFGHJKMNPQRSTUVWXYZ"[k % 31]).join("");
const inFours = (/** @type {string} */ token) => html("code", { translate: "no" }, token.replace(/.{4}(?!$)/g, "$&-"));
// Tokens of release 1 are 32 digits of lower-case hex.
const plainCode = (/** @type {string} */ typed) => typed.replace(/[\W_]/g, "").replace(/^.{0,31}$/, (all) => all.toUpperCase());

// A member's code leaves the address at once, so that passing the page on does not pass it on.
function takeMemberCode() {
  const given = location.hash.match(/^#m=(\w+)$/)?.[1];
  if (given) history.replaceState(null, "", location.pathname + location.search);
  return given ?? "";
}

/** @param {string} label @param {string} button @param {(code: string) => unknown} take */
function codeForm(label, button, take, value = "") {
  const box = html("input", { autocapitalize: "characters", autocomplete: "off", spellcheck: "false", required: "", value });
  const onsubmit = (/** @type {Event} */ event) => { event.preventDefault(); take(plainCode(box.value)); };
  return html("form", { onsubmit }, html("label", {}, label, box), html("button", { class: "primary" }, button));
}

// The server has let only http and https into the links.
/** @param {[name: string, text: string, link: string][]} details @param {Words} words */
const aboutOptions = (details, words) => details.length > 0 && html("details", { open: "", class: "about" },
  html("summary", {}, words["vote-about"]),
  details.map(([name, text, link]) => html("p", {}, html("b", {}, html("bdi", {}, name)), " ", html("bdi", {}, text), " ",
    link && html("a", { href: link, target: "_blank", rel: "noopener noreferrer" }, link.split("/")[2]))));

// The server words the page, so a switch loads it again. The draft is in the browser's storage.
document.querySelector("header select")?.addEventListener("change", ({ target }) => {
  const { value, dataset } = /** @type {HTMLSelectElement} */ (target), url = new URL(location.href);
  document.cookie = `${dataset.cookie}=${value}; max-age=31536000; path=/; samesite=lax`;
  url.searchParams.set("lang", value);
  history.replaceState(null, "", url);
  location.reload();
});
