// Keeps ballots that no link can hold in this browser, and hands them back when a link names them.
const KEPT_DAYS = 7, KEPT_MOST = 5;

/** @typedef {{name: string, content: string, time: number}} Kept */

/** @param {Component<{name: string, content: string, asker: string}, {asked: string}>} component */
export default function ({ data, parentElement, setTriggerValue }) {
  const root = parentElement.querySelector("div"), { name, content, asker } = data;
  if (root.asked === name + asker) return;
  root.asked = name + asker;
  // Without storage, the answer is that nothing is kept.
  exchangeKept(name, content).catch(() => "").then((found) => setTriggerValue("answer", [name, found]));
}

/**
 * Keeps some content; without any, returns what is kept under the name. Old entries go.
 * @param {string} name @param {string} content
 */
async function exchangeKept(name, content) {
  const opening = indexedDB.open("consent-ballots", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("kept", { keyPath: "name" });
  const store = (await requested(opening)).transaction("kept", "readwrite").objectStore("kept");
  if (content) store.put({ name, content, time: Date.now() });
  /** @type {Kept[]} */
  const all = (await requested(store.getAll())).sort((one, other) => other.time - one.time);
  const fresh = all.filter(({ time }, place) => place < KEPT_MOST && Date.now() - time < KEPT_DAYS * 864e5);
  for (const each of all) if (!fresh.includes(each)) store.delete(each.name);
  return content ? "" : (fresh.find((each) => each.name === name)?.content ?? "");
}

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
function requested(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
