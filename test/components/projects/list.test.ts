import {expect, test} from "vitest";
import {duplicate, remove, rename, restore} from "../../../src/components/tools/shell/projects/list-actions.js";
import {writeAll} from "../../../src/components/tools/shell/projects/project-files.js";
import {BLANK, LAMP} from "../../../src/components/tools/time-study/examples.js";
import {FakeStorage} from "../../support/fake-storage.js";
import {fixture, openTab, tableOf, titlesIn} from "./support.js";

const paste = (tab, name, source = {}) =>
  tab.importTable("readings", {readings: tableOf(name), title: BLANK.title}, source);

test("an example is listed once it is changed, and a tool opens on the project that it last had open", () => {
  const storage = new FakeStorage();
  const tab = openTab(storage);
  expect([tab.state, titlesIn(tab)]).toEqual([LAMP, []]);
  tab.update({title: "First"});
  const first = tab.id;
  paste(tab, "Weld");
  tab.switchTo(first);
  tab.start(LAMP, {isExample: true});
  expect([openTab(storage).state.title, titlesIn(tab)]).toEqual(["First", ["First", "My study"]]);
});

test("a paste starts a project, but fills an empty one, and a correction stays with its import", () => {
  const tab = openTab(new FakeStorage());
  tab.start(BLANK, {isExample: true});
  tab.update({title: "Line 3"});
  paste(tab, "Weld");
  const source = {};
  for (const name of ["Paint", "Paint, corrected"]) paste(tab, name, source);
  paste(tab, "Pack");
  const contents = [tab, ...tab.others()].map(({state}) => `${state.title}: ${state.readings.rows}`);
  expect(contents.sort()).toEqual(["Line 3: Weld", "My study (2): Pack", "My study: Paint, corrected"]);
});

test("the work of version 1 is listed whole, its replaced slot too, and stays where it is until it changes", () => {
  const tools = ["balance", "time-study", "capacity", "layout"];
  const slots = Object.fromEntries(tools.map((tool) => [`taktbook:${tool}`, fixture(`${tool}-v1.json`)]));
  slots["taktbook:time-study:replaced"] = fixture("time-study-v1.json").replace(/"title": ?"/, "$&Older ");
  const storage = new FakeStorage(slots);
  const tab = openTab(storage);
  const {state} = JSON.parse(slots["taktbook:time-study"]);
  expect(tab.state).toMatchObject(state);
  expect(
    tab.shelf
      .entries()
      .map(({text}) => text)
      .sort()
  ).toEqual(Object.values(slots).sort());
  expect(Object.fromEntries(storage.items)).toMatchObject(slots);

  storage.quota = storage.used + 100;
  tab.update({title: "Changed"});
  expect([tab.shelf.hasUnsaved, openTab(storage).state.title, titlesIn(tab).length]).toEqual([false, "Changed", 5]);
});

test("two tabs that change different things in one project share it, and two that clash each keep theirs", () => {
  const storage = new FakeStorage();
  const one = openTab(storage);
  paste(one, "Weld");
  const other = openTab(storage);
  one.update({settings: {allowance: 15}});
  other.update({readings: tableOf("Weld", "Paint")});
  one.refresh();
  expect(one.state).toMatchObject({settings: {allowance: 15}, readings: tableOf("Weld", "Paint")});
  expect(titlesIn(one)).toEqual(["My study"]);

  one.update({readings: tableOf("One")});
  other.update({readings: tableOf("Other")});
  expect(other.message.text).toContain("this one is “My study (2)”");
  expect([other.state.readings, other.others()[0].state.readings]).toEqual([tableOf("Other"), tableOf("One")]);
});

test("a project of any tool is renamed, duplicated, deleted and brought back", () => {
  const tab = openTab(new FakeStorage({"taktbook:layout": fixture("layout-v1.json")}));
  const [{id}] = tab.shelf.entries();
  rename(tab, id, "Hall");
  duplicate(tab, id);
  const deleted = remove(tab, id);
  expect(titlesIn(tab)).toEqual(["Hall (2)"]);
  restore(tab, deleted);
  expect(JSON.parse(tab.shelf.get(id).text).state).toEqual({
    ...JSON.parse(fixture("layout-v1.json")).state,
    title: "Hall"
  });
});

test("the file of all projects brings them to another browser under the same ids, and only once", () => {
  const tab = openTab(new FakeStorage({"taktbook:project:bad": "{", "taktbook:layout": fixture("layout-v1.json")}));
  paste(tab, "Weld");
  const elsewhere = openTab(new FakeStorage());
  for (const _ of [1, 2]) elsewhere.open(writeAll(tab.shelf.entries()));
  const summary = ({shelf}) =>
    shelf
      .entries()
      .map(({id, text}) => [id, text.replace(/\s/g, "")])
      .sort();
  expect(summary(elsewhere)).toEqual(summary(tab));
  expect([elsewhere.id, elsewhere.message.text]).toEqual([
    tab.id,
    "Added 0 projects to your list. 3 more were there already."
  ]);
});

test("version 1 of the file of all projects opens", () => {
  const tab = openTab(new FakeStorage());
  tab.open(fixture("all-v1.json"));
  expect([titlesIn(tab), tab.id, tab.state.readings.rows]).toEqual([
    ["Bracket", "Hall"],
    "study1",
    [["Weld", "4", "6"]]
  ]);
});

test("a link that is opened twice gives one project, and a damaged one changes nothing", () => {
  const tab = openTab(new FakeStorage());
  for (const text of [fixture("time-study-v1.json"), fixture("time-study-v1.json"), "{}"]) tab.open(text, "link");
  expect([titlesIn(tab).length, tab.isListed]).toEqual([1, true]);
  expect(tab.message).toEqual({tone: "error", text: expect.stringContaining("The link was not opened")});
});

test.each([
  [{}, undefined],
  [{quota: 50_000}, "nearly-full"],
  [{quota: 0}, "full"],
  [{isBlocked: true}, "blocked"]
])("storage that is %o is known to be %s before anything is typed", (condition, trouble) => {
  const storage = Object.assign(new FakeStorage(), condition);
  expect([openTab(storage).shelf.trouble, storage.length]).toEqual([trouble, 0]);
});

test("what a full storage refused is stored as soon as a deletion makes room", () => {
  const storage = new FakeStorage({"taktbook:project:big": "x".repeat(300_000)});
  storage.quota = storage.used;
  const tab = openTab(storage);
  paste(tab, "Weld");
  expect(tab.shelf.hasUnsaved).toBe(true);
  remove(tab, "big");
  expect([tab.shelf.trouble, openTab(storage).state.readings]).toEqual([undefined, tableOf("Weld")]);
});
