// A double click is one click. Its second half would land on whatever has taken the button's place.
function guardClicks() {
  let last = { time: -Infinity, x: 0, y: 0 };
  const guard = (/** @type {MouseEvent & {pointerType?: string}} */ event) => {
    if (!event.isTrusted || !event.detail) return;
    const near = Math.hypot(event.clientX - last.x, event.clientY - last.y) < 24;
    const tappedTwice = event.pointerType === "touch" && near && event.timeStamp - last.time < 350;
    last = { time: event.timeStamp, x: event.clientX, y: event.clientY };
    const button = /** @type {Element} */ (event.target).closest('[data-testid="stButton"] button, [data-testid="stFormSubmitButton"] button, [data-do]:not([data-tap], [data-repeat])');
    // Whoever goes on clicking Undo or Redo means it.
    const repeats = event.detail > 2 && button?.closest('[class*="st-key-step-"]');
    if (button && (event.detail > 1 || tappedTwice) && !repeats) event.stopImmediatePropagation();
  };
  addEventListener("click", guard, true);
}
