// Marks that were once wrong, and marking when every answer is given at once. Expected values are worked by hand.
import {expect, test} from "vitest";
import {compactKey} from "../../lib/course/class-key.js";
import {exerciseOf} from "../../lib/course/exercise.js";
import {generateGivens} from "../../lib/course/generate/givens.js";
import {KINDS} from "../../lib/course/givens.js";
import {markParts} from "../../lib/course/mark.js";
import {partsOf} from "../../lib/course/model.js";
import {lineOf} from "../support/lines.js";
import {allowedStations, faultAt, problemsOf, total} from "./support.js";

const drawn = (kind, difficulty, seed) => exerciseOf(generateGivens({kind, difficulty, seed, rule: "rpw"}));
const statuses = (exercise, answers) => markParts(exercise, answers).map(({status}) => status);
const sorted = (ids) => ids.toSorted().join(" ");

test("a count must be exact", () => {
  const exercise = drawn("takt", "hard", 101);
  const faults = ["1,194", "1,197", "1197.0", "1195", "1193"].map(
    (answer) => faultAt(exercise, "output", answer)?.status
  );
  expect(faults).toEqual([undefined, "wrong", "wrong", "wrong", "wrong"]);
});

test("the sample size by Heizer and Render's formula is named, whole or not", () => {
  // s² = 2.5 and the mean is 20, so (2 s ÷ 1)² = 10, where N′ is 8.
  const exercise = exerciseOf({
    kind: "time-study",
    difficulty: "easy",
    readings: [18, 21, 20, 22, 19],
    rating: 1,
    allowance: 0.1,
    allowanceBasis: "job"
  });
  expect(["10", "9.6"].map((answer) => faultAt(exercise, "required", answer).slip)).toEqual([
    "sample-deviation",
    "sample-deviation"
  ]);
});

test("the explanation of a station is about the tasks that the student chose", () => {
  let departures = 0;
  for (const {exercise, givens} of [
    ...problemsOf("rule"),
    {
      exercise: drawn("rule", "hard", 101),
      givens: generateGivens({kind: "rule", difficulty: "hard", seed: 101, rule: "rpw"})
    }
  ]) {
    const [answers, placed] = [["0"], []];
    while (placed.length < givens.line.tasks.length) {
      const chosen = allowedStations(givens, placed).at(-1);
      departures += sorted(exercise.steps(answers)[answers.length].key.split(" ")) !== sorted(chosen);
      answers.push(chosen.join(" "));
      const {working} = exercise.steps(answers)[answers.length - 1];
      expect(sorted([...working.matchAll(/Task (\w) \([^)]*\) joins/g)].map(([, id]) => id))).toBe(sorted(chosen));
      expect(working).not.toContain("table order");
      placed.push(...chosen);
    }
  }
  expect(departures).toBeGreaterThan(20);
});

test("no question of beating the rule holds the first answer", () => {
  for (const {exercise} of problemsOf("beat-the-rule"))
    expect(
      exercise
        .steps()
        .map(({prompt}) => prompt)
        .join()
    ).not.toMatch(/\d/);
});

test("one slip costs one step", () => {
  const shifts = [{count: 1, length: 480, breaks: 60}];
  const takt = exerciseOf({kind: "takt", difficulty: "hard", period: "day", shifts, demand: 600, loads: [38, 50, 42]});
  // With the breaks left in: 28,800 s, a takt of 48, 3 stations, 576 units, and 24 units or 20 minutes short.
  const marks = markParts(takt, ["28800", "48", "3", "50", "576", "20"]);
  expect(marks.map(({status}) => status)).toEqual(["wrong", "carried", "carried", "right", "carried", "carried"]);
  expect(marks.flatMap(({slip}) => slip ?? [])).toEqual(["breaks-left-in"]);
  expect(statuses(takt, ["28800", "42", "", "x", "570"])).toEqual([
    "wrong",
    "right",
    "blank",
    "unclear",
    "wrong",
    "blank"
  ]);
  expect(total(markParts(takt, Array(6).fill("0")).map(({credit}) => credit))).toBe(0);
});

test("after a wrong station, the later ones and the efficiency are marked as the student had them", () => {
  const line = lineOf("A 6 | B 4 A | C 7 B | D 5 C");
  const exercise = exerciseOf({kind: "rule", line, cycleTime: 10, rule: "rpw"});
  // The first station closes early. B and C do not fit together, so the rest is right. 22 ÷ 40 is 55 %.
  const marks = markParts(exercise, ["3", "A | B | C | D", "55"]);
  expect(marks.map(({status, credit, slip}) => [status, credit, slip])).toEqual([
    ["right", 1, undefined],
    ["wrong", 0.75, "closed-early"],
    ["carried", 1, undefined]
  ]);
  expect(markParts(exercise, ["3", "A B | C"])[1].credit).toBeCloseTo(2 / 3);
});

test.each(KINDS)("answered all at once, every %s key earns full marks", (kind) => {
  for (const {exercise} of problemsOf(kind).slice(0, 21))
    expect(
      new Set(
        statuses(
          exercise,
          partsOf(exercise).map(({key}) => key)
        )
      )
    ).toEqual(new Set(["right"]));
});

/** Every balance that a key's text stands for, with its brackets multiplied out. */
function balancesIn(text) {
  const expand = (part) => {
    const [, before, choices, after] = /^(.*?)\[(.*?)\](.*)$/.exec(part) ?? [];
    return choices ? choices.split(" or ").flatMap((choice) => expand(before + choice + after)) : [part];
  };
  return text.split("; ").flatMap((part) => expand(part.replace(/^\(\w+\) /, "")));
}

test("the printed key has exactly the balances that some way of breaking ties gives, each with its efficiency", () => {
  let tied = 0;
  for (const {exercise, givens} of problemsOf("rule")) {
    const {line, cycleTime} = givens;
    const from = (placed) =>
      placed.length === line.tasks.length
        ? [[]]
        : [...new Set(allowedStations(givens, placed).map(sorted))].flatMap((ids) =>
            from([...placed, ...ids.split(" ")]).map((rest) => [ids, ...rest])
          );
    const all = from([]);
    const [, stations, efficiency] = compactKey(exercise);
    expect(balancesIn(stations).sort()).toEqual(all.map((each) => each.join(" | ")).sort());
    for (const {length} of all)
      expect(efficiency).toContain(
        `${Number(((100 * total(line.tasks.map(({time}) => time))) / (length * cycleTime)).toFixed(2))}`
      );
    tied += all.length > 1;
  }
  expect(tied).toBeGreaterThan(20);
});
