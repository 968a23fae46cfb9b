// A lesson's step in the app.

/** @param {Component<Sent, {screen: Shown}>} component */
export default function (component) {
  showSent(component, enlivenLesson);
}
