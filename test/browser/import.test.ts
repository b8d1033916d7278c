import {expect, test} from "vitest";
import {textOf, useSite} from "./support/site.js";
import {BALANCE_PAGE, clickCell, dropFile, gridCell, openFile, paste, press} from "./support/workbench.js";

const visit = useSite();

test("an import is corrected on the user's own sheet, a question shows its readings, and arcs can follow", async () => {
  const page = await visit(BALANCE_PAGE);
  const [report, grid] = [".import-report", ".grid-view"].map((part) => textOf(page.locator(part)));
  await dropFile(page.locator("h1"), "line.csv", "Line 4\nid,time,revised\nA,5,30\nB,6,40\nTotal,11,70");
  await expect.poll(report).toContain("row 5 (a total)");
  const tintOf = (text) => page.locator(".sheet-view td", {hasText: new RegExp(`^${text}$`)}).getAttribute("style");
  expect(await tintOf("30")).not.toBe(await tintOf("6"));
  const ofTimes = await tintOf("6");
  await page.getByLabel("revised holds").selectOption("time");
  await expect.poll(() => tintOf("30")).toBe(ofTimes);

  await paste(page, "Job,P,Q\nTid,7,3");
  await expect.poll(report).toContain("Tid");
  await page.getByLabel("Direction").selectOption("across");
  await expect.poll(grid).toContain("P 7 3 Q 3");
  await page.getByLabel("Direction").selectOption("down");
  await page.getByLabel("Header").selectOption("0");
  await expect.poll(() => page.locator(".sheet-view .is-heading").count()).toBe(0);

  await paste(page, "Task,Glue time,Cure time\nA,5,30\nB,4,0\nC,7,12");
  await expect.poll(() => page.locator(".rival-reading").count()).toBe(4);
  await page.getByLabel("Use this reading: parts that add up").click();
  await expect.poll(grid).toContain("part of the time");

  await paste(page, "from,to\nA,C\nB,C");
  await press(page, "Use it as my tasks' precedence");
  await expect.poll(textOf(gridCell(page, 4, 3))).toBe("A, B");

  await openFile(page, "Open a file", "test/fixtures/inputs/field/typed-minutes.xlsx");
  await expect.poll(textOf(gridCell(page, 2, 1))).toBe("1:23");
});

test("the grid takes keys and ranges, and draws only what is in view of 5,000 rows", async () => {
  const page = await visit(BALANCE_PAGE);
  await paste(page, "id,name,time\nA,Cut,6\nB,Sew,4");
  await press(page, "Close");
  await clickCell(page, 4, 0);
  await paste(page, "E\tWrap\t2\r\nF\tShip\t1\r\n");
  await expect.poll(textOf(gridCell(page, 5, 1))).toBe("Ship");
  for (const key of ["Tab", "Shift+ArrowDown", "Delete"]) await page.keyboard.press(key);
  expect([await gridCell(page, 4, 1).innerText(), await gridCell(page, 5, 1).innerText()]).toEqual(["", ""]);
  await press(page, "Delete row");
  await expect.poll(textOf(gridCell(page, 4, 0))).toBe("");
  for (const key of ["9", "Escape", "Tab"]) await page.keyboard.press(key);
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Add row");

  await paste(page, `id,time\n${Array.from({length: 5000}, (_, id) => `T${id},${id === 4999 ? "x" : 1}`).join("\n")}`);
  await press(page, "Load it and fix it here");
  await press(page, "Go to row 5001");
  expect(await gridCell(page, 5001, 1).getAttribute("class")).toContain("is-faulty");
  expect(await page.locator(".grid-view tr").count()).toBeLessThan(40);
  await press(page, "Share");
  await expect.poll(textOf(page.locator("main"))).toContain("too long for a link");
});
