// What holds for every page of the site, whatever it is about.
import {existsSync, readFileSync} from "node:fs";
import {gzipSync} from "node:zlib";
import {AxeBuilder} from "@axe-core/playwright";
import {expect, inject, test} from "vitest";
import {filesIn} from "../../scripts/files.js";
import {PHONE} from "./support/launch.js";
import {useSite} from "./support/site.js";

const visit = useSite();
const PAGES = filesIn("src").flatMap((file) => (file.endsWith(".md") ? file.replace(/^src\/(.*)md$/, "$1html") : []));
const MOST_WALKTHROUGH_BYTES = 500_000;

const builtFile = (address) =>
  `dist/${address.replace(inject("base"), "").replace(/[?#].*/, "")}`.replace(/\/$/, "/index.html");
const searchesEnded = (page) =>
  expect.poll(() => page.locator('[data-phase="running"]').count(), {timeout: 60_000}).toBe(0);

// The sum of all shifts since loading, as in the web's CLS measure, where 0.1 still counts as good.
const layoutShift = (page) =>
  page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({type: "layout-shift", buffered: true});
    return observer.takeRecords().reduce((total, {value}) => total + value, 0);
  });

// Legacy mode skips a second page that only frames from other origins need.
const axeOn = (page) => new AxeBuilder({page}).setLegacyMode().options({resultTypes: ["violations"]});

async function seriousFaults(axe) {
  const {violations} = await axe.analyze();
  return violations
    .filter(({impact}) => impact === "serious" || impact === "critical")
    .flatMap(({id, nodes}) => nodes.slice(0, 3).map(({html}) => `${id}: ${html.slice(0, 200)}`));
}

async function brokenLinks(page) {
  const links = await page.locator("a[href]:not([download])").evaluateAll((anchors) => anchors.map(({href}) => href));
  return links.filter((link) => {
    const anchor = decodeURIComponent(new URL(link).hash.slice(1));
    if (!link.startsWith(inject("base"))) return link.startsWith(new URL(inject("base")).origin);
    if (!existsSync(builtFile(link))) return true;
    return /^[\w-]+$/.test(anchor) && !readFileSync(builtFile(link), "utf8").includes(`id="${anchor}"`);
  });
}

const widthUnfolded = (page) =>
  page.evaluate(async () => {
    for (const details of document.querySelectorAll("main details")) details.open = true;
    await new Promise((later) => setTimeout(later, 100));
    return document.documentElement.scrollWidth;
  });

// One visit a page, first wide and light and then narrow and dark, because loading is most of the time.
test.each(PAGES)("%s draws fully and steadily, is accessible, links to what exists, and fits a phone", async (path) => {
  const loaded = new Set();
  const beforeLoad = (page) => page.context().on("request", (request) => loaded.add(request.url()));
  const page = await visit(path, {beforeLoad, reducedMotion: "reduce"});
  await searchesEnded(page);

  expect(await layoutShift(page)).toBeLessThan(0.05);
  expect(await page.locator("main").innerText()).not.toMatch(/\bNaN\b|\bundefined\b|\[object |\$\{|Infinity/);
  expect(await page.locator("main svg.chart:not([aria-label], [aria-labelledby])").count()).toBe(0);
  const isPresentable = /^(cases\/|course\/(?!index|exercises|assignments))/.test(path);
  expect(await page.locator(".present-button").count()).toBe(isPresentable ? 1 : 0);
  expect(await seriousFaults(axeOn(page))).toEqual([]);
  expect(await brokenLinks(page)).toEqual([]);

  const files = [...loaded].filter((address) => address.startsWith("http")).map(builtFile);
  expect(files.filter((file) => /highs[@.].*(wasm|index)/.test(file))).toEqual([]);
  if (path.startsWith("cases/")) {
    const bytes = files.reduce((total, file) => total + gzipSync(readFileSync(file)).length, 0);
    expect(bytes).toBeLessThan(MOST_WALKTHROUGH_BYTES);
  }

  await page.emulateMedia({colorScheme: "dark"});
  await page.setViewportSize(PHONE.viewport);
  expect(await seriousFaults(axeOn(page).withRules(["color-contrast", "scrollable-region-focusable"]))).toEqual([]);
  await expect.poll(() => widthUnfolded(page)).toBe(PHONE.viewport.width);
});
