import {expect, test} from "vitest";
import {sequence} from "../../lib/api/sequence.js";
import {InputError} from "../../lib/common/errors.js";
import {range, sum} from "../../lib/common/numbers.js";
import {randomInteger, seededRandom} from "../../lib/common/random.js";
import {levelSequences, mixOfUnits} from "../support/running-lines.js";

/** The least deviation, by trying every way to reach each count of units made. */
function leastDeviation(units, made = units, known = new Map()) {
  const position = sum(made);
  if (position === 0) return 0;
  if (!known.has(made.join())) {
    const here = sum(made.map((own, model) => (own - (position * units[model]) / sum(units)) ** 2));
    const before = made.flatMap((own, model) =>
      own > 0 ? leastDeviation(units, made.with(model, own - 1), known) : []
    );
    known.set(made.join(), here + Math.min(...before));
  }
  return known.get(made.join());
}

test.each(levelSequences())("the demand $name has its known deviations", ({mix, least, greedy}) => {
  const level = sequence(mix);
  expect(level.deviation).toBeCloseTo(least, 3);
  expect(level.status).toBe("optimal");
  for (const model in mix) expect(level.sequence.filter((own) => own === model)).toHaveLength(mix[model]);
  if (!greedy) return;
  const chased = sequence(mix, {method: "goal-chasing"});
  expect(chased.deviation).toBeCloseTo(greedy, 3);
  expect(chased.status).toBe(greedy > least ? "feasible" : "optimal");
});

test("the level sequence is as good as exhaustive search, and goal chasing's steps add up to its deviation", () => {
  for (const seed of range(60)) {
    const random = seededRandom(seed);
    const units = range(randomInteger(random, 1, 4)).map((model) => randomInteger(random, model === 0 ? 1 : 0, 7));
    expect(sequence(mixOfUnits(units)).deviation, units.join()).toBeCloseTo(leastDeviation(units), 9);
    const {steps, deviation} = sequence(mixOfUnits(units), {method: "goal-chasing", explain: true});
    const parts = steps.map(({candidates, chosen}) => candidates.find(({model}) => model === chosen).deviation);
    expect(parts).toEqual(steps.map(({candidates}) => Math.min(...candidates.map((own) => own.deviation))));
    expect(sum(parts)).toBeCloseTo(deviation, 9);
  }
});

test("a tie goes to the model that comes first, even when the names are numbers", () => {
  const {sequence: order, steps} = sequence(
    new Map([
      ["200", 2],
      ["100", 2]
    ]),
    {method: "goal-chasing", explain: true}
  );
  expect(order).toEqual(["200", "100", "200", "100"]);
  expect(steps[0].tied).toEqual(["100"]);
});

test("work piles up at the heaviest station, and more so in batches", () => {
  const tasks = [
    [10, 10],
    [16, 28]
  ].map((time, id) => ({id: `T${id}`, time, predecessors: []}));
  const stations = [{tasks: ["T0"]}, {tasks: ["T1"], operators: 2}];
  const {backlog} = sequence({B: 2, A: 4}, {line: {tasks, models: ["A", "B"]}, stations});
  // By hand: each operator has 8 of an A and 14 of a B, against a cycle of 10. The sequence is A B A A B A.
  expect(backlog).toEqual({station: 2, cycleTime: 10, sequenced: [0, 4, 2, 0, 4, 2], batched: [4, 8, 6, 4, 2, 0]});
});

test.each([
  [/^mix is missing/, undefined],
  [/^mix is "A=6"/, "A=6"],
  [/^mix.A is "6"/, {A: "6"}],
  [/gives A 0.5 units/, {A: 0.5}],
  [/gives B -1 units/, {A: 2, B: -1}],
  [/no units/, {}],
  [/limit is 2,000. Divide every count by 1,000/, {A: 3000, B: 2000}],
  [/51 models/, mixOfUnits(Array(51).fill(1))],
  [/options.method is "greedy"/, {A: 1}, {method: "greedy"}],
  [/options.line and options.stations/, {A: 1}, {stations: []}]
])("refuses with %s", (message, ...call) => {
  expect(() => sequence(...call)).toThrow(InputError);
  expect(() => sequence(...call)).toThrow(message);
});
