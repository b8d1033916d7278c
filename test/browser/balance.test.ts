import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {drawn, PHONE} from "./support/launch.js";
import {textOf, useSite} from "./support/site.js";
import {centreOf, clickCell, dropFile, gridCell, openFile, paste, press, saved} from "./support/workbench.js";

const visit = useSite();
const PAGE = "tools/balance.html";
const IMAGE = "<img src=x onerror=alert(1)>";
// 20 s of work. At a cycle of 10 s the only two-station balance is A B | C D.
const TABLE = `Task\tDescription\tTime (s)\tPredecessors\nA\t=1+2\t6\t-\nB\t${IMAGE}\t4\tA\nC\tWeld\t7\tB\nD\tPack\t3\tC`;

const task = (page, id) => page.locator(`.board .task[data-task="${id}"]`);
const station = (page, number) => page.locator(".board .station").nth(number - 1);
const board = (page) => () =>
  page.locator("[data-balance=current] .station:not(.is-new)").evaluateAll((cards) =>
    cards
      .map((card) =>
        [...card.querySelectorAll(".task")]
          .map((item) => item.dataset.task)
          .sort()
          .join(" ")
      )
      .join(" | ")
  );

async function withTable(options) {
  const page = await visit(PAGE, options);
  await paste(page, TABLE);
  await expect.poll(textOf(page.locator(".import-report"))).toContain("Read 4 rows");
  await page.getByRole("textbox", {name: "Cycle time"}).fill("10");
  await expect.poll(board(page)).toBe("A B | C D");
  return page;
}

