// The balancing tool on the lines that plants have. The expected figures are worked by hand from the tables here.
import {expect, test} from "vitest";
import {textOf, useSite} from "./support/site.js";
import {BALANCE_PAGE, board, gridCell, onPaper, paste, press, saved, station, task} from "./support/workbench.js";

const visit = useSite();
const cycleBox = (page) => page.getByRole("textbox", {name: "Cycle time"});

test("a pasted bulletin is asked about its order, staffed, edited by hand and saved as a bulletin", async () => {
  const page = await visit(BALANCE_PAGE);
  const answer = textOf(page.locator("[data-balance=current] .result"));
  await paste(
    page,
    "no,operation,SMV (min),machine,workers\n1,Match,0.2,MNL,1\n2,Join,0.7,4OL,2\n3,Hem,0.5,FL,1\n4,Fold,0.1,MNL,1"
  );
  await expect.poll(answer).toMatch(/3 people at \d stations? can make 120.0 an hour.*Today 5 people can make 120.0/);
  await press(page, "Keep the row order");
  // With four, the best is 0.9 min for three and 0.6 for one, or 0.2 for one and 1.3 for three: 0.433 min.
  await page.getByRole("button", {name: "4 people 138.5 an hour"}).click();
  await expect.poll(board(page)).toBe("1 | 2 3 4");
  await page.getByLabel("Expected efficiency").fill("80");
  await expect
    .poll(textOf(page.locator(".detail")))
    .toMatch(/0.300 min 0.375 min.*at 80 %, if perfectly even 160.0 128.0.*4OL machines 2 3/);
  expect((await saved(page, "Save as bulletin")).name).toBe("my-line-bulletin.xlsx");

  await task(page, "3").click();
  await press(page, "− operator");
  await page.reload();
  await expect.poll(answer).toContain("3 people at 2 stations can make 92.3 an hour");

  await page.getByLabel("Showing").selectOption("optimal");
  await page.getByLabel("Operators a station").selectOption("1");
  await page.getByRole("radio", {name: "cycle time"}).check();
  await cycleBox(page).fill("0.3");
  await expect
    .poll(textOf(page.locator(".result")))
    .toContain("2 tasks are too long for a cycle of 0.300 min: “Join” and “Hem”");
  await press(page, "Allow 3 operators a station");
  await expect.poll(answer).toMatch(/5 people at 2 stations can make 200.0 an hour.*Proven optimal: fewest operators/);
  await press(page, "Simulate");
  await page.waitForURL(/simulate/);
  await expect.poll(() => page.getByLabel("Project name").inputValue()).toContain("My line");
});

test("a running line is rebalanced from its frontier, given a station, printed and adopted, then bent into a U", async () => {
  const page = await visit(BALANCE_PAGE);
  const answer = textOf(page.locator(".result"));
  await paste(page, "id,name,time (s),predecessors,station\nA,Cut,3,,Saw\nB,Bend,8,A,Bench\nC,Weld,7,B,Bench");
  await page.getByRole("radio", {name: "Change as little as possible"}).check();
  await page.getByRole("button", {name: /^1 move: 11/}).click();
  await expect.poll(board(page)).toBe("A B | C");
  await expect.poll(textOf(page.locator(".moves"))).toBe("Move Bend from Station Bench to Station Saw");
  expect(String((await saved(page, "Save as CSV")).buffer)).toMatch(/B,Bend,8,A,Saw,.*Bench,yes/);

  await cycleBox(page).fill("8");
  await expect.poll(answer).toMatch(/The shortest cycle possible is 11 s/);
  await page.getByRole("button", {name: /^Add a station after/}).click();
  await expect.poll(board(page)).toBe("A | B | C");
  await onPaper(page);
  expect(await textOf(page.locator(".printed-report"))()).toMatch(
    /least change.*People 2 3 .*Proven optimal: fewest moves.*Moves Move /
  );
  await page.emulateMedia({media: "screen"});
  await press(page, "Adopt as today’s line");
  await expect.poll(answer).toContain("Today 3 people at 3 stations can make 450.0 an hour");
  expect(await gridCell(page, 3, 4).innerText()).not.toBe(await gridCell(page, 4, 4).innerText());

  await page.getByRole("button", {name: /^More/}).click();
  await page.getByRole("radio", {name: "U", exact: true}).check();
  await page.getByRole("radio", {name: "Start afresh"}).check();
  await cycleBox(page).fill("10");
  await expect.poll(answer).toContain("The U saves 1 station: a straight line needs 3");
  await expect.poll(board(page)).toBe("A C | B");
  const [out, back] = [await task(page, "A").boundingBox(), await task(page, "C").boundingBox()];
  expect([out.y, out.x + out.width < back.x]).toEqual([back.y, true]);
  await task(page, "C").click();
  await station(page, 1).locator(".drop.is-out").click();
  await expect.poll(answer).toContain("before its predecessor B");
});

test("a mixed line takes its mix's total as the demand, raises it, and is told what starting afresh leaves out", async () => {
  const page = await visit(BALANCE_PAGE);
  const question = textOf(page.locator(".target"));
  const wanted = () => page.getByLabel("Units wanted").inputValue();
  await paste(page, "id,time:X (s),time:Y (s),predecessors,station\nA,40,90,,1\nB,45,100,A,2");
  await page.getByRole("radio", {name: "by their mix"}).check();
  await page.getByRole("radio", {name: "Demand"}).check();
  await expect.poll(question).toContain("Equal shares are assumed");
  await page.getByLabel("Demand for X").fill("300");
  await page.getByLabel("Demand for Y").fill("100");
  await expect.poll(question).toContain("The mix totals 400, not 480.");
  await press(page, "Make 400 the units wanted");
  await expect.poll(wanted).toBe("400");
  await page.getByRole("radio", {name: "Change as little as possible"}).check();
  await page.getByLabel("Change output by").selectOption("10");
  await expect.poll(wanted).toBe("440");
  await expect.poll(textOf(page.locator(".result"))).toContain("at Station 2, against a cycle of 65.5 s");
  await page.getByRole("radio", {name: "Start afresh"}).check();
  await expect.poll(question).toContain("apply only to “Change as little as possible”");
  expect(await page.locator(".changes select:visible").count()).toBe(0);
});
