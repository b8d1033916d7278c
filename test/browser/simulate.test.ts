import {expect, test} from "vitest";
import {drawn} from "./support/launch.js";
import {textOf, useSite} from "./support/site.js";
import {onPaper, paste, press, saved} from "./support/workbench.js";

const visit = useSite();
const SLOW = {timeout: 20_000};

const answer = (page) => textOf(page.locator(".simulation-output"));
const output = (page) => async () => Number(/makes ([\d.]+)/.exec(await answer(page)())?.[1]);
const clock = (page) => textOf(page.locator(".running-line dd").first());
const states = (page) => page.locator(".bench .state").allTextContents();

test("a pasted line runs, follows its sliders, places buffers, cancels a long run and survives a reload", async () => {
  const page = await visit("tools/simulate.html");
  const opening = await clock(page)();
  await expect.poll(clock(page), SLOW).not.toBe(opening);
  await press(page, "Pause");

  await paste(page, "id,time (s),station\nA,60,<b>Cut</b>\nB,60,Pack");
  await page.getByRole("slider", {name: "Variation"}).fill("100");
  // Two exponential stations with b places make (b + 2) ÷ (b + 3) of their 60 an hour.
  await expect.poll(answer(page), SLOW).toContain("From 100,000 units");
  expect(await output(page)()).toBeCloseTo(40, 0);
  expect(await page.locator(".line-picture .name").allTextContents()).toEqual(["<b>Cut</b>", "Pack"]);
  await press(page, "Find the best gaps");
  await press(page, "Use these places");
  await expect.poll(output(page), SLOW).toBeCloseTo(50, 0);
  await expect.poll(() => page.locator(".buffer .slot").count()).toBe(3);

  await page.getByLabel("Units to simulate").first().fill("100000000");
  await expect.poll(answer(page), SLOW).toMatch(/A first estimate.*Simulating… [1-9]/);
  await press(page.locator(".simulation-output"), "Cancel");
  await expect.poll(answer(page)).toMatch(/A first estimate.*Cancelled/);
  await page.getByLabel("Units to simulate").first().fill("20000");
  await page.getByRole("slider", {name: "Buffers"}).fill("1");
  await page.reload();
  await drawn(page);
  await expect.poll(answer(page), SLOW).toContain("From 20,000 units");
  expect(Math.abs((await output(page)()) - 45)).toBeLessThan(1);
});

test("a version 1 project stays still under reduced motion, steps, compares, sequences and prints", async () => {
  const page = await visit("tools/simulate.html", {reducedMotion: "reduce"});
  await page.locator(".project-bar input[type=file]").setInputFiles("test/fixtures/projects/simulate-v1.json");
  // By hand: the times are fixed, each operator has 10 s a unit over the mix, and the one bench has 15 s.
  await expect.poll(answer(page), SLOW).toMatch(/makes 360.0 units an hour.*keeps a cycle time of 12 s.*From 6,000/);
  await expect
    .poll(textOf(page.locator(".simulation-comparison")))
    .toContain("“One bench” 240.0. The first is better by 120.0");
  await expect.poll(textOf(page.locator(".model-strip"))).toBe("D F D D F D D D D D F F");
  expect(await textOf(page.locator(".sequencing"))()).toContain(
    "Up to 2 s of work piles up there in this sequence, against 4 s"
  );

  await press(page, "Restart");
  await page.waitForTimeout(300);
  expect([await clock(page)(), await states(page)]).toEqual(["0:00:00", ["working", "starved", "starved"]]);
  await press(page, "Step");
  expect([await clock(page)(), await states(page)]).toEqual(["0:00:08", ["starved", "working", "starved"]]);
  expect(await textOf(page.locator(".running-line .sentence"))()).toContain("Station Base finished unit 1 in 8 s");

  await page.getByLabel("every cycle (paced)").check();
  await expect.poll(answer(page), SLOW).toContain("finishes 200.0 units an hour");
  expect(String((await saved(page, "Save as CSV")).buffer)).toContain('Shade,"B, C",2,20');
  await page.getByLabel("Mix").first().fill("desk=1, wall=1");
  await expect.poll(answer(page)).toContain("The mix names wall");
  await press(page, "Undo");
  await onPaper(page);
  expect(await textOf(page.locator("main"))()).toMatch(
    /^ ?Simulation.*Lamp line.*200.0 units an hour.*Assumptions.*moves every 12 s/
  );
});
