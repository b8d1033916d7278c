// The script at the head of every page. It is inline because it must run before the first paint.

// Framework has no option for these, and the preview is not finished as a build is.
const MEND_MARKUP = `
root.lang = "en";
document.querySelector("meta[name=viewport]").content = "width=device-width, initial-scale=1";
addEventListener("DOMContentLoaded", () => {
  const name = (selector, label) => document.querySelector(selector).setAttribute("aria-label", label);
  name("#observablehq-sidebar", "Site");
  name("#observablehq-sidebar-toggle", "Menu");
  name("#observablehq-search input", "Search the site");
  const close = document.querySelector("#observablehq-sidebar-close");
  close.parentNode.after(close);
});`;

// A page shows once its first figures are drawn, so that nothing jumps as they arrive. While it has "is-opening", the
// steps of a walkthrough are not laid out and pictures below the opening may wait. A page that opens further down than
// its top must have its full height at once.
const REVEAL = `
root.classList.add("is-loading");
root.classList.toggle("is-opening", !location.hash && performance.getEntriesByType("navigation")[0]?.type === "navigate");
const open = () => root.classList.remove("is-opening");
setTimeout(open, 6000);
addEventListener("DOMContentLoaded", () => {
  const reveal = async () => {
    if (document.querySelector("observablehq-loading")) return;
    observer.disconnect();
    // A figure that measures its own width draws a frame later.
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    root.classList.replace("is-loading", "is-ready");
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
    setTimeout(open);
  };
  const observer = new MutationObserver(reveal);
  observer.observe(document.body, {childList: true, subtree: true});
  reveal();
});`;

export const PAGE_START = `{const root = document.documentElement;${MEND_MARKUP}${REVEAL}}`;
