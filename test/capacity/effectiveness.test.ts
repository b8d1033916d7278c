import fc from "fast-check";
import {expect, test} from "vitest";
import {planDemand} from "../../lib/capacity/demand-plan.js";
import {plantCapacity} from "../../lib/capacity/plant-capacity.js";

const stageOf = (id, runTime, extras = {}) => ({id, machines: [{id: "1", runTime}], ...extras});
const rounded = (values) => values.map((value) => Number(value.toFixed(6)));

// Worked on paper. For 36 good orders, painting starts 45, welding starts 50, and cutting must deliver those 50.
const SHOP = [
  stageOf("cut", 1.5),
  stageOf("weld", 1, {yield: 0.9, availability: 0.8}),
  stageOf("paint", 1, {yield: 0.8})
];

test("scrap raises the demand on earlier stages, and the load is measured against that demand", () => {
  const {stages, throughput, bottlenecks} = plantCapacity({stages: SHOP}, {period: 60, demand: 36});
  expect(stages.map((stage) => rounded([stage.demand, stage.throughput, stage.load, stage.machinesToAdd]))).toEqual([
    [50, 40, 1.25, 1],
    [45, 43.2, 1.041667, 1],
    [36, 48, 0.75, 0]
  ]);
  expect([rounded([throughput, stages[2].output, stages[0].backlog]), bottlenecks]).toEqual([
    [28.8, 28.8, 10],
    ["cut"]
  ]);
});

test("utilisation is measured against the bottleneck, whatever the demand", () => {
  const stages = [stageOf("cut", 2), stageOf("sew", 4)];
  for (const demand of [3, 300])
    expect(plantCapacity({stages}, {period: 60, demand}).stages.map((stage) => stage.utilisation)).toEqual([0.5, 1]);
});

test("a machine's own factor wins over its stage's, and a stage that feeds two serves the one that scraps most", () => {
  const machines = [
    {id: "1", runTime: 1, performance: 0.5},
    {id: "2", runTime: 1}
  ];
  const stages = [
    {id: "cut", machines, performance: 0.9},
    stageOf("left", 1, {yield: 0.5, predecessors: ["cut"]}),
    stageOf("right", 1, {yield: 0.8, predecessors: ["cut"]})
  ];
  const [cut] = plantCapacity({stages}, {period: 60}).stages;
  expect(rounded([cut.throughput, cut.oee, cut.goodPerOrder])).toEqual([84, 0.7, 2]);
});

test.each([0, 1.2, 90, Number.NaN])("a yield of %d is refused, naming its row", (good) => {
  const stages = [{id: "cut", machines: [{id: "1", runTime: 1, yield: good, row: 4}]}];
  expect(() => plantCapacity({stages}, {period: 60})).toThrow(/Row 4: machine 1 of cut has a yield of .* such as 0.9/);
});

test("a plant that is given the machines to add meets the demand, and with one fewer anywhere it does not", () => {
  const factor = fc.integer({min: 5, max: 10}).map((tenths) => tenths / 10);
  const machine = fc.record({
    runTime: fc.integer({min: 1, max: 9}),
    availability: factor,
    performance: factor,
    yield: factor
  });
  const plants = fc.array(fc.array(machine, {minLength: 1, maxLength: 3}), {minLength: 1, maxLength: 4});
  const good = (each) => (each.availability * each.performance * each.yield) / each.runTime;
  // The reference pushes an unlimited supply forwards through the stages, where the library works back from the end.
  const hourlyOutput = (plant) =>
    plant.reduce((supply, machines) => {
      const total = (rate) => 60 * machines.reduce((sofar, each) => sofar + rate(each), 0);
      return total(good) * Math.min(1, supply / total((each) => good(each) / each.yield));
    }, Infinity);
  const pay = {monthlyWage: 0, hoursPerMonth: 1, multipliers: [1], mostHoursPerDay: 1};
  fc.assert(
    fc.property(plants, fc.integer({min: 1, max: 120}), (plant, demand) => {
      const stages = plant.map((machines, at) => ({
        id: `s${at}`,
        machines: machines.map((each, id) => ({...each, id: `${id}`}))
      }));
      const {capacity, equipped} = planDemand({stages}, {calendar: [{days: 1, timePerDay: 60}], demand, hour: 60, pay});
      const withAdded = (fewerAt) =>
        plant.map((machines, at) => {
          const [best] = capacity.stages[at].machines.toSorted((a, b) => b.throughput - a.throughput);
          return [...machines, ...Array(equipped[at].machinesToAdd - Number(at === fewerAt)).fill(best)];
        });
      expect(capacity.throughput).toBeCloseTo(hourlyOutput(plant), 8);
      expect(hourlyOutput(withAdded())).toBeGreaterThan(demand - 1e-8);
      for (const [at, {machinesToAdd}] of equipped.entries())
        if (machinesToAdd > 0) expect(hourlyOutput(withAdded(at))).toBeLessThan(demand);
    }),
    {seed: 2, numRuns: 200}
  );
});
