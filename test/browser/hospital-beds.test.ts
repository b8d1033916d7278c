// Expected figures are the thesis's, or the independent recomputations behind test/fixtures/hospital-beds.
import {expect, test} from "vitest";
import {textOf, useSite} from "./support/site.js";
import {press, saved} from "./support/workbench.js";

const visit = useSite();
const PAGE = "cases/hospital-beds.html";
const figure = (page, key) => textOf(page.locator(`[data-figure="${key}"]`));
const optimum = (page) => textOf(page.locator(".optimum"));

test("shows the findings, and proves the optimum under each kind of restriction", async () => {
  const page = await visit(PAGE);
  const text = await textOf(page.locator("main"))();
  expect(text).toContain("Square it, and 36 elements need more readings");
  expect(text).toMatch(/See elements 94 and 105/);
  expect(text).toMatch(/51\.70 % and 44\.43 %, which do not follow from 46 × 11\.3.*57\.05 % and 49\.02 %/);
  expect(text).toMatch(/55\.13 % → 82\.68 %/);
  await expect.poll(optimum(page)).toContain("Proven optimal: 35 stations");
  await expect
    .poll(figure(page, "optima"))
    .toMatch(
      /windows 12 5 4 7 4 1 2 35 proven dedicated stations 12 5 4 7 4 1 2 35 proven .* 12 5 4 5 3 1 2 32 proven/
    );

  await page.getByRole("radio", {name: "departments alone"}).check();
  await expect.poll(optimum(page)).toContain("Proven optimal: 32 stations");
  await expect.poll(textOf(page.locator(".stats"))).toContain("46 → 32");
});

test("picking an element shows its readings and its constraints, and leaves the verdicts standing", async () => {
  const page = await visit(PAGE);
  await press(page, "Show element 105");
  await expect.poll(figure(page, "element")).toContain("0.68 lies outside the limits");
  await page.getByLabel("Element", {exact: true}).last().selectOption("96");
  // The thesis's row for this arc, without its misprint.
  await expect.poll(figure(page, "element-rows")).toContain("3V96,E3 + 4V96,E4 − 3V97,E3 − 4V97,E4 ≤ 0");
  await page.getByLabel("Station", {exact: true}).selectOption("D1");
  await expect.poll(figure(page, "place-rows")).toContain("1.83V55,D1 + 7.05V56,D1 ≤ 10");
  await expect.poll(() => page.locator(".check .is-aside").count()).toBe(0);
});

test("a click on the overview opens that department", async () => {
  const page = await visit(PAGE);
  await page.locator('[data-figure="today"] text', {hasText: "Painting"}).click();
  await expect.poll(figure(page, "today-department")).toContain("D7");
});

test("the cycle time solves again, is refused below the longest element, and follows an allowance", async () => {
  const page = await visit(PAGE);
  const cycle = page.getByRole("spinbutton", {name: "Cycle time"});
  await cycle.fill("12");
  // HiGHS finds 30 too.
  await expect.poll(optimum(page)).toContain("Proven optimal: 30 stations");
  await page.waitForURL(/cycle=12/);
  await cycle.fill("9");
  await expect.poll(textOf(page.getByRole("alert"))).toMatch(/Element 110 .* takes 10 min.*Raise the cycle time/);
  await page.getByRole("spinbutton", {name: "Allowance after painting"}).fill("30");
  // 10 min × 1.30 ÷ 1.25
  await expect.poll(() => cycle.inputValue()).toBe("10.4");
  await press(page, "Restore the paper");
  await expect.poll(optimum(page)).toContain("Proven optimal: 35 stations");
});

test("HiGHS loads only on request and agrees, and the model downloads as an LP file", async () => {
  const fetched = [];
  const beforeLoad = (page) => page.context().on("request", (request) => fetched.push(request.url()));
  const page = await visit(PAGE, {beforeLoad});
  const hasHighs = () => fetched.some((address) => address.endsWith(".wasm"));
  expect(String((await saved(page, "Download the LP file")).buffer)).toMatch(
    /Minimize[\s\S]*assignment_125:[\s\S]*End/
  );
  expect(hasHighs()).toBe(false);
  await press(page, "Solve with HiGHS");
  await expect
    .poll(textOf(page.locator(".highs")), {timeout: 45_000})
    .toMatch(/Optimal: 35 stations at 10 min\. HiGHS/);
  expect(hasHighs()).toBe(true);
});
