// Holds the pictures that Python has sent ahead, for screen.js.
/** @param {Component<{id: string, lines: string[], frames: Record<string, number[]>}>} component */
export default function ({ data }) {
  const known = window.consentAhead?.id === data.id ? window.consentAhead.frames : {};
  const frames = Object.entries(data.frames).map(([action, lines]) => [action, lines.map((k) => data.lines[k]).join("\n")]);
  window.consentAhead = { id: data.id, frames: { ...known, ...Object.fromEntries(frames) } };
  for (const screen of document.querySelectorAll(".cc-screen")) screen.dispatchEvent(new Event("ahead"));
}
