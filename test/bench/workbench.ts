// The balancing tool in a browser: a drag at 300 tasks, and the page's pauses while it searches at 1,000.
// Run after `npm run build` with: npx tsx test/bench/workbench.ts. PREVIEW=port measures a running preview instead.
import {writeCsv} from "../../lib/io/write/write-table.js";
import {launchBrowser, openPage} from "../browser/support/launch.js";
import {serveFolder} from "../browser/support/static-server.js";
import {centreOf, paste} from "../browser/support/workbench.js";
import {largeTable} from "./large-table.js";

const DRAGS = 12;

// Each pointer event is timed from when it happened until after the next paint.
const PROBE = `window.paints = {pointermove: [], pointerup: []};
for (const type in paints) addEventListener(type, (event) => {
  if (type === "pointerup" || event.buttons)
    requestAnimationFrame(() => setTimeout(() => paints[type].push(performance.now() - event.timeStamp)));
}, true);
window.pauses = [];
new PerformanceObserver((list) => pauses.push(...list.getEntries().map((entry) => entry.duration))).observe({type: "longtask"});`;

function summary(times) {
  const sorted = times.toSorted((a, b) => a - b);
  return times.length === 0
    ? "none"
    : `median ${sorted[sorted.length >> 1].toFixed(0)} ms, worst ${sorted.at(-1).toFixed(0)} ms (${times.length})`;
}

async function withLine(browser, base, size, cycle) {
  const {page} = await openPage(browser, `${base}tools/balance.html`, {
    beforeLoad: (opened) => opened.addInitScript(PROBE)
  });
  await page.getByRole("textbox", {name: "Cycle time"}).fill(cycle);
  await page.getByLabel("Paste tasks").focus();
  await page.evaluate("pauses.length = 0");
  await paste(page, writeCsv(largeTable(size)));
  await page.waitForSelector(`[data-balance=current] .task[data-task^=T]`, {state: "attached"});
  return page;
}

const searchEnded = (page) =>
  page.waitForSelector(".result .job-status:not([hidden])[data-phase=done]", {state: "attached", timeout: 60_000});

// The main thread's own time up to the next paint. Unlike the clock, it hardly depends on what else the machine does.
async function cpuTimer(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", {timeDomain: "threadTicks"});
  const used = async () =>
    1000 * (await session.send("Performance.getMetrics")).metrics.find(({name}) => name === "TaskDuration").value;
  return async (action) => {
    const before = await used();
    await action();
    await page.evaluate("new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))");
    return (await used()) - before;
  };
}

async function drags(page) {
  const timed = await cpuTimer(page);
  const cpu = {pointermove: [], pointerup: []};
  const stations = page.locator(".station");
  for (let drag = 0; drag < DRAGS; drag++) {
    await page.waitForTimeout(600);
    const [from, to] = [stations.nth(drag % 4), stations.nth((drag + 1) % 4)];
    const [start, end] = [await centreOf(from.locator(".task").first()), await centreOf(to)];
    await page.mouse.move(...start);
    await page.mouse.down();
    cpu.pointermove.push(await timed(() => page.mouse.move(...end)));
    await page.waitForTimeout(200);
    cpu.pointerup.push(await timed(() => page.mouse.up()));
  }
  await page.waitForTimeout(600);
  const paints = await page.evaluate("paints");
  const both = (event) => `${summary(paints[event])}; in CPU time ${summary(cpu[event])}`;
  console.log(`  picking up, to the paint of the legal stations: ${both("pointermove")}`);
  console.log(`  dropping, to the paint of the board and the answer: ${both("pointerup")}`);
}

const {base, close} = process.env.PREVIEW
  ? {base: `http://127.0.0.1:${process.env.PREVIEW}/`, close() {}}
  : await serveFolder("dist");
const browser = await launchBrowser();
try {
  const medium = await withLine(browser, base, 300, "150");
  await searchEnded(medium);
  console.log("300 tasks");
  await drags(medium);
  await medium.close();

  // At this tight cycle the search uses all of its ten seconds.
  const large = await withLine(browser, base, 1000, "61");
  await large.waitForTimeout(1000);
  console.log(
    `1,000 tasks\n  pauses over 50 ms from the paste to the first balance: ${summary(await large.evaluate("pauses.splice(0)"))}`
  );
  console.log(`  meanwhile it says: ${await large.locator(".result .job-status:not([hidden]) span").innerText()}`);
  await searchEnded(large);
  console.log(`  pauses over 50 ms during the search: ${summary(await large.evaluate("pauses.splice(0)"))}`);
  await drags(large);
} finally {
  await browser.close();
  close();
}
