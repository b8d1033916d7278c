// How soon a walkthrough is ready, and how soon it repaints after a move of its main slider, on the built site.
//   npx tsx test/bench/slider.ts [--desktop] [--against OTHER_DIST] [CASE…]
// The default device is a phone: 390 px wide, with the CPU slowed four times. With --against, another build takes
// turns with this one in the same browser, and each figure is also given as a share of the other's.
import {parseArgs} from "node:util";
import {mean} from "../../lib/common/numbers.js";
import {launchBrowser, PHONE, WIDE} from "../browser/support/launch.js";
import {serveFolder} from "../browser/support/static-server.js";

/** The builds take turns this many times, because the speed of a machine drifts. */
const LOADS = 3;
const MOVES = 8;
/** Where the page is scrolled to, as shares of its pictures. */
const PLACES = [0, 0.3, 0.6];

// These are text, because the compiler would add helpers to a function that the page does not have.
const WATCH_LOADING = `{
  window.loading = {};
  const oncePainted = (name) => requestAnimationFrame(() => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => (loading[name] ??= performance.now());
    channel.port2.postMessage(0);
  });
  const look = () => {
    const root = document.documentElement;
    if (!root?.classList.contains("is-ready")) return;
    oncePainted("ready");
    if (!root.hasAttribute("data-drawing")) oncePainted("drawn");
  };
  new MutationObserver(look).observe(document, {attributes: true, subtree: true, attributeFilter: ["class", "data-drawing"]});
}`;

// A move is over when a picture on the screen reads differently and that frame has been painted: a message posted
// from a frame's callback arrives after its paint. The place is the first picture from there on that follows the slider.
const timeMoves = (place) => `(async () => {
  const slider = document.querySelector(".dock input[type=range]");
  const pictures = () => [...document.querySelectorAll("main svg.chart")];
  const wait = (ms) => new Promise((later) => setTimeout(later, ms));
  const frame = () => new Promise(requestAnimationFrame);
  const painted = () => new Promise((done) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = done;
    channel.port2.postMessage(0);
  });
  const moveTo = (share) => {
    slider.value = Number(slider.min) + (slider.max - slider.min) * share;
    slider.dispatchEvent(new Event("input", {bubbles: true}));
  };
  const settled = async () => {
    do await wait(700);
    while (document.documentElement.hasAttribute("data-drawing"));
  };
  if (!window.following) {
    const before = pictures().map((picture) => picture.outerHTML);
    moveTo(0.9);
    await settled();
    window.following = pictures().flatMap((picture, index) => (picture.outerHTML === before[index] ? [] : index));
  }
  const index = following[Math.floor(${place} * following.length)];
  const reading = () => pictures()[index].textContent;
  pictures()[index].scrollIntoView({block: "center"});
  await settled();
  const times = [];
  for (let move = 0; move < ${MOVES}; move++) {
    await wait(60 + 17 * Math.random());
    const before = reading();
    let isRedrawn = false;
    const observer = new MutationObserver(() => (isRedrawn ||= reading() !== before));
    observer.observe(document.querySelector("main"), {childList: true, characterData: true, subtree: true});
    const start = performance.now();
    moveTo((move % 2 ? 0.6 : 0.2) + 0.03 * move);
    while (!isRedrawn && performance.now() < start + 1500) {
      await frame();
      await painted();
    }
    if (isRedrawn) times.push(performance.now() - start);
    observer.disconnect();
    // A picture whose text has not followed three moves is not worth waiting for.
    if (move >= 2 && times.length === 0) break;
  }
  return times;
})()`;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function open(browser, address, isDesktop) {
  const page = await (await browser.newContext(isDesktop ? WIDE : PHONE)).newPage();
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", {rate: isDesktop ? 1 : 4});
  await page.addInitScript(WATCH_LOADING);
  await page.goto(address, {waitUntil: "commit"});
  await page.waitForFunction("window.loading?.drawn", null, {polling: 250, timeout: 60_000});
  return page;
}

const {values: flags, positionals} = parseArgs({
  options: {desktop: {type: "boolean"}, against: {type: "string"}},
  allowPositionals: true
});
const servers = await Promise.all(["dist", flags.against].filter(Boolean).map(serveFolder));
const browser = await launchBrowser();
for (const id of positionals.length > 0 ? positionals : ["led-downlight", "hospital-beds", "fibre-cable", "garment"]) {
  const builds = servers.map(({base}) => ({base, ready: [], drawn: [], moves: PLACES.map(() => [])}));
  for (let load = 0; load < LOADS; load++)
    for (const build of builds) {
      const page = await open(browser, `${build.base}cases/${id}.html`, flags.desktop);
      const {ready, drawn} = await page.evaluate("loading");
      build.ready.push(ready);
      build.drawn.push(drawn);
      for (const [index, place] of PLACES.entries())
        build.moves[index].push(...(await page.evaluate(timeMoves(place))));
      await page.context().close();
    }
  const report = (what, figureOf) => {
    const [ours, theirs] = builds.map(figureOf);
    const against = theirs ? ` against ${theirs.toFixed(0).padStart(5)} ms: ${(ours / theirs).toFixed(2)}` : "";
    console.log(`${id.padEnd(14)} ${what.padEnd(24)} ${ours?.toFixed(0).padStart(5)} ms${against}`);
  };
  report("ready", ({ready}) => mean(ready));
  report("drawn to its end", ({drawn}) => mean(drawn));
  for (const [index, place] of PLACES.entries())
    report(`move, ${100 * place} % down`, ({moves}) => median(moves[index]));
  report("move, median of all", ({moves}) => median(moves.flat()));
}
await browser.close();
for (const {close} of servers) close();