test("a new user pastes, fixes an error, solves, drags, undoes, reloads, shares, exports and imports the export", async () => {
  const page = await visit(PAGE);
  const result = textOf(page.locator(".result"));
  await expect.poll(result).toContain("Proven optimal");

  await page.getByLabel("Paste tasks").focus();
  await paste(page, TABLE.replace("7\tB", "7\tQ"));
  await expect.poll(textOf(page.getByRole("alert"))).toContain("Row 4: task C lists Q as a predecessor");
  expect(await gridCell(page, 2, 1).innerText()).toBe("Place base");
  await press(page, "Load it and fix it here");
  await press(page, "Go to row 4");
  await page.keyboard.type("B\n");
  await page.getByRole("textbox", {name: "Cycle time"}).fill("0:10");
  await expect.poll(board(page)).toBe("A B | C D");
  await expect.poll(result).toContain("Proven optimal");

  await page.locator(".board").scrollIntoViewIfNeeded();
  await page.mouse.move(...(await centreOf(task(page, "D"))));
  await page.mouse.down();
  await page.mouse.move(...(await centreOf(station(page, 1))), {steps: 4});
  expect(await page.locator(".drop").allInnerTexts()).toEqual(["✕ breaks precedence", "stays here", "✓ fits here"]);
  await page.mouse.up();
  await expect.poll(board(page)).toBe("A B D | C");
  expect(await result()).toMatch(/before its predecessor C.*takes 13 s, more than the cycle time/);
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
    await press(friend, "Blank table");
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

test("a task is moved and pinned by keyboard, and the rest is re-optimised around it", async () => {
  const page = await withTable();
  await task(page, "A").focus();
  for (const key of ["ArrowDown", "Enter", "ArrowRight", "Enter", "p"]) await page.keyboard.press(key);
  await expect.poll(board(page)).toBe("A | B C D");
  await press(page, "Re-optimise the rest");
  await expect.poll(board(page)).toBe("A | B | C D");
  await expect.poll(textOf(page.locator(".job-status"))).toContain("With these pins: Proven optimal: 3 stations");
});

test("on a phone, the balance is on the first screen, a cell is edited, and a task is moved by two taps or a drag", async () => {
  const page = await withTable(PHONE);
  await page.evaluate(() => scrollTo(0, 0));
  const chart = await page.locator(".main-chart").boundingBox();
  expect(chart.y + chart.height).toBeLessThan(PHONE.viewport.height);
  await gridCell(page, 4, 2).tap();
  await page.keyboard.insertText("11");
  await page.keyboard.press("Enter");
  await expect.poll(textOf(page.locator(".table-grid"))).toContain("task C takes 11 s, longer than the cycle time");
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
  await touch("touchStart", await centreOf(task(page, "D").locator(".chip")));
  await touch("touchMove", await centreOf(station(page, 2)));
  await page.waitForSelector(".is-aimed");
  await touch("touchEnd");
  await expect.poll(board(page)).toBe("A B | C D");
});

test("a change in another tab arrives as a step that can be undone", async () => {
  const page = await withTable();
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.getByRole("textbox", {name: "Cycle time"}).fill("20");
  await page.bringToFront();
  await expect.poll(board(page)).toBe("A B C D");
  await press(page, "Undo");
  await expect.poll(board(page)).toBe("A B | C D");
});

test("the target may be stations or demand, and a model or a restriction is added in the grid", async () => {
  const page = await withTable();
  await page.getByRole("radio", {name: "Stations"}).first().check();
  await page.getByRole("textbox", {name: "Stations"}).fill("3");
  await expect.poll(textOf(page.locator(".result .stats"))).toContain("Cycle time 10 s");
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
});

test("every example balances, and the closer looks, pictures and report are drawn", async () => {
  const page = await visit(PAGE, {colorScheme: "dark"});
  const examples = await page.locator(".examples button:not(.quiet)").all();
  for (const example of examples.slice(1).reverse()) {
    await example.click();
    await page.waitForSelector("[data-balance=current] .main-chart svg");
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
  expect(picture).toContain("Place base");
  expect(picture).toContain("@font-face");
  expect(picture).not.toContain("var(");
  expect(picture).not.toContain("rgb(230, 231, 233)");
  expect(String((await saved(page, "PNG")).buffer.subarray(1, 4))).toBe("PNG");
  await press(page, "Print report");
  await page.emulateMedia({media: "print"});
  expect(await page.locator(".station-sheet:visible").count()).toBe(6);
  expect(await page.locator(".grid-view").isVisible()).toBe(false);
});

test("the grid takes keys and ranges, and draws only what is in view of 5,000 rows", async () => {
  const page = await withTable();
  await clickCell(page, 6, 0);
  await paste(page, "E\tWrap\t2\tD\r\nF\tShip\t1\tE\r\n");
  await expect.poll(textOf(gridCell(page, 7, 1))).toBe("Ship");
  for (const key of ["Tab", "Shift+ArrowDown", "Delete"]) await page.keyboard.press(key);
  expect([await gridCell(page, 6, 1).innerText(), await gridCell(page, 7, 1).innerText()]).toEqual(["", ""]);
  await press(page, "Delete row");
  await expect.poll(board(page)).toBe("A B | C D");
  for (const key of ["9", "Escape", "Tab"]) await page.keyboard.press(key);
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Add row");

  await paste(page, `id,time\n${Array.from({length: 5000}, (_, id) => `T${id},${id === 4999 ? "x" : 1}`).join("\n")}`);
  await press(page, "Load it and fix it here");
  await press(page, "Go to row 5001");
  expect(await gridCell(page, 5001, 1).getAttribute("class")).toContain("is-faulty");
  expect(await page.locator(".grid-view tr").count()).toBeLessThan(40);
  await press(page, "Share");
  await expect.poll(textOf(page.locator(".project-bar"))).toContain("too long for a link");
});

test("a file is dropped, and a column that was misunderstood is put right in the import report", async () => {
  const page = await visit(PAGE);
  await dropFile(page.locator("h1"), "line.csv", "id,time,revised,pred\nA,5,30,\nB,5,40,A");
  await page.getByLabel("revised holds").selectOption("time");
  await expect.poll(textOf(page.locator(".target"))).toContain("Until then it is 50, a first guess");
  await expect.poll(board(page)).toBe("A | B");
});

test("links, examples and bad files leave the saved work within reach", async () => {
  const page = await withTable();
  const fixture = (name) => readFileSync(new URL(`../fixtures/projects/${name}`, import.meta.url));
  const bar = textOf(page.locator(".project-bar"));
  const address = page.url();
  await page.goto(address + String(fixture("balance-v1.link")).trim());
  await expect.poll(board(page)).toBe("1 | 2 3");
  await page.getByLabel("Project name").fill("Changed");
  await page.waitForURL((url) => !String(fixture("balance-v1.link")).includes(url.hash));
  await page.reload();
  expect(await page.getByLabel("Project name").inputValue()).toBe("Changed");
  await press(page, "Back to my work");
  await expect.poll(board(page)).toBe("A B | C D");

  await page.goto(address + String(fixture("balance-v1.link")).slice(0, 90));
  await expect.poll(bar).toContain("cut short");
  await openFile(page, "Open project", {name: "x.json", mimeType: "text/plain", buffer: Buffer.from("{")});
  await expect.poll(bar).toContain("not a Taktbook project");
  const own = await saved(page, "Save project");
  await press(page, "Desk fan");
  await press(page, "Blank table");
  await page.goto(address);
  await drawn(page);
  await press(page, "Undo");
  await expect.poll(board(page)).toBe("A B | C D");
  await press(page, "Blank table");
  await openFile(page, "Open project", own);
  await expect.poll(board(page)).toBe("A B | C D");
});

test.each([
  [
    "full",
    () =>
      (Storage.prototype.setItem = new Proxy(Storage.prototype.setItem, {
        apply: (set, storage, [key, text]) => {
          if (storage === localStorage) throw new DOMException("", "QuotaExceededError");
          set.call(storage, key, text);
        }
      })),
    "storage is full"
  ],
  [
    "blocked",
    () =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("", "SecurityError");
        }
      }),
    "does not let the page store"
  ]
])("with %s storage the tool works and says that it cannot save", async (_, script, message) => {
  const page = await withTable({beforeLoad: (opened) => opened.addInitScript(script)});
  expect(await textOf(page.locator(".project-bar"))()).toContain(message);
});

