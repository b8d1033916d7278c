// Expected figures are those stated with the fixtures, or follow from the readings by hand.
import {readFileSync} from "node:fs";
import {AxeBuilder} from "@axe-core/playwright";
import {expect, test} from "vitest";
import {drawn, PHONE} from "./support/launch.js";
import {openExample} from "./support/projects.js";
import {textOf, useSite} from "./support/site.js";
import {clickCell, onPaper, openFile, paste, press, saved} from "./support/workbench.js";

const visit = useSite();
const PAGE = "tools/time-study.html";
const COLUMNS = {attention: 2, count: 4, mean: 6, normal: 7, standard: 8};
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
const column = (page, name) => () => page.locator(`.study-overview td:nth-child(${COLUMNS[name]})`).allTextContents();

test("pasted snapback readings become standard times, which go on to the balancing tool and are offered again when retimed", async () => {
  const page = await visit(PAGE);
  await paste(page, fixture("inputs/studies/snapback.csv"));
  await expect.poll(column(page, "mean")).toEqual(["4.40", "12.00", "1.00"]);
  expect(await column(page, "normal")()).toEqual(["4.84", "11.40", "1.00"]);

  await page.getByRole("spinbutton", {name: "Allowance", exact: true}).fill("20");
  await expect.poll(column(page, "standard")).toEqual(["5.81", "13.68", "1.20"]);
  await page.getByRole("radio", {name: "÷ (1 − a)"}).check();
  await expect.poll(column(page, "standard")).toEqual(["6.05", "14.25", "1.25"]);
  expect(String((await saved(page, "Save as CSV")).buffer)).toMatch(/Screw,.*,11\.4,14\.25/);

  await press(page, "Open in the balancing tool");
  await page.waitForURL(/balance/);
  await drawn(page);
  const tasks = textOf(page.locator(".grid-view").first());
  await expect.poll(tasks).toMatch(/Pick 6\.05.*Screw 14\.25 Pick.*Check 1\.25 Screw/);

  const study = await page.context().newPage();
  await study.goto(await page.locator(".study-offer a").evaluate((link) => link.href));
  await study.getByRole("spinbutton", {name: "Contingency"}).fill("30");
  await page.bringToFront();
  await expect.poll(textOf(page.locator(".study-offer"))).toContain("Screw from 14.25 s to 22.8 s");
  await press(page, "Use the new times");
  await expect.poll(tasks).toMatch(/Pick 9\.68.*Screw 22\.8 Pick.*Check 2 Screw/);
});

test("a running clock is detected, and the user can overrule that", async () => {
  const page = await visit(PAGE);
  await paste(page, fixture("inputs/studies/continuous.csv"));
  await expect.poll(column(page, "mean")).toEqual(["4.25", "12.00", "5.50"]);
  await page.getByLabel("The watch was read").selectOption("snapback");
  await expect.poll(column(page, "mean")).toEqual(["37.25", "49.25", "54.75"]);
});

test("the overview leads to an outlier, which is dropped only on request", async () => {
  const page = await visit(PAGE);
  const findings = textOf(page.locator(".findings"));
  await press(page, "Fit shade");
  await expect.poll(findings).toContain("9.9 lies outside the limits");
  expect(await page.getByRole("img", {name: /Control chart of element Fit shade.*Outside: 9.9/}).count()).toBe(1);
  await page.getByRole("radio", {name: "Drop and retest"}).check();
  await expect.poll(findings).toContain("after dropping 9.9 in 1 round");
  await press(page, "Next element");
  await expect.poll(findings).toContain("Not testable: all readings are equal");

  await onPaper(page);
  expect(await textOf(page.locator("main"))()).toMatch(
    /^Time study .* One unit takes .* dropped.* Seal carton .* 22\.4 21\.2 ?$/
  );
});

test("a reading is struck out with its reason, travels in the workbook with the observer, and is restored", async () => {
  const page = await visit(PAGE);
  const shade = async () => (await column(page, "mean")())[3];
  await page.getByLabel("Observer").fill("Shift leader");
  await press(page, "Fit shade");
  await press(page, "Reading 6: 9.9, outside");
  await page.keyboard.type("Dropped the shade\n");
  // The other nine readings add up to 73.
  await expect.poll(shade).toBe("8.11");

  const workbook = await saved(page, "Save as Excel");
  await press(page, "New project");
  await openFile(page, "Open a file", workbook);
  await expect.poll(column(page, "standard")).toEqual(["5.16", "14.08", "3.92", "8.63", "15.00", "24.58"]);
  await onPaper(page);
  expect(await textOf(page.locator("main"))()).toMatch(/Observer: Shift leader\..*reading 6, 9\.9: Dropped the shade/);
  await page.emulateMedia({media: "screen"});
  await press(page, "Fit shade");
  await press(page, "Restore");
  await expect.poll(shade).toBe("8.29");
});

