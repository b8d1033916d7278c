// The list of projects in a real browser. The long random walks are in test/components/projects.
import {readFileSync} from "node:fs";
import {AxeBuilder} from "@axe-core/playwright";
import fc from "fast-check";
import {expect, test} from "vitest";
import {toFragment} from "../../src/components/ui/links/link.js";
import {drawn} from "./support/launch.js";
import {listedTitles, openExample, openProject} from "./support/projects.js";
import {textOf, useSite} from "./support/site.js";
import {gridCell, openFile, paste, press, saved} from "./support/workbench.js";

const visit = useSite();
const PAGE = "tools/capacity.html";
const fixture = (name) => readFileSync(new URL(`../fixtures/projects/${name}`, import.meta.url), "utf8").trim();
const title = (page) => () => page.getByLabel("Project name").inputValue();
const firstStage = (page) => textOf(gridCell(page, 2, 0).first());
const linkTo = (stage) => {
  const project = JSON.parse(fixture("capacity-v1.json"));
  const machines = {header: ["stage", "time"], rows: [[stage, "5"]]};
  return toFragment(JSON.stringify({...project, state: {...project.state, title: stage, machines}}));
};

async function pastePlant(page, stage) {
  await page.getByLabel("Paste machines").focus();
  await paste(page, `stage,time\n${stage},5`);
  await expect.poll(firstStage(page)).toBe(stage);
}

async function reload(page) {
  await page.reload();
  await drawn(page);
}

test("work of version 1 is in the list, to rename, duplicate, delete, bring back, save and open in its own tool", async () => {
  const later = '{"format":"taktbook","tool":"capacity","version":99,"state":{"title":"Later"}}';
  const slots = {
    "taktbook:capacity": fixture("capacity-v1.json"),
    "taktbook:capacity:replaced": later,
    "taktbook:layout": fixture("layout-v1.json")
  };
  const store = (items) => localStorage.length === 0 && Object.assign(localStorage, items);
  const page = await visit(PAGE, {beforeLoad: (opened) => opened.addInitScript(store, slots)});
  const own = JSON.parse(slots["taktbook:capacity"]).state.title;
  expect(await title(page)()).toBe(own);
  expect(await textOf(page.locator(".project-bar"))()).toContain("later version");
  expect(String((await saved(page, "Download the old work")).buffer)).toBe(later);

  await press(page, "Projects");
  expect((await new AxeBuilder({page}).include("dialog[open]").analyze()).violations).toEqual([]);
  await press(page, `Rename ${own}`);
  await page.keyboard.type("<b>Plant</b>\n");
  for (const action of ["Duplicate <b>Plant</b>", "Delete <b>Plant</b>"]) await press(page, action);
  expect(await title(page)()).toBe("<b>Plant</b> (2)");
  await press(page, "Undo delete");
  const all = JSON.parse((await saved(page, "Save all to one file")).buffer);
  const titles = all.projects.map(({project}) => project.state.title).sort();
  expect(titles).toEqual(["<b>Plant</b>", "<b>Plant</b> (2)", "Later", "Paint shop"]);
  await page.keyboard.press("Escape");

  await openFile(page, "Open project", {name: "x.json", mimeType: "text/plain", buffer: Buffer.from("{")});
  await expect.poll(textOf(page.getByRole("alert"))).toContain("not a Taktbook project");
  await page.goto(page.url() + linkTo("Cut").slice(0, 60));
  await expect.poll(textOf(page.getByRole("alert"))).toContain("cut short");
  await openProject(page, "Paint shop");
  await page.waitForURL(/layout/);
  await drawn(page);
  await expect.poll(textOf(page.locator(".floor-moment strong"))).toBe("950");
});

test("after a seeded walk through two tabs, every plant that was entered opens from the list", async () => {
  const first = await visit(PAGE);
  const second = await first.context().newPage();
  await second.goto(first.url());
  await drawn(second);
  const entered = [];
  const name = async (page, stage) => {
    await page.getByLabel("Project name").fill(stage);
    entered.push(stage);
  };
  const actions = {
    paste: (page, stage) => pastePlant(page, stage).then(() => name(page, stage)),
    async link(page, stage) {
      await page.evaluate((fragment) => location.assign(fragment), linkTo(stage));
      await expect.poll(title(page)).toBe(stage);
      entered.push(stage);
    },
    example: (page) => openExample(page, "Assembly line"),
    async reload(page) {
      const before = await title(page)();
      await reload(page);
      expect(await title(page)()).toBe(before);
    }
  };
  const steps = ["paste", "paste", "paste", "link", "link", "example", "example", "reload", "reload"];
  const [order] = fc.sample(fc.shuffledSubarray(steps, {minLength: steps.length}), {seed: 16, numRuns: 1});
  for (const [index, action] of order.entries()) {
    const page = index % 2 === 0 ? first : second;
    await page.bringToFront();
    await actions[action](page, `Stage ${index}`);
  }

  await first.bringToFront();
  expect((await listedTitles(first)).sort()).toEqual(entered);
  for (const stage of entered) {
    await openProject(first, stage);
    await expect.poll(firstStage(first)).toBe(stage);
  }
  await second.bringToFront();
  await openProject(second, entered.at(-1));
  await second.getByRole("spinbutton", {name: "Demand"}).fill("77");
  await expect.poll(() => first.getByRole("spinbutton", {name: "Demand"}).inputValue()).toBe("77");
});

test("blocked storage is announced at once, and a link then costs no work", async () => {
  const block = () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("", "SecurityError");
      }
    });
  const page = await visit(PAGE, {beforeLoad: (opened) => opened.addInitScript(block)});
  expect(await textOf(page.locator(".project-bar"))()).toContain("does not let the page store");
  await pastePlant(page, "Sew");
  await page.goto(page.url() + linkTo("Cut"));
  await expect.poll(firstStage(page)).toBe("Cut");
  expect(page.url()).toContain("#project=");
  expect(String((await saved(page, "Save it as a file")).buffer)).toMatch(/"Cut".*"Sew"/);
  await openProject(page, "My plant");
  await expect.poll(firstStage(page)).toBe("Sew");
});
