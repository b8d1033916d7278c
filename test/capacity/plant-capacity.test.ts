import fc from "fast-check";
import {describe, expect, it} from "vitest";
import {planDemand} from "../../lib/capacity/demand-plan.js";
import {machineTime} from "../../lib/capacity/machine-time.js";
import {allocateMachines, parallelStations} from "../../lib/capacity/parallel-stations.js";
import {plantCapacity} from "../../lib/capacity/plant-capacity.js";
import {attempt} from "../../lib/common/errors.js";

// Unless a test says otherwise, expected values are small enough to work out on paper.
const stageOf = (id, times, extras = {}) => ({
  id,
  machines: times.map((runTime, index) => ({id: `${index + 1}`, runTime})),
  ...extras
});
const plant = {stages: [stageOf("cut", [10]), stageOf("sew", [30, 60]), stageOf("pack", [12])]};
const hourly = (stages, demand) => plantCapacity({stages}, {period: 60, demand});

describe("machineTime", () => {
  it("adds running from length and speed to manual elements by frequency", () => {
    const elements = [
      {id: "load", time: 2, frequency: 4},
      {id: "clean", time: 24, frequency: 0.5}
    ];
    const stage = {id: "s", machines: [], pieces: 4, pieceLength: 1000, elements, rating: 1.1, allowance: 0.12};
    const time = machineTime(stage, {id: "1", speed: 50}, "day");
    expect(time).toMatchObject({runTime: 20, running: 80, manual: 20, observed: 100});
    expect(time.standard).toBeCloseTo(125);
    expect(machineTime(stage, {id: "1", speed: 50, runTime: 45}).standard).toBeCloseTo(246.4);
  });
});

describe("plantCapacity", () => {
  it("adds parallel machines, and finds the bottleneck and the backlog before it", () => {
    const {stages, bottlenecks, cycleTime} = hourly(plant.stages);
    expect(stages.map(({throughput, output, backlog}) => [throughput, output, backlog])).toEqual([
      [6, 6, 0],
      [3, 3, 3],
      [5, 3, 0]
    ]);
    expect([bottlenecks, cycleTime]).toEqual([["sew"], 20]);
  });

  it("lets the slow machine set the pace when shares are fixed", () => {
    const machines = plant.stages[1].machines.map((machine) => ({...machine, share: 5}));
    expect(hourly([{id: "sew", machines}]).throughput).toBe(2);
  });

  it("assembles only as fast as the slowest feeder supplies", () => {
    const [join] = hourly([
      stageOf("join", [20], {predecessors: ["a", "b"]}),
      stageOf("a", [10]),
      stageOf("b", [15])
    ]).stages;
    expect(join).toMatchObject({
      backlog: 1,
      feeders: [
        {id: "a", backlog: 3},
        {id: "b", backlog: 1}
      ]
    });
  });

  it("counts the machines for a demand, without one too many at an exact fit", () => {
    const needed = (demand) => hourly(plant.stages, demand).stages[1].machinesNeeded;
    expect([1, 2, 2.1, 3, 3.1, 5, 5.1].map(needed)).toEqual([1, 1, 2, 2, 3, 3, 4]);
  });

  it("makes what a simulation of free machines taking the next order makes", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({min: 1, max: 40}), {minLength: 1, maxLength: 6}), (times) => {
        const freeAt = times.map(() => 0);
        for (let order = 0; order < 3000; order++) {
          const next = freeAt.indexOf(Math.min(...freeAt));
          freeAt[next] += times[next];
        }
        expect((hourly([stageOf("s", times)]).cycleTime * 3000) / Math.min(...freeAt)).toBeCloseTo(1, 1);
      }),
      {seed: 1, numRuns: 30}
    );
  });

  it("names the row and the remedy of every problem", () => {
    const machines = [
      {id: "1", speed: 0, row: 4},
      {id: "2", row: 5}
    ];
    const stages = [
      {id: "a", machines, pieceLength: 9, predecessors: ["b", "z"], row: 2},
      stageOf("b", [1], {predecessors: ["a"]})
    ];
    const {problems} = attempt(() => hourly(stages));
    expect(problems.map(({code, row}) => [code, row])).toEqual([
      ["unknown-stage", 2],
      ["stage-loop", 2],
      ["bad-speed", 4],
      ["no-run-time", 5]
    ]);
    expect(problems[2].message).toMatch(/^Row 4: machine 1 of a has a speed of 0\. Give a speed greater than 0/);
  });
});

describe("parallel stations", () => {
  it("divide each load by its machines", () => {
    expect(parallelStations([100, 60], [2, 1], 3600)).toMatchObject({
      paces: [50, 60],
      bottleneck: 2,
      output: 60,
      machines: 3
    });
  });

  it("get machines as well as trying every allocation would", () => {
    const loads = fc.array(fc.integer({min: 1, max: 99}), {minLength: 3, maxLength: 3});
    fc.assert(
      fc.property(loads, fc.integer({min: 3, max: 12}), ([a, b, c], total) => {
        let best = Infinity;
        for (let x = 1; x < total; x++)
          for (let y = 1; x + y < total; y++) best = Math.min(best, Math.max(a / x, b / y, c / (total - x - y)));
        expect(parallelStations([a, b, c], allocateMachines([a, b, c], total), 1).cycleTime).toBe(best);
      }),
      {seed: 1}
    );
  });
});

describe("planDemand", () => {
  const pay = {monthlyWage: 1600, hoursPerMonth: 160, multipliers: [1.5, 2], mostHoursPerDay: 3};
  const month = {calendar: [{days: 20, timePerDay: 480}], hour: 60, pay};

  it("turns a calendar and a demand into takt, operators and overtime cost", () => {
    const plan = planDemand(plant, {...month, demand: 540});
    expect(plan.takt).toBeCloseTo(17.778, 3);
    expect([plan.workContent, plan.operators.operators, plan.machinesNeeded]).toEqual([62, 4, 5]);
    // 20 hours at 10 an hour for 4 people: all at 1.5, or 7 at 1.5 and 13 at 2.
    expect(plan.overtime).toEqual({
      hoursNeeded: 20,
      hours: 20,
      shortfall: 0,
      crew: 4,
      costSpread: 1200,
      costPacked: 1460
    });
  });

  it("needs no overtime within capacity, and reports what the limits leave unmade", () => {
    expect(planDemand(plant, {...month, demand: 480}).overtime).toMatchObject({hours: 0, costSpread: 0});
    expect(planDemand(plant, {...month, demand: 1000}).overtime).toMatchObject({hours: 60, shortfall: 340});
    const roundTheClock = [{days: 10, timePerDay: 1440}];
    expect(planDemand(plant, {...month, calendar: roundTheClock, demand: 750}).overtime).toMatchObject({
      hours: 0,
      shortfall: 30
    });
  });
});
