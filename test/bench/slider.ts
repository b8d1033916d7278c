// From a slider move to the repaint, on the built site: npx tsx test/bench/slider.ts
import {launchBrowser, openPage} from "../browser/support/launch.js";
import {serveFolder} from "../browser/support/static-server.js";

const MOVES = 30;

// Text, because the compiler would add helpers to a function that the page does not have.
// A message posted from the frame's callback arrives once that frame has been painted.
const TIME_MOVES = `(async () => {
  const slider = document.querySelector(".dock input[type=range]");
  const times = [];
  for (let move = 0; move < ${MOVES}; move++) {
    await new Promise((later) => setTimeout(later, 40 + 17 * Math.random()));
    const redrawn = new Promise((done) => {
      const observer = new MutationObserver((changes) => {
        if (changes.some(({addedNodes}) => [...addedNodes].some((node) => node.matches?.("deferred-marker")))) {
          observer.disconnect();
          done();
        }
      });
      observer.observe(document.querySelector("main"), {childList: true, subtree: true});
    });
    const start = performance.now();
    slider.value = Number(slider.min) + (slider.max - slider.min) * (0.2 + (0.6 * move) / ${MOVES});
    slider.dispatchEvent(new Event("input", {bubbles: true}));
    await redrawn;
    await new Promise((painted) => requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = painted;
      channel.port2.postMessage(0);
    }));
    times.push(performance.now() - start);
  }
  return times;
})()`;

const {base, close} = await serveFolder("dist");
const browser = await launchBrowser();
const {page} = await openPage(browser, `${base}cases/${process.argv[2] ?? "led-downlight"}.html`);
const all = [];
for (const heading of await page.locator("main :is(h1, h2)").all()) {
  await heading.evaluate((element) => element.scrollIntoView());
  await page.waitForTimeout(600);
  const times = (await page.evaluate(TIME_MOVES)).sort((a, b) => a - b);
  all.push(...times);
  console.log(`${times[MOVES / 2].toFixed(1).padStart(6)} ms  ${await heading.innerText()}`);
}
console.log(
  `${all
    .sort((a, b) => a - b)
    [all.length >> 1].toFixed(1)
    .padStart(6)} ms  median of all ${all.length} moves`
);
await browser.close();
close();
