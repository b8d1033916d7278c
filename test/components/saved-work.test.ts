import {readFileSync} from "node:fs";
import * as v from "valibot";
import {expect, test} from "vitest";
import {BALANCE_FORMAT} from "../../src/components/tools/balance/state.js";
import {CAPACITY_FORMAT} from "../../src/components/tools/capacity/state.js";
import {LAYOUT_FORMAT} from "../../src/components/tools/layout/state.js";
import {STUDY_FORMAT} from "../../src/components/tools/time-study/state.js";
import {stateOfLine} from "../../src/components/ui/links/handed-line.js";
import {fromFragment, toFragment} from "../../src/components/ui/links/link.js";
import {readProject, writeProject} from "../../src/components/ui/links/project-format.js";
import {lineOf} from "../support/lines.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/projects/${name}`, import.meta.url), "utf8").trim();

// The link was packed by Python's zlib.
test("a version 1 file and link open whole", () => {
  const {state} = JSON.parse(fixture("balance-v1.json"));
  expect(readProject(BALANCE_FORMAT, fixture("balance-v1.json"))).toEqual(state);
  expect(readProject(BALANCE_FORMAT, fromFragment(fixture("balance-v1.link")))).toEqual(state);
});

test.each([STUDY_FORMAT, CAPACITY_FORMAT, LAYOUT_FORMAT])(
  "every version of the $tool tool's project opens whole",
  (format) => {
    for (let version = 1; version <= format.version; version++) {
      const text = fixture(`${format.tool}-v${version}.json`);
      expect(readProject(format, text)).toMatchObject(JSON.parse(text).state);
    }
  }
);

test("a line that another page hands over arrives with its cycle time", () => {
  const state = readProject(
    BALANCE_FORMAT,
    writeProject(BALANCE_FORMAT, stateOfLine({title: "T", line: lineOf("A 5 | B 4 A"), cycleTime: 9}))
  );
  expect([state.tasks.rows, state.settings.cycle]).toEqual([
    [
      ["A", "5", ""],
      ["B", "4", "A"]
    ],
    "9"
  ]);
});

test("an older state passes through each upgrade", () => {
  const format = {
    tool: "t",
    version: 3,
    schema: v.array(v.number()),
    upgrades: {1: (state) => [...state, 2], 2: (state) => [...state, 3]}
  };
  expect(readProject(format, writeProject({tool: "t", version: 1}, [1]))).toEqual([1, 2, 3]);
});

test.each([
  ['"version":1', '"version":99', /later version/],
  ['"tool":"balance"', '"tool":"layout"', /layout tool/],
  ['"pins":["2"]', '"pins":2', /damaged at “pins”/]
])("a project with %s changed to %s is refused", (from, to, message) => {
  expect(() => readProject(BALANCE_FORMAT, fixture("balance-v1.json").replace(from, to))).toThrow(message);
});

test("a link that is cut anywhere, or unpacks past the limit, is refused", () => {
  const link = fixture("balance-v1.link");
  for (let end = 9; end < link.length - 2; end++)
    expect(() => readProject(BALANCE_FORMAT, fromFragment(link.slice(0, end)))).toThrow(/cut short|damaged/);
  expect(() => fromFragment(toFragment(" ".repeat(11 * 2 ** 20)))).toThrow(/more than a project may/);
});
