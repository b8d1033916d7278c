import {expect, test} from "vitest";
import {PHONE} from "./support/launch.js";
import {openExample} from "./support/projects.js";
import {textOf, useSite} from "./support/site.js";
import {
  BALANCE_PAGE,
  board,
  centreOf,
  clickCell,
  gridCell,
  onPaper,
  openFile,
  paste,
  press,
  saved,
  station,
  task
} from "./support/workbench.js";

const visit = useSite();
const IMAGE = "<img src=x onerror=alert(1)>";
// 20 s of work. At a cycle of 10 s the only two-station balance is A B | C D.
const TABLE = `Task\tDescription\tTime (s)\tPredecessors\nA\t=1+2\t6\t-\nB\t${IMAGE}\t4\tA\nC\tWeld\t7\tB\nD\tPack\t3\tC`;

async function withTable(options) {
  const page = await visit(BALANCE_PAGE, options);
  await paste(page, TABLE);
  await expect.poll(textOf(page.locator(".import-report"))).toContain("Read 4 rows");
  await page.getByRole("textbox", {name: "Cycle time"}).fill("10");
  await expect.poll(board(page)).toBe("A B | C D");
  return page;
}

test("a new user pastes, fixes an error, solves, drags, undoes, reloads, shares, exports and imports the export", async () => {
  const page = await visit(BALANCE_PAGE);
  const result = textOf(page.locator(".result"));
  await expect.poll(result).toContain("Proven optimal: fewest stations");
  for (const part of [".grid-view", ".target", ".main-chart"]) {
    const {y, height} = await page.locator(part).boundingBox();
    expect(y + height, `${part} is on the first screen`).toBeLessThan(page.viewportSize().height);
  }
  expect(await page.locator(".target select:visible").count()).toBe(0);

  await page.getByLabel("Paste tasks").focus();
  await paste(page, TABLE.replace("7\tB", "7\tQ"));
  await expect.poll(textOf(page.getByRole("alert"))).toContain("Row 4: task C lists Q as a predecessor");
  expect(await gridCell(page, 2, 1).innerText()).toBe("Place base");
  await press(page, "Load it and fix it here");
  await press(page, "Go to row 4");
  await page.keyboard.type("B\n");
  await page.getByRole("textbox", {name: "Cycle time"}).fill("0:10");
  await expect.poll(board(page)).toBe("A B | C D");
  await expect.poll(result).toContain("2 people at 2 stations can make 360.0 an hour.");

  await page.locator(".board").scrollIntoViewIfNeeded();
  await page.mouse.move(...(await centreOf(task(page, "D"))));
  await page.mouse.down();
  await page.mouse.move(...(await centreOf(station(page, 1))), {steps: 4});
  const verdicts = await page.locator(".drop").evaluateAll((drops) => drops.map((drop) => drop.dataset.verdict));
  expect(verdicts).toEqual(["✕ breaks precedence", "stays here", "✓ fits here"]);
  await page.mouse.up();
  await expect.poll(board(page)).toBe("A B D | C");
  expect(await result()).toMatch(
    /short of the 360.0 asked for.*before its predecessor C.*takes 13 s, more than the cycle/
  );
  await page.keyboard.press("Control+z");
  await expect.poll(board(page)).toBe("A B | C D");
  await press(page, "Redo");
  await page.reload();
  await expect.poll(board(page)).toBe("A B D | C");

  await press(page, "Share");
  const friend = await visit(await page.getByLabel("Link", {exact: true}).inputValue());
  await expect.poll(board(friend)).toBe("A B D | C");

  for (const format of ["Save as CSV", "Save as Excel"]) {
    const file = await saved(page, format);
    await press(friend, "New project");
    await openFile(friend, "Open a file", file);
    await friend.getByRole("radio", {name: "Today’s line"}).check();
    await expect.poll(board(friend)).toBe("A B D | C");
    expect([await gridCell(friend, 2, 1).innerText(), await gridCell(friend, 3, 1).innerText()]).toEqual([
      "=1+2",
      IMAGE
    ]);
  }
  expect(await friend.locator("main img").count()).toBe(0);
});

test("a task is moved and pinned by keyboard, the rest is re-optimised, and the two versions are compared", async () => {
  const page = await withTable();
  await press(page, "Keep this version");
  await task(page, "A").focus();
  for (const key of ["ArrowUp", "Enter", "ArrowRight", "Enter", "p"]) await page.keyboard.press(key);
  await expect.poll(board(page)).toBe("A | B C D");
  await press(page, "Re-optimise the rest");
  await expect.poll(board(page)).toBe("A | B | C D");
  await expect.poll(textOf(page.locator(".job-status"))).toContain("With these pins: Proven optimal: 3 stations");
  await expect.poll(textOf(page.locator(".two-projects"))).toMatch(/People 3 2 .*At another station: .*Weld and Pack/);
});

