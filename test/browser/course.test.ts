// Expected figures are worked by hand from the lessons' examples.
import {expect, test} from "vitest";
import {ANSWERS} from "../course/lesson-answers.js";
import {textOf, useSite} from "./support/site.js";

const visit = useSite();
const STILL = {reducedMotion: "reduce"};
const slide = (name, value) => (page) => page.getByRole("slider", {name}).first().fill(value);

/** A move on each lesson's opening control, and what the page then says. */
const MOVES = {
  takt: [slide("Station 3", "50"), "only every 50 s, which is 540 a day"],
  "standard-time": [slide("Reading 7", "45"), "Outside the limits: 45 s"],
  precedence: [(page) => page.getByRole("button", {name: "A", exact: true}).click(), "3 tasks are ready: B, C and G"],
  "priority-rules": [slide("Cycle time", "35"), "gives 2 stations"],
  "columns-and-trades": [
    (page) => page.getByRole("radio", {name: "latest"}).first().check(),
    "loaded 14, 16, 18 and 15 s"
  ],
  measuring: [slide("Cycle time", "30"), "52.50 %"],
  "when-rules-fail": [slide("Cycle time", "32"), "so 2 is proven optimal"],
  "real-floors": [(page) => page.getByRole("radio", {name: "plain and dimmable"}).check(), "Each station has two bars"]
};

test.each(Object.keys(MOVES))(
  "%s: the control moves it, the prediction comes first, and the questions check themselves",
  async (name) => {
    const page = await visit(`course/${name}.html`, STILL);
    const [move, effect] = MOVES[name];
    const prose = textOf(page.locator("main"));
    expect(await prose()).not.toContain(effect);
    await move(page);
    await expect.poll(prose).toContain(effect);

    const [predicted, ...answers] = ANSWERS[name];
    const prediction = page.locator(".prediction");
    expect(await prediction.locator(".feedback, svg").count()).toBe(0);
    await prediction.getByRole("button", {name: predicted, exact: true}).click();
    expect(await textOf(prediction)()).toContain("As you predicted.");

    const questions = await page.locator(".questions > li").all();
    expect(questions.length).toBe(answers.length);
    for (const [index, question] of questions.entries()) {
      const box = question.getByRole("textbox");
      const isTyped = (await box.count()) > 0;
      const give = async (answer) => {
        await box.fill(answer);
        await box.press("Enter");
      };
      if (isTyped) await give(/\d/.test(answers[index]) ? "999" : "H");
      else await question.getByRole("button").filter({hasNotText: answers[index]}).first().click();
      expect(await question.locator(".feedback.is-wrong").count()).toBe(1);
      if (isTyped) await give(answers[index]);
      else await question.getByRole("button", {name: answers[index], exact: true}).click();
      expect(await textOf(question.getByRole("status"))()).toMatch(/^Right\. .{8}/);
    }
  }
);

test("units move by themselves unless motion is reduced, and the queue drains once the bottleneck is relieved", async () => {
  const moving = await visit("course/takt.html");
  const spots = () =>
    moving.locator(".moving-line circle").evaluateAll((dots) => dots.map((dot) => dot.style.transform).join());
  await expect.poll(spots).not.toBe(await spots());
  await moving.getByRole("button", {name: "Pause"}).click();

  const page = await visit("course/takt.html", STILL);
  const described = () => page.locator(".moving-line").getAttribute("aria-label");
  expect(await page.getByRole("button", {name: "Play"}).count()).toBe(1);
  expect(await described()).toMatch(/Station 3 is working, with [3-5] waiting/);
  await slide("Station 3", "20")(page);
  await expect.poll(textOf(page.locator("main"))).toContain("Every station keeps up");
  for (let skips = 0; skips < 3; skips++) await page.getByRole("button", {name: "Skip 5 min"}).click();
  expect(await described()).not.toMatch(/with [1-9]\d* waiting/);
});

test("the search by hand cuts a wasteful branch and reaches the optimum", async () => {
  const search = (await visit("course/when-rules-fail.html")).getByRole("group", {name: "Search by hand"});
  const press = (name) => search.getByRole("button", {name}).click();
  await press(/A B/);
  expect(await textOf(search)()).toContain("Cut this branch");
  for (const name of ["Take back", /B D/, /A C F/, /E G/]) await press(name);
  expect(await textOf(search)()).toContain("so it is optimal");
});

test("the floor's moment follows an exchange by keyboard", async () => {
  const page = await visit("course/real-floors.html");
  // 90 × 18 + 80 × 18 + 80 × 30 + 120 × 18 + 10 × 24 + 140 × 12
  const moment = textOf(page.locator(".floor-moment"));
  expect(await moment()).toContain("9,540");
  await page.locator('[data-department="Mould"]').press("ArrowLeft");
  await expect.poll(moment).toContain("less than today");
});

test("site search finds a glossary term by its Indonesian name", async () => {
  const page = await visit("course/index.html");
  await page.getByRole("searchbox").fill("kenormalan");
  await expect.poll(textOf(page.locator("#observablehq-search-results"))).toContain("Glossary");
});
