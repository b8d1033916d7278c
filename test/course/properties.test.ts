import {createHash} from "node:crypto";
import {describe, expect, test} from "vitest";
import {randomInteger, seededRandom, shuffled} from "../../lib/common/random.js";
import {KINDS} from "../../lib/course/givens.js";
import {markAnswers} from "../../lib/course/mark.js";
import {tries} from "../support/seeds.js";
import {afterOf, allowedStations, faultAt, nextOf, problemsOf, released, timeOf, total, weightOf} from "./support.js";

const sorted = (ids) => ids.toSorted().join(" ");
const workOf = (line) => total(line.tasks.map((task) => task.time));

test.each(KINDS)("every %s exercise earns full marks from its own key, and none from a spoilt one", (kind) => {
  for (const {exercise, recipe} of problemsOf(kind)) {
    const steps = exercise.steps();
    const key = steps.map((step) => step.key);
    expect(markAnswers(exercise, key).right, JSON.stringify(recipe)).toBe(steps.length);
    expect(steps.flatMap(({hint, working, prompt}) => [hint, working, prompt]).join()).not.toMatch(
      /NaN|undefined|Infinity/
    );
    const spoilt = recipe.seed % steps.length;
    const answer =
      steps[spoilt].form === "number" ? `${Number(key[spoilt].replaceAll(",", "")) * 1.5 + 2}` : key[spoilt].slice(2);
    const marking = markAnswers(exercise, key.with(spoilt, answer));
    expect([marking.right, marking.fault.message !== ""], JSON.stringify(recipe)).toEqual([spoilt, true]);
  }
});

test.each(Object.keys(released.digests))("the first 300 %s problems are those released", (kind) => {
  const all = JSON.stringify(problemsOf(kind, 300).map(({givens}) => givens));
  expect(createHash("sha256").update(all).digest("hex")).toBe(released.digests[kind]);
});

test("generated lines have whole times and no arrow that others imply", () => {
  for (const {givens} of ["weights", "rule", "indicators", "beat-the-rule"].flatMap((kind) => problemsOf(kind))) {
    const {line} = givens;
    expect(line.tasks.every(({time}) => Number.isInteger(time) && time >= 2)).toBe(true);
    const implied = line.tasks.filter(({predecessors}) =>
      predecessors.some((a) => predecessors.some((b) => afterOf(line, a).includes(b)))
    );
    expect(implied).toEqual([]);
  }
});

describe("answers worked by hand are right, and each named slip is diagnosed wherever it changes the answer", () => {
  /** Counts how often the slip mattered, so that a test cannot pass on cases where it never does. */
  function diagnoser(slip) {
    const check = (exercise, id, right, slipped) => {
      expect(faultAt(exercise, id, right.toFixed(2))).toBeUndefined();
      if (slipped.toFixed(2) === right.toFixed(2)) return;
      check.times++;
      expect(faultAt(exercise, id, slipped.toFixed(2))?.slip, `${id}: ${slipped} for ${right}`).toBe(slip);
    };
    check.times = 0;
    return check;
  }

  test("a weight along the longest path, and a follower counted twice", () => {
    const [path, twice] = [diagnoser("longest-path"), diagnoser("follower-twice")];
    for (const {exercise, givens} of problemsOf("weights")) {
      const {line} = givens;
      const longest = (id) => timeOf(line, id) + Math.max(0, ...nextOf(line, id).map(longest));
      const everyPath = (id) => timeOf(line, id) + total(nextOf(line, id).map(everyPath));
      for (const {id, time} of line.tasks) {
        path(exercise, id, weightOf(line, id), longest(id));
        twice(exercise, id, weightOf(line, id), everyPath(id));
        twice(exercise, id, weightOf(line, id), time + total(nextOf(line, id).map((next) => weightOf(line, next))));
      }
    }
    expect(Math.min(path.times, twice.times)).toBeGreaterThanOrEqual(tries(300));
  });

  test("stations rounded down", () => {
    const check = diagnoser("rounded-down");
    const rounded = (exercise, ratio) => check(exercise, "fewest", Math.ceil(ratio), Math.floor(ratio));
    for (const {exercise, givens} of ["rule", "beat-the-rule"].flatMap((kind) => problemsOf(kind)))
      rounded(exercise, workOf(givens.line) / givens.cycleTime);
    for (const {exercise, givens} of problemsOf("takt")) {
      const takt =
        (60 * total(givens.shifts.map(({count, length, breaks}) => count * (length - breaks)))) / givens.demand;
      expect([Number.isInteger(takt), faultAt(exercise, "takt", takt)]).toEqual([true, undefined]);
      rounded(exercise, total(givens.loads) / takt);
    }
    expect(check.times).toBeGreaterThan(tries(800));
  });

  test("N′ not squared, and the other allowance convention", () => {
    const [squared, allowed] = [diagnoser("not-squared"), diagnoser("other-allowance")];
    const ADJUSTMENTS = {
      skill: {B1: 0.11, B2: 0.08, C1: 0.06},
      effort: {B2: 0.08, C1: 0.05, C2: 0.02},
      conditions: {C: 0.02, D: 0, E: -0.03},
      consistency: {B: 0.03, C: 0.01, E: -0.02}
    };
    for (const {exercise, givens} of problemsOf("time-study")) {
      const {readings, rating, allowance, allowanceBasis, difficulty} = givens;
      const kept = difficulty === "hard" ? readings.filter((x) => x < Math.max(...readings)) : readings;
      const root = (40 * Math.sqrt(kept.length * total(kept.map((x) => x * x)) - total(kept) ** 2)) / total(kept);
      squared(exercise, "required", root ** 2, root);
      const factor =
        difficulty === "hard"
          ? 1 + total(Object.entries(rating).map(([name, grade]) => ADJUSTMENTS[name][grade]))
          : rating;
      const normal = (total(kept) / kept.length) * factor;
      const [job, day] = [normal * (1 + allowance), normal / (1 - allowance)];
      allowed(exercise, "standard", ...(allowanceBasis === "job" ? [job, day] : [day, job]));
    }
    expect([squared.times, allowed.times]).toEqual([tries(300), tries(300)]);
  });

  test("a station closed too early", () => {
    let times = 0;
    for (const {exercise, givens} of problemsOf("rule")) {
      const placed = [];
      for (const step of exercise.steps().filter(({form}) => form === "tasks")) {
        const allowed = allowedStations(givens, placed).map(sorted);
        for (const closed of allowedStations(givens, placed, true).filter((ids) => !allowed.includes(sorted(ids)))) {
          times++;
          expect(step.mark(closed.join(" ")).slip).toBe("closed-early");
        }
        placed.push(...step.key.split(" "));
      }
    }
    expect(times).toBeGreaterThan(tries(150));
  });

  test("the other basis of an indicator, and the other measure of distance", () => {
    const [basis, measure] = [diagnoser("other-basis"), diagnoser("other-distance")];
    for (const {exercise, givens} of problemsOf("indicators")) {
      const loads = givens.balance.map(({tasks}) => total(tasks.map((id) => timeOf(givens.line, id))));
      const bases = [givens.cycleTime, Math.max(...loads)];
      basis(exercise, "efficiency", ...bases.map((base) => (100 * total(loads)) / (loads.length * base)));
      basis(
        exercise,
        "smoothness",
        ...bases.toReversed().map((base) => Math.hypot(...loads.map((load) => base - load)))
      );
    }
    for (const {exercise, givens} of problemsOf("moment")) {
      const at = (name) => givens.places.find(({department}) => department === name);
      const moment = (length) =>
        total(givens.flows.map(({from, to, weight}) => weight * length(at(from).x - at(to).x, at(from).y - at(to).y)));
      const both = [moment(Math.hypot), moment((x, y) => Math.abs(x) + Math.abs(y))];
      measure(exercise, "total", ...(givens.distance === "euclidean" ? both : both.toReversed()));
    }
    expect([basis.times, measure.times]).toEqual([tries(600), tries(300)]);
  });
});

