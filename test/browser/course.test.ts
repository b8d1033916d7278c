// Expected figures are worked by hand from the lessons' examples.
import {expect, test} from "vitest";
import {ANSWERS} from "../course/lesson-answers.js";
import {textOf, useSite} from "./support/site.js";

const visit = useSite();
const STILL = {reducedMotion: "reduce"};
const slide = (name, value) => (page) => page.getByRole("slider", {name}).first().fill(value);

async function dragReading(page) {
  const chart = page.locator(".draggable-dots").first();
  await chart.locator('[data-dot="6"]').dragTo(chart, {targetPosition: {x: 400, y: 5}});
}

async function pressInDiagram(page) {
  const task = (id) => page.locator(`.takes-clicks [data-task="${id}"] rect`).first();
  await task("F").click({force: true});
  await expect.poll(textOf(page.locator(".player"))).toContain("Task F must wait for D and E");
  await task("A").click({force: true});
}

/** What each lesson's opening invites the reader to do, and what the page then says. */
const MOVES = {
  takt: [slide("Station 3", "50"), "only every 50 s, which is 540 a day"],
  "standard-time": [dragReading, "Outside the limits: 48 s"],
  precedence: [pressInDiagram, "3 tasks are ready: B, C and G"],
  "priority-rules": [slide("Cycle time", "35"), "gives 2 stations"],
  "columns-and-trades": [
    (page) => page.getByRole("radio", {name: "latest"}).first().check(),
    "loaded 14, 16, 18 and 15 s"
  ],
  measuring: [slide("Cycle time", "30"), "52.50 %"],
  "when-rules-fail": [slide("Cycle time", "32"), "so 2 is proven optimal"],
  "real-floors": [(page) => page.getByRole("radio", {name: "plain and dimmable"}).check(), "Each station has two bars"],
  "several-operators": [slide("Cycle time", "70"), "An apron every 70 s takes 3 operators"],
  variation: [slide("Variation", "0"), "it makes 120 an hour"],
  "work-sampling": [(page) => page.getByRole("button", {name: "Finish the day"}).click(), "After 120 observations"]
};

const pick = (name, option) => (page) => page.getByRole("combobox", {name}).last().selectOption(option);
const tick = (name) => (page) => page.getByRole("radio", {name, exact: true}).last().check();
const push = (name) => (page) => page.getByRole("button", {name}).last().click();

/** The lessons' further invitations. */
const LATER_MOVES = {
  "standard-time": [
    [slide("Slower on the last visit", "2"), "That visit now lies outside"],
    [pick("Skill", "A1"), "1.19"],
    [pick("Posture", {label: "Stooping (4–10 %)"}), "as much as 32 %"]
  ],
  precedence: [[(page) => page.getByRole("button", {name: "G", exact: true}).first().click(), "Done: A, G."]],
  "priority-rules": [
    [pick("Rule", "shortest-time"), "Preferring the shortest time"],
    [tick("A"), "Task A has the followers"],
    [push("Next"), "joins station 1"]
  ],
  "columns-and-trades": [[push("Next"), "GOAL is"]],
  measuring: [[(page) => page.getByRole("radio", {name: "busiest"}).first().check(), /Even[^%]*92\.65 %.*Against its/]],
  "when-rules-fail": [[slide("Cycle time of the search", "20"), "The thick path places every task"]],
  "real-floors": [[tick("kept apart"), "best balance has 6 stations"]],
  "several-operators": [
    [slide("Cycle time of the U", "25"), "Here it saves nobody"],
    [slide("Moves allowed", "2"), "from 27 s to 17 s"]
  ],
  variation: [
    [slide("Cycle time of the belt", "60"), "60 good kettles an hour"],
    [slide("Digital kettles", "1"), "up to 16 s behind"]
  ],
  "work-sampling": [
    [push("Show the truth"), "Hide the truth"],
    [slide("Accuracy", "1"), "so we need"]
  ]
};

test.each(Object.keys(MOVES))(
  "%s: what it invites works, the prediction comes first, and the questions check themselves",
  async (name) => {
    const page = await visit(`course/${name}.html`, STILL);
    const prose = textOf(page.locator("main"));
    for (const [move, effect] of [MOVES[name], ...(LATER_MOVES[name] ?? [])]) {
      expect(await prose()).not.toMatch(effect);
      await move(page);
      await expect.poll(prose).toMatch(effect);
    }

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
    if (name !== "takt") return;
    await page.goto(page.url().replace("takt.html", "index.html"));
    await expect.poll(prose).toContain("the pace you get. ✓ Done");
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