test("on a phone, the answer is on the first screen, a cell is edited, and a task is moved by two taps or a drag", async () => {
  const page = await withTable(PHONE);
  await page.evaluate(() => scrollTo(0, 0));
  const chart = await page.locator(".board").boundingBox();
  expect(chart.y + chart.height).toBeLessThan(PHONE.viewport.height);
  await gridCell(page, 4, 2).tap();
  await page.keyboard.insertText("11");
  await page.keyboard.press("Enter");
  await expect.poll(textOf(page.locator(".result"))).toContain("task C takes 11 s, longer than the cycle time");
  await press(page, "Undo");
  await expect.poll(board(page)).toBe("A B | C D");

  await task(page, "D").tap();
  await station(page, 3).tap();
  await expect.poll(board(page)).toBe("A B | C | D");
  await page.locator(".board").scrollIntoViewIfNeeded();
  // The drag comes last: a browser takes so quick a one for a flick, and spends the next tap on stopping it.
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    screen.send("Input.dispatchTouchEvent", {type, touchPoints: points.map(([x, y]) => ({x, y}))});
  await touch("touchStart", await centreOf(task(page, "D")));
  await touch("touchMove", await centreOf(station(page, 2)));
  await page.waitForSelector(".is-aimed");
  await touch("touchEnd");
  await expect.poll(board(page)).toBe("A B | C D");
});

test("the target may be stations or demand, and a model, a mix or a restriction is added", async () => {
  const page = await withTable();
  await page.getByRole("radio", {name: "Stations"}).first().check();
  await page.getByRole("textbox", {name: "Stations"}).fill("3");
  const compared = textOf(page.locator(".compared"));
  await expect.poll(compared).toMatch(/Proven optimal: shortest cycle.*COMSOAL.*Ties the shortest cycle/);
  expect((await compared()).match(/optimal/g)).toHaveLength(1);
  await page.getByRole("radio", {name: "Demand"}).check();
  await page.getByLabel("Units wanted").fill("1440");
  await expect.poll(board(page)).toBe("A B C D");

  await page.getByLabel("Add column").selectOption("apart from");
  await page.keyboard.type("B\n");
  await expect.poll(board(page)).toBe("A | B C D");
  await page.getByLabel("Add column").selectOption("another model");
  await clickCell(page, 5, 3);
  await page.keyboard.type("15\n");
  await expect.poll(board(page)).toBe("A | B C | D");

  // B C D take 14 s and 26 s: 20 s on an even mix, but 30 % over on the second model.
  await page.getByRole("radio", {name: "by their mix"}).check();
  await expect.poll(board(page)).toBe("A | B C D");
  expect(await page.locator(".board .model").count()).toBe(4);
  await page.getByRole("textbox", {name: "Overload at most"}).fill("20");
  await expect.poll(async () => (await board(page)()).split("|").length).toBe(3);
});

test("every example balances, and the closer looks, pictures and report are drawn", async () => {
  const page = await visit(BALANCE_PAGE, {colorScheme: "dark"});
  await press(page, "Examples");
  const examples = await page.locator(".menu-list button").allInnerTexts();
  await page.keyboard.press("Escape");
  for (const example of examples.reverse()) {
    await openExample(page, example);
    await page.waitForSelector("[data-balance=current] .board .task");
  }
  await page.getByRole("radio", {name: "Precedence"}).check();
  await page.waitForSelector(".detail .diagram");
  await page.getByRole("radio", {name: "Staircase"}).check();
  await expect.poll(textOf(page.locator(".job-status"))).toContain("of the staircase are proven");
  await page.getByRole("radio", {name: "Steps"}).check();
  await press(page, "Play ranked positional weight");
  await press(page, "Next");
  await expect.poll(textOf(page.locator(".sentence"))).toContain("Task A (22 s) joins station 1");

  const picture = String((await saved(page, "SVG")).buffer);
  for (const part of ["Desk fan: 6 people", "Place base", "cycle time 57", "@font-face"])
    expect(picture).toContain(part);
  expect(picture).not.toContain("var(");
  expect(picture).not.toContain("rgb(230, 231, 233)");
  expect(String((await saved(page, "PNG")).buffer.subarray(1, 4))).toBe("PNG");
  await page.getByLabel("Print a sheet for each station").check();
  await onPaper(page);
  expect(await textOf(page.locator(".report-summary"))()).toMatch(
    /How few people.*6 people.*Today Proposed.*Assumptions/
  );
  expect(await page.locator(".station-sheet:visible").count()).toBe(6);
  expect(await page.locator(".grid-view").isVisible()).toBe(false);
});

test("a line too large for the diagram is asked about its order, and still plays step by step", async () => {
  const page = await visit(BALANCE_PAGE);
  await paste(page, `id,time,cycle time\n${Array.from({length: 301}, (_, id) => `T${id},1,100`).join("\n")}`);
  await page.waitForSelector("[data-balance=current] [data-task=T300]", {state: "attached"});
  expect(await textOf(page.locator(".order-question"))()).toContain("For now, they are reshuffled");
  await page.locator("input[value=steps]").check();
  await press(page, "Play ranked positional weight");
  await press(page, "Next");
  await expect.poll(textOf(page.locator(".sentence"))).toContain("joins station 1");
});