test("a station is right exactly when the rule allows it, however ties were broken and the tasks are written", () => {
  let departures = 0;
  for (const {exercise, givens, recipe} of problemsOf("rule")) {
    const random = seededRandom(recipe.seed);
    const answers = [`${Math.ceil(workOf(givens.line) / givens.cycleTime)}`];
    const placed = [];
    while (placed.length < givens.line.tasks.length) {
      const step = exercise.steps(answers)[answers.length];
      const allowed = allowedStations(givens, placed);
      const chosen = allowed[randomInteger(random, 0, allowed.length - 1)];
      const left = shuffled(
        random,
        givens.line.tasks.map(({id}) => id).filter((id) => !placed.includes(id))
      );
      for (const guess of [...allowed, left.slice(0, 2), [...new Set([...chosen.slice(0, -1), left[0]])]]) {
        const isAllowed = allowed.map(sorted).includes(sorted(guess));
        expect(step.mark(shuffled(random, guess).join(" ")).status).toBe(isAllowed ? "right" : "wrong");
      }
      if (sorted(chosen) !== sorted(step.key.split(" "))) departures++;
      answers.push(sorted(chosen));
      placed.push(...chosen);
    }
    answers.push(((100 * workOf(givens.line)) / ((answers.length - 1) * givens.cycleTime)).toFixed(1));
    expect(markAnswers(exercise, answers).right).toBe(answers.length);
  }
  expect(departures).toBeGreaterThan(tries(30));
});

test("a beat-the-rule key is feasible by hand, and has fewer stations than a balance that the rule allows", () => {
  for (const {exercise, givens} of problemsOf("beat-the-rule")) {
    const {line, cycleTime} = givens;
    const better = exercise
      .steps()
      .at(-1)
      .key.split(" | ")
      .map((station) => station.split(" "));
    const stationOf = (id) => better.findIndex((tasks) => tasks.includes(id));
    expect(sorted(better.flat())).toBe(sorted(line.tasks.map(({id}) => id)));
    expect(better.every((tasks) => total(tasks.map((id) => timeOf(line, id))) <= cycleTime)).toBe(true);
    expect(
      line.tasks.every(({id, predecessors}) => predecessors.every((other) => stationOf(other) <= stationOf(id)))
    ).toBe(true);

    const ruled = exercise.tables[1].rows.map(([, tasks]) => tasks.split(", "));
    ruled.forEach((tasks, index) => {
      expect(allowedStations(givens, ruled.slice(0, index).flat())).toContainEqual(tasks);
    });
    expect(better.length).toBeLessThan(ruled.length);
    expect(faultAt(exercise, "balance", ruled.map((tasks) => tasks.join(" ")).join("|")).message).toContain(
      "feasible, but"
    );
  }
});
