// A homework sheet. It keeps what is typed in this browser and saves it as a file. It knows no answer.

/** @type {{format: number, sheet: string, name: string, file: string, words: Words}} */
const { format, sheet, name, file, words } = JSON.parse(document.getElementById("data")?.textContent ?? "");
const boxes = [...document.querySelectorAll("input")], status = /** @type {HTMLElement} */ (document.getElementById("status"));
const DRAFT = `consent-homework-${sheet}`, NUMBER = /^(\d+\s+)?\d+\s*\/\s*0*[1-9]\d*$|^(\d+[.,]?\d*|[.,]\d+)$|^\d*\s*[½¼¾⅓⅔⅙⅚⅛⅜⅝⅞]$/;
const valueOf = (/** @type {HTMLInputElement} */ box) => (box.type === "checkbox" ? box.checked : box.value.trim());
const answers = () => Object.fromEntries(boxes.filter(valueOf).map((box) => [box.name, valueOf(box)]));
const say = (/** @type {string} */ id, /** @type {string} */ value) => words[id].replace(/\{\w+\}/, () => value);

/** @param {HTMLInputElement} box */
function isUnreadable(box) {
  const text = box.value.trim(), { most } = box.dataset;
  if (box.type === "checkbox" || !text) return false;
  return most ? !/^\d+$/.test(text) || Number(text) > Number(most) : !NUMBER.test(text);
}

/** @type {(test: (own: HTMLInputElement[]) => boolean) => string} The numbers of the tasks whose boxes pass a test. */
const tasksWhere = (test) => [...document.querySelectorAll("fieldset")].flatMap((task, k) => (test([...task.querySelectorAll("input")]) ? k + 1 : [])).join(", ");

function save() {
  const text = JSON.stringify({ format, sheet, name, saved: new Date().toISOString(), answers: answers() }, null, 1);
  const href = URL.createObjectURL(new Blob([`${text}\n`], { type: "application/json" }));
  html("a", { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  const empty = tasksWhere((own) => !own.some(valueOf)), unreadable = tasksWhere((own) => own.some(isUnreadable));
  status.textContent = [say("answering-saved", file), empty && say("answering-empty", empty), unreadable && say("answering-unreadable", unreadable)].join(" ");
}

const flag = () => boxes.forEach((box) => box.setAttribute("aria-invalid", String(isUnreadable(box))));
// A browser may refuse storage to a file. The sheet then works, and forgets on a reload.
try {
  const draft = JSON.parse(localStorage.getItem(DRAFT) ?? "{}");
  for (const box of boxes) Object.assign(box, box.type === "checkbox" ? { checked: draft[box.name] === true } : { value: draft[box.name] ?? "" });
} catch {}
addEventListener("input", () => {
  if (status.textContent) status.textContent = words["answering-changed"];
  try { localStorage.setItem(DRAFT, JSON.stringify(answers())); } catch {}
});
addEventListener("change", flag);
addEventListener("submit", (event) => event.preventDefault());
document.getElementById("save")?.addEventListener("click", (event) => event.detail < 2 && save());
flag();

export {};
