// Answers are worked by hand from the problems as the page shows them.
import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {drawn} from "./support/launch.js";
import {textOf, useSite} from "./support/site.js";

const visit = useSite();
const PAGE = "course/exercises.html";
const problem = (page) => page.getByRole("region", {name: "The problem"});
const shown = (page) => textOf(problem(page));
const press = (page, name) => page.getByRole("button", {name, exact: true}).click();

async function answer(page, text) {
  const box = page.locator(".exercise .answer input");
  await box.fill(text);
  await box.press("Enter");
}

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path(), "utf8");
}

// A pair is a wrong answer with the name that marking gives it.
const WORKED = [
  ["takt", [["28800", "Breaks counted"], "25,200", "84", ["3", "Stations rounded down"], "4"]],
  ["time-study", ["26", ["1.69", "N′ not squared"], "2,8", "28.6", ["34.05", "other allowance"], "33.2"]],
  ["weights", ["9", "11", "14", "14", ["17", "longest path"], ["31", "counted twice"], "22", "23", "A B C D E F"]],
  ["rule", ["2", ["A", "closed too early"], "a c", "B, D, E", "F", "64.3"]],
  ["indicators", ["13", ["89.86", "divided by the bottleneck time"], "82.7", "17.3", "5"]],
  ["beat-the-rule", ["3", "2", ["A C | B E G | D F", "before its predecessor"], "A C | F D | B E G"]],
  ["moment", ["525", "1500", ["640.8", "other measure"], "825", "2850"]]
];

test("one exercise of each kind is worked to the end, with its slips named", async () => {
  const page = await visit(`${PAGE}?v=1&kind=takt&difficulty=easy&seed=3`);
  for (const [kind, answers] of WORKED) {
    await page.getByRole("combobox", {name: "Exercise"}).selectOption(kind);
    for (const given of answers) {
      await answer(page, [given].flat()[0]);
      if (Array.isArray(given)) expect(await textOf(page.locator(".feedback.is-wrong"))()).toContain(given[1]);
    }
    const steps = answers.filter((given) => !Array.isArray(given)).length;
    expect(await shown(page)(), kind).toContain(`You worked ${steps} of ${steps} steps yourself`);
  }

  await page.getByRole("combobox", {name: "Exercise"}).selectOption("diagram");
  const drawnArrows = () => page.locator(".step-picture svg").getAttribute("aria-label");
  await expect.poll(drawnArrows).not.toContain("follows");
  await press(page, "A");
  await expect.poll(drawnArrows).toContain("follows A");

  await page.goto(page.url().replace(/exercises.*/, "index.html"));
  await drawn(page);
  expect(await textOf(page.locator(".practice-progress"))()).toMatch(
    /Takt and output Another ✓ 1 Start.*Drawing the diagram Go on/
  );
});

test("a hint comes before the solution, answers survive a look elsewhere, and a reload in mid-problem", async () => {
  const page = await visit(PAGE, {permissions: ["clipboard-read", "clipboard-write"]});
  expect(await page.getByRole("button", {name: "Show the solution"}).count()).toBe(0);
  await press(page, "Hint");
  expect(await shown(page)()).toContain("Step 1 of 3");
  await press(page, "Show the solution");
  await page.getByRole("radio", {name: "hard"}).first().check();
  await page.getByRole("radio", {name: "easy"}).first().check();
  expect(await shown(page)()).toContain("Step 2 of 3");

  await page.getByRole("combobox", {name: "Exercise"}).selectOption("rule");
  await press(page, "Next problem");
  await page.waitForURL(/\?v=1&kind=rule&difficulty=easy&seed=2&rule=rpw$/);
  await press(page, "Copy link");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  const givens = textOf(problem(page).locator(".givens"));
  const before = await givens();
  await press(page, "Hint");
  await press(page, "Show the solution");
  await page.locator(".exercise .answer input").fill("A");
  await page.reload();
  await drawn(page);
  expect([await givens(), await page.locator(".exercise .answer input").inputValue()]).toEqual([before, "A"]);
  expect(await shown(page)()).toContain("Step 2 of");
});

test("a damaged link says so, and stays in the address", async () => {
  const page = await visit(`${PAGE}?v=1&kind=takt&difficulty=eas`);
  expect(await textOf(page.getByRole("alert"))()).toMatch(/“difficulty”.*a different one/);
  expect(page.url()).toContain("difficulty=eas");
});

test("worksheets, key and solutions are separate files, and seven hard problems fit two sides", async () => {
  const page = await visit(PAGE);
  const sheets = page.getByRole("spinbutton", {name: "Worksheets"});
  await sheets.fill("500");
  await press(page, "Save the worksheets");
  expect(await textOf(page.getByRole("alert"))()).toContain("from 1 to 100");
  await sheets.fill("3");
  const maker = page.locator(".worksheet-maker");
  for (const name of [
    "Time study",
    "Positional weights",
    "Indicators",
    "Handling moment",
    "From readings to indicators"
  ])
    await maker.getByRole("checkbox", {name, exact: true}).check();
  await maker.getByRole("radio", {name: "hard"}).check();
  const [paper, key] = [await saved(page, "Save the worksheets"), await saved(page, "Save the solutions")];
  await press(page, "Print the key");
  await expect.poll(() => page.frameLocator(".print-frame").locator("tbody tr").count()).toBe(21);

  const file = await page.context().newPage();
  await file.setContent(paper);
  expect(new Set(await file.locator("section").allInnerTexts()).size).toBe(21);
  expect(await textOf(file.locator("main"))()).not.toContain("joins station");
  expect((await file.pdf({format: "A4"})).toString("latin1").match(/\/Type \/Page\b/g).length).toBe(6);
  const titles = await file.locator("h3").allInnerTexts();
  await file.setContent(key);
  expect(await file.locator("h3").allInnerTexts()).toEqual(titles);
  expect(await textOf(file.locator("main"))()).toContain("joins station 4");
});

test("a lecturer's table is kept when faulty, then set, shared by link and saved, with its text as text", async () => {
  const page = await visit(PAGE);
  const table = "id;name;time;predecessors\n1;<img src=x>;6,5;\n2;Lid;4;1\n3;Box;3,5;1";
  const box = page.getByRole("textbox", {name: "Your task table"});
  await box.fill(`${table}\n4;Tape;2;9`);
  await press(page, "Set the problem");
  await expect.poll(textOf(page.getByRole("alert"))).toContain("Row 5");
  expect(await box.inputValue()).toContain("Tape");

  await box.fill(table);
  await press(page, "Set the problem");
  await page.waitForURL(/#.*tasks=/);
  expect(await saved(page, "Save the worksheet")).toContain("&lt;img src=x&gt;");
  const student = await visit(page.url());
  expect(await shown(student)()).toContain("<img src=x>");
  // 14 of work at a cycle of 10: task 2 does not fit beside task 1, and task 3 does.
  for (const given of ["2", "3 1", "2", "70"]) await answer(student, given);
  expect(await shown(student)()).toContain("You worked 4 of 4");
});
