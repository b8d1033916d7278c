// Expected figures are the paper's, or those of the recomputation behind test/cases/fibre-cable.test.ts.
import {expect, test} from "vitest";
import {PHONE} from "./support/launch.js";
import {textOf, useSite} from "./support/site.js";
import {press} from "./support/workbench.js";

const visit = useSite();
const PAGE = "cases/fibre-cable.html";
const headline = (page) => textOf(page.locator(".stats").first());
const main = (page) => textOf(page.locator("main"));

test("shows what the paper printed and what it missed, and links the drawing to the charts", async () => {
  const page = await visit(PAGE);
  for (const finding of [
    "11.007 → 14.187",
    "28.9 %",
    "21,258",
    "6,630",
    "559 s in S1",
    "72 were used to infer an input",
    "rises from 117.488 to 169.814 min",
    // 303.353 ÷ √5
    "135.663 and not 303.353",
    "output does not change"
  ])
    await expect.poll(main(page)).toContain(finding);
  await page.getByRole("button", {name: /Filler, from small jacketing/}).focus();
  expect(await page.locator('[data-figure="opening"] .is-marked').count()).toBe(10);
});

test("machines, speeds and readings flow to the output and on to the tool, and one button restores the paper", async () => {
  const page = await visit(PAGE);
  const machines = page.getByRole("slider", {name: "Jacketing machines"}).first();
  await machines.fill("6");
  await expect.poll(headline(page)).toContain("→ 14.195");
  await press(page, "All speeds as found");
  await expect.poll(headline(page)).toContain("→ 16.824");
  await expect.poll(() => page.locator(".check.is-matches").count()).toBe(0);
  await page.waitForURL(/jacketing=6/);
  await press(page, "Restore the paper");
  await expect.poll(headline(page)).toContain("→ 14.187");

  const speed = page.getByRole("spinbutton", {name: "Colouring 1", exact: true});
  await speed.fill("0");
  await speed.blur();
  await expect.poll(textOf(page.locator(".field-error"))).toContain("Enter a number from 1");

  // Ten more minutes in one of ten readings: 6 ÷ 0.82 min more on 650.409, so 2.189 orders instead of 2.214.
  await page.getByLabel("Element", {exact: true}).selectOption("J4_m1");
  const editor = page.getByRole("group", {name: "Readings of J4 on machine 1"});
  await editor.getByRole("spinbutton").first().fill("91");
  await expect.poll(headline(page)).toContain("10.982 → 14.162");
  await press(page, "Open the plant as proposed in the capacity tool");
  await page.waitForURL(/tools\/capacity/);
  await expect.poll(main(page)).toContain("14.16");
});

test("draws at the ends of its inputs on a phone", async () => {
  const ends = "sigma=1.5&outliers=drop&accuracy=1&fibres=23&tubes=1&colouring=2&stranding=8&jacketing=2&buffering_1=1";
  const page = await visit(`${PAGE}?${ends}`, PHONE);
  await page.getByLabel("Element", {exact: true}).selectOption("C3");
  await expect.poll(main(page)).toContain("all equal, so there is nothing to test");
  await page.waitForSelector("html:not([data-drawing])");
  expect(await page.locator('.observablehq--error, [width^="-"], [height^="-"]').count()).toBe(0);
  const text = await main(page)();
  expect(text).toContain("output falls by");
  expect(text).not.toMatch(/NaN|undefined|Infinity/);
});