test("subgroups get a chart of their own, and a tally gives the published standard times", async () => {
  const page = await visit(PAGE);
  await openExample(page, "Subgroups");
  // The fourth subgroup's mean is 16.5, and 20 readings with Σx = 294 and Σx² = 4,350 have limits of 14.7 ± 1.22.
  await page
    .getByRole("img", {name: /5 subgroups of 4: mean 14\.70, limits 13\.48 and 15\.92\. Outside: subgroup 4/})
    .waitFor();
  // The answers are those of a work-sampling problem on Transtutors: 0.8296, 1.4222 and 0.8148 minutes.
  await paste(page, fixture("projects/time-study-v2.json"));
  const results = textOf(page.locator("main"));
  await expect.poll(results).toMatch(/standard time of 3\.07 min.* 0\.83 Fold .* 1\.42 Glue .* 0\.81/);
  await page.getByLabel("Paste tally").focus();
  await paste(page, "Activity,Count\nWorking,70\nIdle,30");
  // 2² × 0.7 × 0.3 ÷ 0.05² is 336 observations.
  await expect.poll(results).toMatch(/Work takes 70\.0 % of the time.* 236 more observations/);
  await page.getByRole("radio", {name: "stopwatch readings"}).check();
  await expect.poll(results).toContain("Thread cable");
});

test("a mistyped reading is named by its row, and correcting it brings the results back", async () => {
  const page = await visit(PAGE);
  await clickCell(page, 2, 4);
  await page.keyboard.type("4.2x\n");
  await expect.poll(textOf(page.getByRole("alert"))).toMatch(/Row 2.*“4.2x”.*cannot be read/);
  await clickCell(page, 2, 4);
  await page.keyboard.type("4.3\n");
  await expect.poll(async () => (await column(page, "mean")())[0]).toBe("4.40");
});

test("the guides write a rating and an allowance into the table", async () => {
  const page = await visit(PAGE);
  await paste(page, "Element\tMachine\tObs 1\tObs 2\nWeld\t\t10\t10\nBake\tyes\t8\t8");
  await expect.poll(column(page, "mean")).toEqual(["10.00", "8.00"]);
  await page.getByText("Westinghouse rating guide").click();
  await page.getByLabel("Skill").selectOption("B2");
  await page.getByLabel("Conditions").selectOption("C");
  await press(page, "Use for this element");
  await expect.poll(column(page, "normal")).toEqual(["11.00", "8.00"]);

  await page.getByText("Allowance guide").click();
  const guide = page.locator(".guide").nth(1);
  await guide.getByLabel("Posture", {exact: true}).selectOption({label: "Stooping"});
  await guide.getByLabel("Personal needs, per cent").fill("6");
  await guide.getByRole("button", {name: "Use for all"}).click();
  await expect.poll(column(page, "standard")).toEqual(["12.10", "8.00"]);
});

test("a version 1 project keeps every setting", async () => {
  const page = await visit(PAGE);
  await paste(page, fixture("projects/time-study-v1.json"));
  // Means of 4 and 6, rated 1.1 and 0.9, divided by 0.8.
  await expect.poll(column(page, "standard")).toEqual(["5.50", "6.75"]);
  expect(await textOf(page.locator(".findings"))()).toContain("90 % confidence");
});

async function stopwatch(options) {
  const page = await visit(PAGE, options);
  let now = Date.UTC(2030, 0);
  await page.clock.setFixedTime(now);
  await press(page, "Time it with the stopwatch");
  const after = async (seconds, act) => {
    now += 1000 * seconds;
    await page.clock.setFixedTime(now);
    await act();
  };
  return {page, after};
}

test("on a phone the stopwatch takes laps, forgives slips, and loses nothing to a reload", async () => {
  const {page, after} = await stopwatch(PHONE);
  const tap = () => page.locator(".face").tap();
  const side = (name) => () => page.getByRole("button", {name, exact: true}).tap();
  await page.getByLabel("The elements of a new study").fill("Pick\n<b>Screw</b>");
  await press(page, "Start a new study");
  expect((await page.locator(".face").boundingBox()).height).toBeGreaterThan(PHONE.viewport.height / 2);

  await tap();
  await after(4, tap);
  await after(0.05, tap);
  await after(5.95, tap);
  await after(1, side("Undo tap"));
  await after(5, tap);
  expect(await textOf(page.locator(".dial"))()).toMatch(/Cycle 2 · element 1 of 2.*<b>Screw<\/b>: 12.00 s/);
  await after(2, side("Pause"));
  await after(60, tap);
  await after(3, tap);
  await after(30, side("Missed"));
  expect((await new AxeBuilder({page}).include("dialog").analyze()).violations).toEqual([]);

  await page.reload();
  await drawn(page);
  expect([await column(page, "mean")(), await column(page, "count")()]).toEqual([
    ["4.50", "12.00"],
    ["2", "1"]
  ]);
});

test("the space bar adds a cycle to the study in hand", async () => {
  const {page, after} = await stopwatch();
  await press(page, "Add cycles to this study");
  for (const seconds of [0, 4.39, 12.57]) await after(seconds, () => page.keyboard.press("Space"));
  expect(await textOf(page.locator(".dial"))()).toMatch(
    /More readings needed: Thread cable \(8\)\..*Drive screw has enough/
  );
  await press(page, "Finish");
  await expect.poll(column(page, "count")).toEqual(["11", "11", "10", "10", "10", "8"]);
  expect((await column(page, "mean")()).slice(0, 2)).toEqual(["4.39", "12.57"]);
});
