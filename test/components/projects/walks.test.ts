// Random walks of a user with two tabs. Everything that is typed holds a mark of its own, and the walk keeps its own
// list of the marks that were entered and not deleted. Each must still be in some project.

import fc from "fast-check";
import {expect, test} from "vitest";
import {duplicate, remove, rename, restore} from "../../../src/components/tools/shell/projects/list-actions.js";
import {writeAll} from "../../../src/components/tools/shell/projects/project-files.js";
import {BLANK, LAMP} from "../../../src/components/tools/time-study/examples.js";
import {writeProject} from "../../../src/components/ui/links/project-format.js";
import {FakeStorage} from "../../support/fake-storage.js";
import {tries} from "../../support/seeds.js";
import {openTab, tableOf} from "./support.js";

const marksIn = (text) => text.match(/<\d+>/g) ?? [];
const fileOf = (mark) => writeProject({tool: "time-study", version: 1}, {...BLANK, readings: tableOf(mark)});

class Walk {
  storage = new FakeStorage({"taktbook:time-study": fileOf("<0>"), "taktbook:time-study:replaced": fileOf("<1>")});
  entered = new Set(["<0>", "<1>"]);
  marks = 2;
  tabs;

  constructor(isBlocked) {
    this.storage.isBlocked = isBlocked;
    if (isBlocked) this.entered.clear();
    this.tabs = [openTab(this.storage), openTab(this.storage)];
  }

  mark() {
    const mark = `<${this.marks++}>`;
    this.entered.add(mark);
    return mark;
  }

  /** A page with unsaved work asks before it is left. The user saves the file that it offers, and opens that again. */
  reload(index) {
    const {shelf} = this.tabs[index];
    if (shelf.hasUnsaved) expect(shelf.trouble).toMatch(/^(full|blocked)$/);
    const file = shelf.hasUnsaved && writeAll(shelf.entries());
    this.tabs[index] = openTab(this.storage);
    if (file) this.tabs[index].open(file);
  }
}

const pick = ({shelf}, number) => shelf.entries()[number % shelf.entries().length] ?? {id: "none", text: ""};

// A tab hears of the other's changes only at `listen`, so most edits are made without knowing of them.
const ACTIONS = {
  type: (walk, tab) =>
    tab.update({readings: {...tab.state.readings, rows: [...tab.state.readings.rows, [walk.mark()]]}}),
  set: (walk, tab) => tab.update({settings: {...tab.state.settings, [`note ${walk.marks}`]: walk.mark()}}),
  paste: (walk, tab) => tab.importTable("readings", {readings: tableOf(walk.mark()), title: BLANK.title}, {}),
  correct(walk, tab) {
    const [source, readings] = [{}, tableOf(walk.mark())];
    tab.importTable("readings", {readings}, source);
    tab.importTable("readings", {readings: {...readings, roles: ["name"]}}, source);
  },
  example: (_, tab, number) => tab.start(number % 2 ? LAMP : BLANK, {isExample: true}),
  link: (walk, tab) => tab.open(fileOf(walk.mark()), "link"),
  badFile: (_, tab) => tab.open("{"),
  choose: (_, tab, number) => tab.switchTo(pick(tab, number).id),
  rename: (_, tab, number) => rename(tab, pick(tab, number).id, `Name ${number}`),
  duplicate: (_, tab, number) => duplicate(tab, pick(tab, number).id),
  delete(walk, tab, number) {
    const {id, text} = pick(tab, number);
    remove(tab, id);
    for (const mark of marksIn(text)) walk.entered.delete(mark);
  },
  deleteAndUndo(_, tab, number) {
    const deleted = remove(tab, pick(tab, number).id);
    if (deleted) restore(tab, deleted);
  },
  listen: (_, tab) => tab.refresh(),
  reload: (walk, tab) => walk.reload(walk.tabs.indexOf(tab)),
  fill: ({storage}, _, number) => (storage.quota = storage.used + (number % 3) * 300),
  free: ({storage}) => (storage.quota = Infinity)
};

const step = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS), "type", "type", "set"), fc.nat(1), fc.nat(20));

test.each([
  ["working or full", false, 250],
  ["blocked", true, 25]
])("with storage %s, whatever was entered and not deleted can still be reached", (_, isBlocked, numRuns) => {
  fc.assert(
    fc.property(fc.array(step, {minLength: 10, maxLength: 40}), (steps) => {
      const walk = new Walk(isBlocked);
      const lostFrom = (texts) => [...walk.entered].filter((mark) => !texts.some((text) => text.includes(mark)));
      for (const [action, tab, number] of steps) {
        ACTIONS[action](walk, walk.tabs[tab], number);
        expect(lostFrom(walk.tabs.flatMap(({shelf}) => shelf.entries().map(({text}) => text)))).toEqual([]);
      }
      if (isBlocked) return;
      walk.storage.quota = Infinity;
      for (const tab of walk.tabs) tab.refresh();
      const later = openTab(walk.storage);
      expect(lostFrom(later.shelf.entries().map(({id}) => (later.switchTo(id) ? later.text : "")))).toEqual([]);
    }),
    {seed: 16, numRuns: tries(numRuns)}
  );
});
