// Expected figures are small enough to work out on paper, or are the garment case's.

import {describe, expect, test} from "vitest";
import {drawn} from "./support/launch.js";
import {openExample} from "./support/projects.js";
import {textOf, useSite} from "./support/site.js";
import {dropFile, onPaper, openFile, press, saved} from "./support/workbench.js";

const visit = useSite();

async function paste(page, table, text) {
  const box = page.getByLabel(`Paste ${table}`);
  await box.fill(text);
  await page.locator(".intake", {has: box}).getByRole("button", {name: "Read"}).click();
}

async function openSaved(tool) {
  const page = await visit(`tools/${tool}.html`);
  await page.locator(".project-bar input[type=file]").setInputFiles(`test/fixtures/projects/${tool}-v1.json`);
  return page;
}

describe("the layout tool", () => {
  const moment = (page) => textOf(page.locator(".floor-moment strong"));
  const search = (page) => textOf(page.locator(".job-status"));

  test("opens a version 1 project, proves its best placement and adopts it", async () => {
    const page = await openSaved("layout");
    await expect.poll(moment(page)).toBe("950");
    await expect.poll(search(page)).toContain("Proven optimal: 650");
    await onPaper(page);
    expect(await textOf(page.locator("main"))()).toMatch(/saves 31\.58 % of the handling\. It is proven.* 950 650/);
    await page.emulateMedia({media: "screen"});
    await press(page, "Use this placement");
    await expect.poll(moment(page)).toBe("650");
    const {name, buffer} = await saved(page, "Save as CSV");
    expect([name, String(buffer)]).toEqual(["paint-shop-layout.csv", expect.stringContaining("Saw,East,East")]);
  });

  test("takes pasted tables, moves by keyboard and by drag, pins, and keeps it all over a reload", async () => {
    const page = await visit("tools/layout.html");
    await paste(page, "flows", "from,to,weight\n<b>A</b>,B,10\nB,C,1");
    await paste(page, "places", "place,x,y\nP,0,0\nQ,10,0\nR,30,0");
    await expect.poll(moment(page)).toBe("120");
    await page.getByRole("button", {name: "<b>A</b> at place P"}).press("ArrowRight");
    await expect.poll(moment(page)).toBe("130");
    await page.getByRole("button", {name: "C at place R"}).dragTo(page.getByRole("button", {name: "B at place P"}));
    await expect.poll(moment(page)).toBe("230");
    await page.getByRole("checkbox", {name: "C", exact: true}).check();
    await expect.poll(search(page)).toContain("Proven optimal: 210");
    await page.reload();
    await drawn(page);
    await expect.poll(search(page)).toContain("Proven optimal: 210");
    expect(await moment(page)()).toBe("230");
  });

  test("takes a distance matrix, brings it back from its workbook, and takes a plain table of departments", async () => {
    const page = await visit("tools/layout.html");
    await paste(page, "flows", "from,to,weight\nSaw,Paint,10\nPaint,Pack,1");
    // No three points in a plane have these distances.
    await paste(page, "places", ",Saw,Paint,Pack\nSaw,0,50,2\nPaint,50,0,3\nPack,2,3,0");
    await expect.poll(moment(page)).toBe("503");
    await expect.poll(search(page)).toContain("Proven optimal: 23");
    await press(page, "Use this placement");
    await expect.poll(moment(page)).toBe("23");
    await expect.poll(textOf(page.locator(".best-verdict"))).toContain("at least as good");
    const workbook = await saved(page, "Save as Excel");
    await press(page, "New project");
    await openFile(page, "Open a file", workbook);
    await page.locator(".floor-moment").waitFor();
    await expect.poll(moment(page)).toBe("23");
    await paste(page, "places", "Department,X,Y,Fixed\nSaw,0,0,yes\nPaint,30,0,\nPack,10,0,");
    await expect.poll(moment(page)).toBe("320");
    await expect.poll(search(page)).toContain("Proven optimal: 120");
  });

  test("names the row and the remedy of an unknown department and of too few places", async () => {
    const page = await openSaved("layout");
    await paste(page, "flows", "from,to,weight\nSaw,Paint,1\nPaint,Pakc,1");
    const alerts = textOf(page.getByRole("alert"));
    await expect.poll(alerts).toMatch(/Row 3: .* unknown department, Pakc\. Correct the name/);
    await paste(page, "places", "place,x,y\nP,0,0\nQ,1,0");
    await expect.poll(alerts).toMatch(/Row 3: .*3 departments but only 2 places\. Add 1 more place/);
  });

  test("claims no proof for a larger floor", async () => {
    const page = await visit("tools/layout.html");
    await openExample(page, "Garment sewing");
    await expect.poll(moment(page)).toBe("3,446,496");
    await expect.poll(search(page)).toMatch(/^Best found: [\d,]+, not proven/);
  });
});

describe("the capacity tool", () => {
  const prose = (page) => textOf(page.locator("main"));

  test("opens a version 1 project, and gives takt, operators and overtime in its currency", async () => {
    const page = await openSaved("capacity");
    // Coating makes 9,600 ÷ 25 + 9,600 ÷ 50; the other 72 orders take 20 hours, for 4 people at 10 × 1.5.
    await expect.poll(prose(page)).toContain("576 orders");
    for (const figure of ["14.81 min", "4 operators", "20 hours", "Rp 1,200.00", "Rp 1,460.00"])
      expect(await prose(page)()).toContain(figure);
    expect(await prose(page)()).toContain("loaded to 113 %. To meet the demand, add 1 machine at");
    const picture = String((await saved(page, "SVG")).buffer);
    expect(picture).toMatch(/Each stage’s load.*load beyond capacity/s);
    await onPaper(page);
    expect(await prose(page)()).toMatch(
      /^Capacity plan .* Can the plant make 648 orders .* Machines 3 4 .* Assumptions/
    );
    expect(await page.locator("main :is(input, button):visible").count()).toBe(0);
    await page.emulateMedia({media: "screen"});
    await page.getByRole("spinbutton", {name: "Demand"}).fill("576");
    await expect.poll(prose(page)).toContain("no overtime");
    const workbook = await saved(page, "Save as Excel");
    await press(page, "New project");
    await openFile(page, "Open a file", workbook);
    await expect.poll(prose(page)).toContain("Sharpen");
    await expect.poll(prose(page)).toContain("576 orders in regular hours, which meets the demand of 576");
  });

  test("gives a dropped file only to the table that it was dropped on", async () => {
    const page = await visit("tools/capacity.html");
    await dropFile(page.getByLabel("Paste manual elements"), "setup.csv", "stage,element,time\nLaminate,Wait,400");
    // Laminating takes (2 × 900 ÷ 75 + 400) × 1.1 = 466.4 of the 10,560 minutes.
    await expect.poll(textOf(page.locator("#results"))).toContain("22.64 orders");
    expect(await page.locator(".import-report").count()).toBe(1);
  });

  test("takes a pasted plant in place of the example, and names the row of a zero speed", async () => {
    const page = await visit("tools/capacity.html");
    await paste(page, "machines", "station,time,operators\nSew,30,2\nPress,12,1");
    await expect.poll(textOf(page.locator("#results"))).toMatch(/704 orders.*bottleneck is Sew/);
    await paste(page, "machines", "stage,time,speed\nSew,30,\nCoat,,0");
    await expect
      .poll(textOf(page.getByRole("alert")))
      .toMatch(/Row 3: machine 1 of Coat has a speed of 0\. Give a speed greater than 0/);
  });
});
