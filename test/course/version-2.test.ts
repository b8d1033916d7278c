// The kinds that version 2 added. Expected answers are worked here from the textbook formulas, or by trying everything.
import {createHash} from "node:crypto";
import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {givensOf, linkTo, recipeIn} from "../../lib/course/link.js";
import {afterOf, allowedStations, faultAt, problemsOf, timeOf, total} from "./support.js";

// Like version 1's, this fixture is never made again.
const released = JSON.parse(readFileSync("test/fixtures/course/version-2.json", "utf8"));
const secondsOf = ({shifts}) => 60 * total(shifts.map(({count, length, breaks}) => count * (length - breaks)));
const loadOf = (line, ids) => total(ids.map((id) => timeOf(line, id)));
const keepsArrows = (line, stations) => {
  const at = (id) => stations.findIndex((ids) => ids.includes(id));
  return line.tasks.every(({id, predecessors}) => predecessors.every((other) => at(other) <= at(id)));
};

test.each(Object.keys(released.digests))("the %s problems and links are those released", (kind) => {
  const all = JSON.stringify(problemsOf(kind, 63).map(({givens}) => givens));
  expect(createHash("sha256").update(all).digest("hex")).toBe(released.digests[kind]);
  const [link, givens] = Object.entries(released.links).find(([, each]) => each.kind === kind);
  const recipe = recipeIn(new URL(link, "http://localhost/"));
  expect([givensOf(recipe), linkTo(recipe)]).toEqual([givens, link]);
});

test("a takt that is not whole is rounded down, although the next second is nearer", () => {
  for (const {givens, exercise} of problemsOf("uneven-takt")) {
    const takt = secondsOf(givens) / givens.demand;
    expect([faultAt(exercise, "cycle", Math.floor(takt)), faultAt(exercise, "cycle", Math.round(takt)).slip]).toEqual([
      undefined,
      "count-rounded"
    ]);
    if (givens.difficulty === "hard")
      expect(
        faultAt(exercise, "short", givens.demand - Math.floor(secondsOf(givens) / Math.ceil(takt)))
      ).toBeUndefined();
  }
});

test("the first readings are too few, and all of them are enough", () => {
  const required = (x) =>
    ((40 * Math.sqrt(x.length * total(x.map((each) => each ** 2)) - total(x) ** 2)) / total(x)) ** 2;
  for (const {givens, exercise} of problemsOf("few-readings")) {
    const {readings, further} = givens;
    const more = Math.ceil(required(readings)) - readings.length;
    expect([more > 0, faultAt(exercise, "more", more)]).toEqual([true, undefined]);
    expect(faultAt(exercise, "more", more + readings.length).slip).toBe("readings-in-hand");
    expect(required([...readings, ...further])).toBeLessThan(readings.length + further.length);
  }
});

test("a diagram's arrows are what is left of the table's facts when the implied ones are struck out", () => {
  for (const {givens, exercise} of problemsOf("diagram")) {
    const said = {
      tasks: givens.line.tasks.map(({id}) => ({
        id,
        predecessors: givens.facts.flatMap(([a, b]) => (b === id ? a : []))
      }))
    };
    for (const {id, predecessors} of said.tasks.filter((task) => task.predecessors.length > 0)) {
      const direct = predecessors.filter((a) => !predecessors.some((b) => afterOf(said, a).includes(b)));
      expect(faultAt(exercise, `arrows-to-${id}`, direct.join(" "))).toBeUndefined();
      if (direct.length < predecessors.length)
        expect(faultAt(exercise, `arrows-to-${id}`, predecessors.join(" ")).slip).toBe("implied-arrow");
    }
  }
});

test("just one move is right: the allowed one that leaves the two stations most even", () => {
  for (const {givens, exercise} of problemsOf("trades")) {
    const {line, stations} = givens;
    const [light, , busy] = stations.toSorted((a, b) => loadOf(line, a) - loadOf(line, b));
    const moves = busy
      .flatMap((out) => [[out], ...light.map((back) => [out, back])])
      .map((ids) => {
        const swapped = (own, arriving) => [...own.filter((id) => !ids.includes(id)), ...arriving];
        const after = stations.map((own) =>
          own === busy ? swapped(own, ids.slice(1)) : own === light ? swapped(own, [ids[0]]) : own
        );
        const peak = Math.max(...[busy, light].map((own) => loadOf(line, after[stations.indexOf(own)])));
        return {ids, peak: keepsArrows(line, after) ? peak : Infinity};
      });
    const least = Math.min(...moves.map(({peak}) => peak));
    expect(least).toBeLessThan(loadOf(line, busy));
    expect(moves.filter(({ids}) => !faultAt(exercise, "move", ids.join(" ")))).toEqual(
      moves.filter(({peak}) => peak === least)
    );
  }
});

test("the shortest cycle is that of trying every station for every task", () => {
  for (const {givens, exercise} of problemsOf("shortest-cycle").filter(
    ({recipe}) => recipe.difficulty !== "hard" || recipe.seed < 20
  )) {
    const {line, stations} = givens;
    const shortest = (at) => {
      const task = line.tasks[at.length];
      if (!task)
        return Math.max(
          ...at.map((station) => total(line.tasks.map(({time}, index) => (at[index] === station ? time : 0))))
        );
      const first = Math.max(0, ...task.predecessors.map((id) => at[id.charCodeAt(0) - 65]));
      return Math.min(...Array.from({length: stations - first}, (_, later) => shortest([...at, first + later])));
    };
    const key = exercise
      .steps()[1]
      .key.split(" | ")
      .map((station) => station.split(" "));
    expect([keepsArrows(line, key), Math.max(...key.map((ids) => loadOf(line, ids)))]).toEqual([true, shortest([])]);
  }
});

test("a whole line's key follows the rule on standard times worked by hand", () => {
  for (const {givens, exercise} of problemsOf("whole-line")) {
    const tasks = givens.elements.map(({readings, rating, ...task}) => ({
      ...task,
      time: Math.round((total(readings) / readings.length) * rating * (1 + givens.allowance))
    }));
    const setting = {line: {tasks}, cycleTime: secondsOf(givens) / givens.demand, rule: givens.rule};
    const steps = exercise.steps();
    expect(steps.slice(0, tasks.length).map(({key}) => Number(key))).toEqual(tasks.map(({time}) => time));
    const stations = steps.filter(({form}) => form === "tasks").map(({key}) => key.split(" "));
    for (const [index, ids] of stations.entries())
      expect(allowedStations(setting, stations.slice(0, index).flat())).toContainEqual(ids);
  }
});
