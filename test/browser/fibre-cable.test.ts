// Expected figures are the paper's, or those of the recomputation behind test/cases/fibre-cable.test.ts.
import {expect, test} from "vitest";
import {textOf, useSite} from "./support/site.js";

const visit = useSite();
const PAGE = "cases/fibre-cable.html";
const headline = (page) => textOf(page.locator(".stats").first());

test("shows what the paper printed and what it missed", async () => {
  const text = await textOf((await visit(PAGE)).locator("main"))();
  for (const finding of [
    "11.007 → 14.187",
    "28.9 %",
    "21,258",
    "6,630",
    "559 s in S1",
    "matches: 72",
    "fitted: 16",
    "add nothing to output"
  ])
    expect(text).toContain(finding);
});

test("machines and speeds flow to the output, and one button restores the paper", async () => {
  const page = await visit(PAGE);
  await page.getByRole("slider", {name: "Jacketing machines"}).first().fill("6");
  await expect.poll(headline(page)).toContain("→ 14.195");
  await page.getByRole("button", {name: "All speeds as found"}).click();
  await expect.poll(headline(page)).toContain("→ 16.824");
  await expect.poll(() => page.locator(".check .is-matches").count()).toBe(0);
  await page.waitForURL(/jacketing=6/);
  await page.getByRole("button", {name: "Restore the paper"}).click();
  await expect.poll(headline(page)).toContain("→ 14.187");
});

test("a zero speed is refused with a remedy", async () => {
  const page = await visit(PAGE);
  const speed = page.getByRole("spinbutton", {name: "Colouring 1", exact: true});
  await speed.fill("0");
  await speed.blur();
  await expect.poll(textOf(page.locator(".field-error"))).toContain("Enter a number from 1");
});

test("draws at the ends of its inputs", async () => {
  const page = await visit(
    `${PAGE}?sigma=1.5&outliers=drop&accuracy=1&fibres=23&tubes=1&colouring=2&stranding=8&jacketing=2&buffering_1=1`
  );
  expect(await page.locator(".observablehq--error").count()).toBe(0);
  const text = await textOf(page.locator("main"))();
  expect(text).toContain("a fall of");
  expect(text).not.toMatch(/NaN|undefined/);
});
