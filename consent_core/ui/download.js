// Hands the browser a file that Python has made after a click, once.
/** @param {Component<{id: string, name: string, type: string, content: string}>} component */
export default function ({ data, setTriggerValue }) {
  window.downloaded ??= new Set();
  if (window.downloaded.has(data.id)) return;
  window.downloaded.add(data.id);
  const bytes = Uint8Array.from(atob(data.content), (letter) => letter.charCodeAt(0));
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes], { type: data.type }));
  link.download = data.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  setTriggerValue("done", data.id);
}
