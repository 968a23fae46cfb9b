// A double click on a button is one click. Its second half would land on whatever has taken the button's place.
function guardClicks() {
  const ONCE = '[data-testid="stButton"] button, [data-testid="stFormSubmitButton"] button, [data-do]:not([data-tap], [data-repeat])';
  let last = { time: -Infinity, x: 0, y: 0, wasButton: false };
  const guard = (/** @type {MouseEvent} */ event) => {
    if (!event.isTrusted || !event.detail) return;
    const near = Math.hypot(event.clientX - last.x, event.clientY - last.y) < 24;
    // Phones do not all count taps in event.detail.
    const isSecond = event.detail > 1 || (byTouch && near && event.timeStamp - last.time < 350);
    const button = /** @type {Element} */ (event.target).closest(ONCE);
    const wasButton = Boolean(button) || (isSecond && last.wasButton);
    last = { time: event.timeStamp, x: event.clientX, y: event.clientY, wasButton };
    // Whoever goes on clicking Undo or Redo means it.
    const repeats = event.detail > 2 && button?.closest('[class*="st-key-step-"]');
    if (!isSecond || !wasButton || repeats) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  // In Safari and older Firefox, a click does not say which kind of pointer made it.
  let byTouch = false;
  addEventListener("pointerdown", (event) => (byTouch = event.pointerType === "touch"), true);
  addEventListener("click", guard, true);
}
