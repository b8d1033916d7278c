import {expect, test} from "vitest";
import {PHONE, WIDE} from "./support/launch.js";
import {textOf, useSite} from "./support/site.js";

const visit = useSite();

test.each([WIDE, PHONE])(
  "the live line and the three ways in fit the first screen at $viewport.width px",
  async (device) => {
    const page = await visit("", device);
    const ways = await page.getByRole("navigation", {name: "Three ways in"}).boundingBox();
    expect(ways.y + ways.height).toBeLessThan(device.viewport.height);
  }
);

test("the line rebalances to the proven optimum as the cycle time moves", async () => {
  const page = await visit("");
  // The exhaustive optima: 7 stations need 27.91 s.
  for (const [cycle, stations] of [
    ["27.91", 7],
    ["27.9", 8]
  ]) {
    await page.getByRole("slider").fill(cycle);
    await expect.poll(textOf(page.locator(".stats"))).toContain(`Fewest stations, proven ${stations}`);
  }
});

test("each paper has its product, its claim, our finding and its causes", async () => {
  const cards = (await visit("")).locator(".finding");
  expect(await cards.count()).toBe(4);
  expect(await textOf(cards.first())()).toMatch(/claims .*94\.91.* found .*convention.*1 cause, a slip of the pen/);
  expect(await cards.locator("svg").count()).toBe(4);
});

test("search finds a page by an Indonesian term", async () => {
  const page = await visit("");
  await page.getByRole("searchbox").pressSequentially("lembur");
  await page.locator("#observablehq-search-results").getByRole("link", {name: "LED downlight"}).click();
  await page.waitForURL(/cases\/led-downlight/);
});
