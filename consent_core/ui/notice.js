// Brings a new notice into view, once it has been laid out.
/** @param {Component<{id: string}>} component */
export default function ({ data }) {
  if (window.noticeShown === data.id) return;
  window.noticeShown = data.id;
  setTimeout(() => {
    /** @type {HTMLElement?} */
    const notice = document.querySelector(".st-key-notice");
    if (!notice) return;
    notice.style.scrollMargin = "3rem 0 1rem";
    notice.scrollIntoView({ block: "nearest" });
  }, 150);
}
