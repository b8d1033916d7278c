// A lecturer and two students, each in a browser of their own. Answers are worked from the problems as shown.
import {readFileSync} from "node:fs";
import {strFromU8, unzipSync} from "fflate";
import {expect, test} from "vitest";
import {drawn, PHONE} from "./support/launch.js";
import {textOf, useSite} from "./support/site.js";

const visit = useSite();
const PAGE = "course/assignments.html";
const press = (page, name) => page.getByRole("button", {name, exact: true}).click();
const prose = (page) => textOf(page.locator("main"));

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path());
}

/** Works the easy takt problem. A `breakShare` of 0 leaves the breaks in. */
async function sit(page, number, name, breakShare) {
  await page.getByLabel("Student number").fill(number);
  await page.getByLabel("Name", {exact: true}).fill(name);
  await press(page, "Start");
  const text = await prose(page)();
  const [length, breaks, demand] = /of (\d+) minutes \(including (\d+) .* wants ([\d,]+)/
    .exec(text)
    .slice(1)
    .map((each) => Number(each.replace(",", "")));
  const work = /Load \(s\) ([\d ]+)/
    .exec(text)[1]
    .split(" ")
    .reduce((total, load) => total + Number(load), 0);
  const seconds = 60 * (length - breakShare * breaks);
  for (const [part, answer] of [seconds, (seconds / demand).toFixed(3), Math.ceil((work * demand) / seconds)].entries())
    await page.locator(".answer input").nth(part).fill(`${answer}`);
  return text.match(/In a day.*Load \(s\) [\d ]+/)[0];
}

test("an assignment is set, sat through a reload, handed in and marked", async () => {
  const lecturer = await visit(PAGE);
  await press(lecturer, "Create the link");
  expect(await textOf(lecturer.getByRole("alert"))()).toContain("no title");
  await lecturer.getByLabel("Title").fill("Week <b>1</b>");
  await lecturer.getByLabel("Difficulty").first().selectOption("easy");
  await lecturer.getByLabel("Points").first().fill("9");
  await press(lecturer, "Create the link");
  const link = await lecturer.getByLabel("The link for your students").inputValue();
  const markingLink = await lecturer.getByLabel("The marking link, for you alone").inputValue();

  const student = await visit(link, {...PHONE, permissions: ["clipboard-read", "clipboard-write"]});
  const first = await sit(student, "101", "=1+1", 1);
  await student.reload();
  await drawn(student);
  expect(await prose(student)()).toMatch(/^Week <b>1<\/b> .* answered 3 of 6 parts/);
  expect(await student.getByRole("button", {name: /Hint|Check|solution/}).count()).toBe(0);
  const file = await saved(student, "Save the hand-in file");
  await press(student, "Change");
  expect(await sit(student, "102", "<img src=x>", 0)).not.toBe(first);
  await press(student, "Copy it as a code");
  const code = await student.evaluate(() => navigator.clipboard.readText());

  // The students' link does not open the marking, but the marking link does, in any browser.
  const upload = (page) =>
    page.locator(".drop-zone input").setInputFiles(
      [file, file, file.subarray(0, -40)].map((buffer, index) => ({
        name: `${index}.txt`,
        mimeType: "text/plain",
        buffer
      }))
    );
  await student.goto(link.replace(/\?.*/, ""));
  await drawn(student);
  await upload(student);
  await expect.poll(prose(student)).toContain("not set in this browser");
  expect(await student.locator(".marks").count()).toBe(0);
  await student.getByLabel("A marking link").fill(markingLink);
  await press(student, "Open it");
  expect(await student.locator(".marks").count()).toBe(1);

  await lecturer.getByLabel("Roster").fill("101\n102\n103");
  await lecturer.getByLabel("Or paste the codes").fill(code);
  await upload(lecturer);
  await expect
    .poll(textOf(lecturer.getByRole("group", {name: "Marks by student"}).locator("tbody")))
    .toBe("101 =1+1 9 0 9 2 hand-ins, with the same answers. 102 <img src=x> 6 0 6 ");
  await press(lecturer, "102");
  expect(await prose(lecturer)()).toMatch(
    /2.txt was not marked.*Right, after an earlier slip.*Nothing handed in 103.*Breaks counted as working time 1/
  );
  const parts = Object.values(unzipSync(await saved(lecturer, "Save the workbook")))
    .map((part) => strFromU8(part))
    .join();
  expect([parts.includes("=1+1"), parts.includes("<f>")]).toEqual([true, false]);

  const marks = textOf(lecturer.getByRole("group", {name: "Marks by student"}).locator("tbody"));
  await lecturer.reload();
  await drawn(lecturer);
  expect(await marks()).toMatch(/^101 =1\+1 9 0 9 2 hand-ins.* 102 /);
  await press(lecturer, "Remove the files");
  await lecturer.reload();
  await drawn(lecturer);
  expect(await marks()).toMatch(/^102 /);

  await lecturer.getByText("On paper, or in Moodle").click();
  expect((await saved(lecturer, "Save the sheets")).toString()).toContain(first.match(/wants [\d,]+/)[0]);
  expect((await saved(lecturer, "Save the key")).toString()).toMatch(/Key to Week &lt;b.*, 3 points/s);
  const [, diagram] = /encoding="base64">([^<]+)/.exec((await saved(lecturer, "Save as Moodle XML")).toString());
  expect(Buffer.from(diagram, "base64").toString()).toMatch(/^<svg .*Precedence diagram of 9 tasks/s);
});
