// Expected figures are the paper's, or the exhaustive optima behind test/fixtures/led-downlight.
import {expect, test} from "vitest";
import {drawn} from "./support/launch.js";
import {textOf, useSite} from "./support/site.js";

const visit = useSite();
const PAGE = "cases/led-downlight.html";
const headline = (page) => textOf(page.locator(".stats").first());
const prose = (page) => textOf(page.locator("main"));

test("shows the paper's figures and what the textbook rules give", async () => {
  const text = await prose(await visit(PAGE))();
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
    "7.98"
  ])
    expect(text).toContain(figure);
  expect(text).toContain("Closing at the first misfit takes 7 stations, and skipping on takes 6");
});

test("the slider rebalances, verdicts step aside, the address keeps it, and one button restores the paper", async () => {
  const page = await visit(PAGE);
  await page.getByRole("slider", {name: "Cycle time"}).fill("65");
  await expect.poll(headline(page)).toContain("8 → 3");
  await expect.poll(() => page.locator(".check.is-matches").count()).toBe(0);
  await page.waitForURL(/cycle=65/);
  await page.reload();
  await drawn(page);
  expect(await headline(page)()).toContain("8 → 3");

  await page.getByRole("button", {name: "Restore the paper"}).click();
  await expect.poll(headline(page)).toContain("8 → 6");
  await expect.poll(() => page.locator(".check.is-aside").count()).toBe(0);
  await page.waitForURL((address) => address.search === "");
});

test("demand sets the takt, and the takt sets the cycle time", async () => {
  const page = await visit(PAGE);
  await page.getByRole("spinbutton", {name: "Demand"}).fill("20000");
  // 9,240 × 60 ÷ 20,000
  await expect.poll(() => page.getByRole("spinbutton", {name: "Cycle time"}).inputValue()).toBe("27.72");
});

test("a player steps by button and by arrow key, and says why", async () => {
  const player = (await visit(PAGE)).getByRole("group", {name: "Ranked positional weight, step by step"});
  await player.getByRole("button", {name: "Start"}).click();
  await player.getByRole("button", {name: "Next"}).click();
  expect(await textOf(player.locator(".sentence"))()).toMatch(/^Task 1 .* highest positional weight \(150.05/);
  await player.press("ArrowRight");
  expect(await player.locator("rect[data-station]").count()).toBe(2);
  await player.getByRole("button", {name: "Play"}).click();
  await expect.poll(() => player.locator("rect[data-station]").count()).toBeGreaterThan(3);
});

test("pointing at a task marks it in every picture", async () => {
  const page = await visit(PAGE);
  await page.locator('rect[data-task="25"]').first().hover();
  expect(await page.locator('.diagram .is-marked[data-task="25"]').count()).toBeGreaterThan(1);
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
  await expect.poll(alert).toMatch(/Task 7 takes 40 s.*Raise the cycle time/);
  expect(await time.inputValue()).toBe("40");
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
  for (const cycle of ["18", "22", "60", "27.91"]) await page.getByRole("slider", {name: "Cycle time"}).fill(cycle);
  await expect.poll(status).toContain("Proven optimal: 7 stations");
});

test("the ledger filters by verdict and by words", async () => {
  const ledger = (await visit(PAGE)).locator(".ledger");
  await ledger.getByText("Every figure").click();
  await ledger.getByLabel("Verdict").selectOption("rounding");
  expect(await textOf(ledger.locator("tbody"))()).toMatch(/station 7 ÷ takt.*0\.441 0\.44009/);
  await ledger.getByLabel("Find").fill("no such words");
  expect(await ledger.locator("tbody tr").count()).toBe(0);
});
