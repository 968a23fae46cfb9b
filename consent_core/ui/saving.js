// The buttons under the app's figures.

/** @param {Component<Saving>} component */
export default function ({ data, parentElement }) {
  offerSaving(parentElement.querySelector("div"), data);
}
