// From a move of the simulation's variation slider to the paint of its first estimate, on a line of 10 stations.
// Run after `npm run build` with: npx tsx test/bench/simulation-slider.ts. PREVIEW=port measures a preview instead.
import {range} from "../../lib/common/numbers.js";
import {launchBrowser, openPage} from "../browser/support/launch.js";
import {serveFolder} from "../browser/support/static-server.js";
import {paste} from "../browser/support/workbench.js";

const MOVES = 30;
const TABLE = ["id,time (s),station", ...range(30).map((task) => `T${task},20,${1 + Math.floor(task / 3)}`)].join("\n");

// Text, because the compiler would add helpers to a function that the page does not have.
const TIME_MOVES = `(async () => {
  const slider = document.querySelector(".simulation-top input[type=range]");
  const answer = document.querySelector(".simulation-output .answer");
  const times = [];
  for (let move = 0; move < ${MOVES}; move++) {
    await new Promise((later) => setTimeout(later, 150 + 17 * Math.random()));
    const [before, start] = [answer.textContent, performance.now()];
    // Asked for first, so that the charts which are drawn after this paint are not counted in it.
    const paint = new Promise((painted) => requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = painted;
      channel.port2.postMessage(0);
    }));
    slider.value = 25 + 2 * move;
    slider.dispatchEvent(new Event("input", {bubbles: true}));
    if (answer.textContent === before) throw new Error("The estimate did not follow the slider.");
    const written = performance.now() - start;
    await paint;
    times.push({written, painted: performance.now() - start});
  }
  return times;
})()`;

const {base, close} = process.env.PREVIEW
  ? {base: `http://127.0.0.1:${process.env.PREVIEW}/`, close() {}}
  : await serveFolder("dist");
const browser = await launchBrowser();
try {
  const {page} = await openPage(browser, `${base}tools/simulate.html`);
  await paste(page, TABLE);
  await page.locator(".line-picture").getByText("Station 10").last().waitFor();
  await page.evaluate("scrollTo(0, 0)");
  const times = await page.evaluate(TIME_MOVES);
  for (const stage of ["written", "painted"]) {
    const sorted = times.map((time) => time[stage]).sort((a, b) => a - b);
    console.log(`${stage}: median ${sorted[MOVES / 2].toFixed(1)} ms, worst ${sorted.at(-1).toFixed(1)} ms`);
  }
} finally {
  await browser.close();
  close();
}
