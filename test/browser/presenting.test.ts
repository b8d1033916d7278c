import {expect, test} from "vitest";
import {textOf, useSite} from "./support/site.js";

const visit = useSite();
const LED = "cases/led-downlight.html";
const PROJECTOR = {viewport: {width: 1280, height: 720}, reducedMotion: "reduce"};
const headings = (page) => page.locator(":is(main, main > section) > :is(h1, h2):visible").allInnerTexts();
const isFullScreen = (page) => page.evaluate(() => document.fullscreenElement !== null);

async function presenting(path, options) {
  const page = await visit(path, {...PROJECTOR, ...options});
  await page.getByRole("button", {name: "Present", exact: true}).click();
  return page;
}

test("goes full screen, shows each step alone, and leaves at the step reached", async () => {
  const page = await presenting("course/measuring.html");
  await expect.poll(() => isFullScreen(page)).toBe(true);
  const all = await page.locator(":is(main, main > section) > :is(h1, h2)").allTextContents();
  for (const heading of all) {
    expect(await headings(page)).toEqual([heading]);
    await page.keyboard.press("ArrowRight");
  }
  for (let steps = 0; steps < 3; steps++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Escape");
  await expect.poll(() => isFullScreen(page)).toBe(false);
  expect(await headings(page)).toEqual(all);
  expect(Math.abs((await page.getByRole("heading", {name: all.at(-4)}).boundingBox()).y)).toBeLessThan(100);
});

test("with full screen refused, the dock stays live and sliders and players keep their arrow keys", async () => {
  const beforeLoad = (page) =>
    page.addInitScript(() => {
      Element.prototype.requestFullscreen = () => Promise.reject(new TypeError("Refused"));
    });
  const page = await presenting(LED, {beforeLoad});
  for (let steps = 0; steps < 5; steps++) await page.keyboard.press("ArrowRight");
  const player = page.locator(".player:visible");
  await player.press("Home");
  await player.press("ArrowRight");
  expect(await player.locator(".counter").innerText()).toMatch(/^1 of/);

  const slider = page.getByRole("slider", {name: "Cycle time"});
  await slider.fill("65");
  await slider.press("ArrowLeft");
  await expect.poll(() => page.locator("main").textContent()).toMatch(/[Ss]kipping on (takes|needs|gives) 3/);
  expect([await headings(page), await isFullScreen(page)]).toEqual([["5. Ranked positional weight"], false]);
  await page.keyboard.press("Escape");
  expect(await page.locator(".present-bar").count()).toBe(0);
});

/** Pages through to the end, and notes for each screen what it shows. It runs in the page, for speed. */
const screensOf = (page) =>
  page.evaluate(async () => {
    const settle = async () => {
      for (let frames = 0; frames < 4; frames++) await new Promise(requestAnimationFrame);
    };
    const screens = [];
    for (
      let isLast = false;
      !isLast;
      dispatchEvent(
        Object.defineProperty(new KeyboardEvent("keydown", {key: "PageDown"}), "target", {value: document.body})
      )
    ) {
      await settle();
      const step = [...document.querySelectorAll(":is(main, main > section) > [data-column]:not(.is-offstage)")];
      const shown = step.filter((part) => !part.classList.contains("is-waiting"));
      const foot = document.querySelector(".present-bar").getBoundingClientRect().top;
      const hasChart = (parts) => parts.some((part) => part.querySelector("svg.chart"));
      const hasWords = (parts) => parts.some((part) => part.dataset.column === "words" && part.textContent.trim());
      screens.push({
        heading: document.querySelector(":is(main, main > section) > :is(h1, h2):not(.is-offstage)").textContent,
        isApart: (hasChart(step) && !shown.some((part) => part.dataset.column === "pictures")) || !hasWords(shown),
        isCut: shown.some((part) => part.getBoundingClientRect().bottom > foot + 2)
      });
      isLast = document.querySelector('.present-bar .is-spent ~ [aria-disabled="true"]:nth-last-child(2)') !== null;
    }
    return screens;
  });

test.each(["course/takt.html", "course/standard-time.html", LED])(
  "at 1280 × 720, every screen of %s has its words beside its picture, and nothing is cut off",
  async (path) => {
    const screens = await screensOf(await presenting(path));
    expect(screens.length).toBeGreaterThan(6);
    expect(screens.filter(({isApart, isCut}) => isApart || isCut)).toEqual([]);
  }
);

test("type and chart labels grow with the screen", async () => {
  const page = await presenting("course/takt.html", {viewport: {width: 1920, height: 1080}});
  for (let steps = 0; steps < 2; steps++) await page.keyboard.press("ArrowRight");
  const chart = page.locator("svg.chart:visible");
  await expect.poll(async () => (await chart.boundingBox()).width).toBeCloseTo(630 * 1.8, -1);
  expect((await chart.getByText("takt 30").boundingBox()).height).toBeGreaterThan(1080 / 45);
});

test("a drag lands where the pointer is, although the page is scaled", async () => {
  const page = await presenting("course/real-floors.html");
  for (const key of ["End", "ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await page.locator('[data-department="Mould"]').dragTo(page.locator('[data-department="Build"]'));
  // 90 × 6 + 80 × 30 + 80 × 18 + 120 × 6 + 10 × 12 + 140 × 12
  await expect.poll(textOf(page.locator(".floor-moment"))).toContain("6,900");
});
