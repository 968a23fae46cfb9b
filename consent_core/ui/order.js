// The editor's ballot. Python's copy replaces it only once Python has answered the latest change.
/**
 * @param {Component<Ballot & {subject: string, names: string[], words: Words, serial: number},
 *   {serial: number, shown: string, send: (name: string, value: unknown) => void}>} component
 */
export default function ({ data, parentElement, setStateValue }) {
  const root = parentElement.querySelector("div");
  const wanted = JSON.stringify([data.subject, data.names, data.places, data.line]);
  root.className = "cc-control";
  root.serial = Math.max(root.serial ?? 0, data.serial);
  root.send = setStateValue;
  if (root.shown === wanted || data.serial < root.serial) return;
  root.shown = wanted;
  ballotList(root, data.words, data.names, data, (ballot) => {
    root.shown = JSON.stringify([data.subject, data.names, ballot.places, ballot.line]);
    root.serial = (root.serial ?? 0) + 1;
    root.send?.("ballot", { ...ballot, serial: root.serial, subject: data.subject });
  });
}
