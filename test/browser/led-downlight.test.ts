// Expected figures are the paper's, or the exhaustive optima behind test/fixtures/led-downlight.
import {expect, test} from "vitest";
import {drawn, PHONE} from "./support/launch.js";
import {textOf, useSite} from "./support/site.js";

const visit = useSite();
const PAGE = "cases/led-downlight.html";
const headline = (page) => textOf(page.locator(".stats").first());
const prose = (page) => textOf(page.locator("main"));

test("tells the paper's story, links the lamp to its tasks, and plays a rule step by step", async () => {
  const page = await visit(PAGE);
  const text = await prose(page)();
  for (const figure of [
    "32.88",
    "66.55",
    "40.405",
    "22.389",
    "94.91",
    "6.224",
    "7,215,011.27",
    "6.049",
    "5.449",
    "7.979"
  ])
    expect(text).toContain(figure);
  expect(text).toContain("Closing at the first misfit takes 7 stations, and skipping on takes 6");

  await page.getByRole("button", {name: /^LED: elements 1 and 2/}).focus();
  expect(await page.locator('[data-figure="opening"] rect.is-marked').count()).toBe(4);
  await page.locator('rect[data-task="25"]').first().hover();
  expect(await page.locator('.diagram .is-marked[data-task="25"]').count()).toBeGreaterThan(1);
  expect(await page.locator(".product .is-marked").getAttribute("aria-label")).toMatch(/^Test, labels/);

  const player = page.getByRole("group", {name: "Ranked positional weight, step by step"});
  await player.getByRole("button", {name: "Start"}).click();
  await player.getByRole("button", {name: "Next"}).click();
  expect(await textOf(player.locator(".sentence"))()).toMatch(/^Task 1 .* highest positional weight \(150.05/);
  await player.press("ArrowRight");
  expect(await player.locator("rect[data-station]").count()).toBe(2);
  await player.getByRole("button", {name: "Play"}).click();
  await expect.poll(() => player.locator("rect[data-station]").count()).toBeGreaterThan(2);

  const check = page.locator(".check.is-fitted").first();
  await check.locator("summary").click();
  await expect.poll(textOf(check)).toMatch(/66\.55 66\.548\d* ✓ matches.*fitted: 8/);

  const ledger = page.locator(".ledger");
  expect(await textOf(ledger)()).toMatch(/Misprinted years.*2 figures a slip of the pen/);
  await ledger.getByText("Every figure").click();
  await ledger.getByLabel("Verdict").selectOption("rounding");
  expect(await textOf(ledger.locator("tbody"))()).toMatch(/station 7 ÷ takt.*0\.441 0\.44009/);
  await ledger.getByLabel("Find").fill("no such words");
  expect(await ledger.locator("tbody tr").count()).toBe(0);
});

test("the slider rebalances, verdicts step aside, the address keeps it, and one button restores the paper", async () => {
  const page = await visit(PAGE);
  const picture = await page.locator('[data-figure="opening"] svg').last().elementHandle();
  await page.getByRole("slider", {name: "Cycle time"}).fill("65");
  await expect.poll(headline(page)).toContain("8 → 3");
  // The same element shows the new value, and what is off the screen follows.
  expect(await picture.textContent()).toContain("cycle 65");
  await expect.poll(prose(page)).toContain("The proposal would need ");
  await expect.poll(() => page.locator(".check.is-matches").count()).toBe(0);
  await page.waitForURL(/cycle=65/);
  const pictures = '[data-figure="opening"], [data-figure="rpw"] .stage';
  const updated = await page.locator(pictures).evaluateAll((all) => all.map((each) => each.outerHTML));
  await page.reload();
  await drawn(page);
  // What was updated in place is just what a fresh page draws.
  const isSame = (all, before) => {
    const parse = (markup) => new Range().createContextualFragment(markup);
    return all.map((each, index) => parse(each.outerHTML).isEqualNode(parse(before[index])));
  };
  expect(await page.locator(pictures).evaluateAll(isSame, updated)).toEqual([true, true]);
  expect(await headline(page)()).toContain("8 → 3");

  await page.getByRole("button", {name: "Restore the paper"}).click();
  await expect.poll(headline(page)).toContain("8 → 6");
  await expect.poll(() => page.locator(".check.is-aside").count()).toBe(0);
  await page.waitForURL((address) => address.search === "");
});

test("a move leaves a closed fold and the page below a search in place, and the fold opens on the new values", async () => {
  const page = await visit(PAGE, PHONE);
  const fold = await page.locator("details", {hasText: "Each station's share of an operator"}).first().elementHandle();
  const rowsOnceOpened = async (rows) => {
    await fold.evaluate((details) => details.querySelector("summary").click());
    await expect.poll(() => fold.evaluate((details) => details.querySelectorAll("tbody tr").length)).toBe(rows);
    await fold.evaluate((details) => details.querySelector("summary").click());
  };
  await rowsOnceOpened(6);

  const status = page.locator(".job-status").first();
  await status.scrollIntoViewIfNeeded();
  await expect.poll(textOf(status)).toContain("proven the lowest");
  const {height} = await status.boundingBox();
  await status.evaluate((box) => {
    const note = () => {
      if (box.dataset.phase === "running") window.heightWhileSearching ??= box.offsetHeight;
    };
    new MutationObserver(note).observe(box, {attributes: true});
  });
  await page.getByRole("slider", {name: "Cycle time"}).fill("65");
  await expect.poll(() => page.evaluate("window.heightWhileSearching")).toBeCloseTo(height, -0.5);

  await drawn(page);
  expect(await fold.evaluate((details) => details.isConnected)).toBe(true);
  await rowsOnceOpened(3);
});

test("the demand sets the cycle time, an edited reading flows to the end, and both reach the balancing tool", async () => {
  const page = await visit(PAGE, PHONE);
  const diagram = page.locator(".pans").first();
  expect(await diagram.evaluate((element) => element.scrollWidth - element.clientWidth)).toBeGreaterThan(300);
  await page.getByRole("spinbutton", {name: "Demand"}).fill("20000");
  // 9,240 × 60 ÷ 20,000
  await expect.poll(() => page.getByRole("spinbutton", {name: "Cycle time"}).inputValue()).toBe("27.72");
  // The mean rises by 1 s, to 15.71 × 1.03 × 1.14 = 18.45 s, and the work by 1.18 s.
  await page.getByLabel("Reading 1", {exact: true}).fill("24.2");
  await expect
    .poll(prose(page))
    .toMatch(/24\.2 lies outside.*uses these 18\.45 s.*holds 188\.42 s.*9\. Operators.*188\.42/);
  await page.waitForURL(/readings=24\.2\+15\.1/);
  await page.getByRole("button", {name: "Open in the balancing tool"}).click();
  await page.waitForURL(/tools\/balance/);
  await expect.poll(prose(page)).toMatch(/27\.72/);
});

test("faulty elements get the task and the remedy, and the entry is kept", async () => {
  const page = await visit(PAGE);
  const alert = textOf(page.getByRole("alert"));
  await page.getByText("The elements: change").click();
  const predecessors = page.getByLabel("Predecessors of element 1", {exact: true});
  await predecessors.fill("2");
  await expect.poll(alert).toMatch(/loop, 1 → 2 → 1.*Remove one/);
  await predecessors.fill("<b>Q</b>");
  await expect.poll(alert).toContain("Task 1 lists <b>Q</b> as a predecessor");
  await predecessors.fill("");
  const time = page.getByLabel("Time of element 7", {exact: true});
  await time.fill("");
  await expect.poll(alert).toContain("Task 7 has no time");
  await time.fill("40");
  await expect.poll(alert).toMatch(/Task 7 takes 40 s.*Raise the cycle time to at least 40 s\. Until/);
  expect(await time.inputValue()).toBe("40");
  expect(
    await page
      .locator(".stats")
      .first()
      .evaluate((element) => getComputedStyle(element).opacity)
  ).toBe("0.35");
});

test("a bad value in the address is named and left out", async () => {
  const page = await visit(`${PAGE}?cycle=soon`);
  expect(await textOf(page.locator(".dock"))()).toContain("The address sets “Cycle time” to “soon”");
  expect(await headline(page)()).toContain("8 → 6");
});

test("the worker proves the optimum and the staircase, and the last of many moves wins", async () => {
  const page = await visit(PAGE);
  const status = textOf(page.locator(".job-status").first());
  await expect.poll(status).toMatch(/Proven optimal: 6 stations.*5\.051 is proven/);
  await expect.poll(prose(page)).toContain("5, 6, 7 and 8 stations are 39.23, 32.85, 27.91 and 25.56 s");
  await expect.poll(prose(page)).toMatch(/one move is enough.*move 9 elements\. The search proves/);
  await expect.poll(prose(page)).toMatch(/16,861 lamps a month on paper, but only about 16,4\d\d/);
  for (const cycle of ["18", "22", "60", "27.91"]) await page.getByRole("slider", {name: "Cycle time"}).fill(cycle);
  await expect.poll(status).toContain("Proven optimal: 7 stations");
});