test("saved work that cannot be read is never overwritten", async () => {
  const later = '{"format":"taktbook","tool":"balance","version":99,"state":{}}';
  const page = await withTable({
    beforeLoad: (opened) => opened.addInitScript((text) => localStorage.setItem("taktbook:balance", text), later)
  });
  expect(await textOf(page.locator(".project-bar"))()).toContain("later version");
  expect(await page.evaluate(() => localStorage.getItem("taktbook:balance"))).toBe(later);
  expect(String((await saved(page, "Download the old work")).buffer)).toBe(later);
});

test("the fibre-optic cable case opens in the capacity tool, beside the work saved there", async () => {
  const page = await visit(PAGE);
  await press(page, "Fibre-optic cable, in the capacity tool");
  await page.waitForURL(/capacity\.html#project=/);
  // The case's output and bottleneck.
  await expect.poll(textOf(page.locator("#results"))).toMatch(/11\.01 orders.*bottleneck is Jacketing/);
  await press(page, "Back to my work");
  await expect.poll(() => page.getByLabel("Project name").inputValue()).toBe("Print shop");
});

test("a line too large for the diagram still plays step by step", async () => {
  const page = await visit(PAGE);
  await paste(page, `id,time,cycle time\n${Array.from({length: 301}, (_, id) => `T${id},1,100`).join("\n")}`);
  await page.waitForSelector("[data-balance=current] [data-task=T300]", {state: "attached"});
  await page.locator("input[value=steps]").check();
  await press(page, "Play ranked positional weight");
  await press(page, "Next");
  await expect.poll(textOf(page.locator(".sentence"))).toContain("joins station 1");
});
