// Expected figures are the paper's, or those of the recomputation behind test/cases/garment.test.ts.
import {expect, test} from "vitest";
import {PHONE} from "./support/launch.js";
import {textOf, useSite} from "./support/site.js";

const visit = useSite();
const PAGE = "cases/garment.html";
const moment = (page) => textOf(page.locator(".floor-moment"));
const station = (page, name) => page.getByRole("button", {name: new RegExp(`^${name} at`)});

async function centreOf(locator) {
  await locator.evaluate((element) => element.scrollIntoView({block: "center"}));
  const {x, y, width, height} = await locator.boundingBox();
  return {x: x + width / 2, y: y + height / 2};
}

test("shows what the paper printed and what it missed", async () => {
  const text = await textOf((await visit(PAGE)).locator("main"))();
  for (const finding of [
    "most likely the variance",
    "46.7, against 37.3",
    "39.13",
    "56.69",
    "56.25",
    "3,446,496",
    "draws today’s routes in its Figure 1",
    "not derivable",
    "127 s 98 s 96 s",
    "every 71.3 s instead of every 92 s",
    "3,440,369"
  ])
    expect(text).toContain(finding);
});

test("the product, its cycle time, its machines and the precedence all switch", async () => {
  const page = await visit(PAGE);
  const headline = textOf(page.locator(".stats").first());
  await page.getByRole("combobox", {name: "Product"}).selectOption("polo");
  await expect.poll(headline).toContain("56.7");
  await page.getByRole("radio", {name: "plain chain"}).last().check();
  await expect.poll(textOf(page.locator("main"))).toContain("98 s instead of 127 s. That gives 36.7 pieces an hour");
  await page.getByRole("spinbutton", {name: "Machines at S1"}).fill("1");
  await expect.poll(headline).toContain("With its machines 28.3");
  await page.getByRole("slider", {name: "Polo cycle"}).fill("98");
  await expect.poll(headline).toContain("→ 90.2");
  await page.getByLabel("Reading 1", {exact: true}).fill("900");
  await expect.poll(textOf(page.getByRole("alert"))).toMatch(/element 1 now takes 182 s.*dimmed/);
  await page.getByRole("button", {name: "Restore these readings"}).click();
  await page.getByRole("button", {name: "Open with several operators"}).click();
  await page.waitForURL(/tools\/balance/);
  await expect.poll(textOf(page.locator("main"))).toContain("8 operators");
});

test("arrow keys move a station, keep the focus and reach the address", async () => {
  const page = await visit(PAGE);
  expect(await moment(page)()).toContain("the same as");
  await station(page, "T-shirt station 3").focus();
  await page.keyboard.press("ArrowRight");
  // 3,360 g travel 5 cm less, and then 50 cm less again.
  await expect.poll(moment(page)).toContain("3,429,696");
  await page.keyboard.press("Shift+ArrowRight");
  await expect.poll(moment(page)).toContain("3,261,696");
  await page.waitForURL(/xTs3=160/);
});

test("the moment follows a drag before the drop", async () => {
  const page = await visit(PAGE);
  const {x, y} = await centreOf(station(page, "T-shirt station 3"));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 60, y, {steps: 3});
  expect(await moment(page)()).toContain("less than");
  await page.mouse.up();
  await page.waitForURL(/xTs3=/);
});

test("a finger drags a station without scrolling, and two taps move one", async () => {
  const page = await visit(PAGE, PHONE);
  const start = await centreOf(station(page, "Shirt station 2"));
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", {type, touchPoints});
  const scrolled = await page.evaluate(() => scrollY);
  await touch("touchStart", start);
  for (const step of [10, 20, 30]) await touch("touchMove", {x: start.x + step, y: start.y + step});
  await touch("touchEnd");
  await page.waitForURL(/ySh2=/);
  // The dock grows by a pixel once it has a change to report.
  expect(Math.abs((await page.evaluate(() => scrollY)) - scrolled)).toBeLessThan(3);

  const other = await centreOf(station(page, "Shirt station 1"));
  await page.touchscreen.tap(other.x, other.y);
  await page.touchscreen.tap(other.x - 70, other.y);
  await page.waitForURL(/xSh1=4/);
});

test("draws at the ends of its inputs", async () => {
  const page = await visit(
    `${PAGE}?shirt=111&polo=240&t_shirt=66&rating=1.4&allowance=50&distance=chebyshev&xSh1=690&precedence=chain`
  );
  expect(await page.locator(".observablehq--error").count()).toBe(0);
  expect(await textOf(page.locator("main"))()).not.toMatch(/NaN|undefined/);
});
