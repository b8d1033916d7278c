// Each search and bound on its own, so that a good first balance cannot hide a rule that prunes too much.

import {expect, test} from "vitest";
import {range} from "../../../lib/common/numbers.js";
import {seededRandom} from "../../../lib/common/random.js";
import {Budget} from "../../../lib/exact/budget.js";
import {BinPackingLp} from "../../../lib/exact/simple/bounds/bin-packing-lp.js";
import {CycleBounds} from "../../../lib/exact/simple/bounds/cycle-bounds.js";
import {dualFeasibleWeightings} from "../../../lib/exact/simple/bounds/dual-feasible-functions.js";
import {LoadPricing} from "../../../lib/exact/simple/bounds/load-pricing.js";
import {LpBoundSchedule} from "../../../lib/exact/simple/bounds/lp-bound-schedule.js";
import {SalbpInstance} from "../../../lib/exact/simple/instance.js";
import {beamSearch} from "../../../lib/exact/simple/search/beam-search.js";
import {BranchBoundRemember} from "../../../lib/exact/simple/search/branch-bound-remember.js";
import {Candidates} from "../../../lib/exact/simple/search/candidates.js";
import {DIRECTIONS} from "../../../lib/exact/simple/search/direction.js";
import {FeasibilitySearch} from "../../../lib/exact/simple/search/feasibility-search.js";
import {IdleTimeCost} from "../../../lib/exact/simple/search/idle-time-cost.js";
import {StateTable} from "../../../lib/exact/simple/search/state-table.js";
import {SubsetSums} from "../../../lib/exact/simple/search/subset-sums.js";
import {fullSet, has} from "../../../lib/exact/simple/task-set.js";
import {checkBalance} from "../../../lib/line/check.js";
import {indexLine} from "../../../lib/line/indexed-line.js";
import {seeds, tries} from "../../support/seeds.js";
import {bruteForce, smallLine} from "./brute-force.js";

const endless = () => new Budget({timeLimit: Infinity});
const membersOf = (bits, size) => range(size).filter((task) => bits & (1 << task));

const SEARCHES = {
  beam: (space, trial, direction, costing) => beamSearch(space, trial, direction, 4096, costing).outcome,
  "branch, bound and remember": (space, trial, direction, costing) => {
    const lpBounds = new LpBoundSchedule(space.instance, trial.bounds, space.budget);
    lpBounds.boundWholeLine(Infinity);
    lpBounds.earn(1e9);
    // Short runs, so that resuming through the memory is tested too.
    for (let steps = 200; ; steps *= 2) {
      const outcome = new BranchBoundRemember(space, trial, direction, costing).run(steps, lpBounds);
      if (outcome !== "unknown") return outcome;
    }
  }
};

test("each search in each direction finds a balance at the shortest cycle, and none just below it", () => {
  const wrong = [];
  for (const seed of seeds(500)) {
    const {line} = smallLine(seed + 30_000, 7, 11);
    const instance = new SalbpInstance(indexLine(line));
    const stations = 2 + (seed % 5);
    const cycleTime = bruteForce(line).shortestCycle(stations);
    const cycle = instance.cycleOf(cycleTime);
    for (const [name, run] of Object.entries(SEARCHES)) {
      // The failures come first, so that what the memory keeps of them must not mislead the rest.
      const {space} = new FeasibilitySearch(instance, endless(), seed);
      for (const asked of [cycle - 1, cycle].filter((trial) => trial >= instance.times[0]))
        for (const direction of [...DIRECTIONS, ...DIRECTIONS].slice(seed % 3, (seed % 3) + 3)) {
          const trial = {bounds: new CycleBounds(instance, asked), stations};
          const outcome = run(space, trial, direction, new IdleTimeCost(instance, trial, seededRandom(seed)));
          const isRight =
            asked < cycle
              ? outcome === "impossible"
              : Array.isArray(outcome) &&
                outcome.length <= stations &&
                trial.bounds.stations <= stations &&
                checkBalance(line, instance.balanceOf(outcome), cycleTime).length === 0;
          if (!isRight) wrong.push({seed, name, direction, asked});
        }
    }
  }
  expect(wrong).toEqual([]);
});

test("no load that could stand in a balance weighs more than a weighting's capacity", () => {
  let programmes = 0;
  for (const seed of seeds(300)) {
    const {line, cycleTime} = smallLine(seed + 40_000, 6, 9);
    const instance = new SalbpInstance(indexLine(line));
    const {size, times, ends} = instance;
    const cycle = instance.cycleOf(cycleTime);
    const some = Int32Array.of(fullSet(size)[0] & ~(seed % 16));
    const programme = new BinPackingLp(instance, some, new LoadPricing(instance, cycle, endless())).solve(1, endless());
    const weightings = [...dualFeasibleWeightings(times, cycle), ...(programme.weights ? [programme] : [])];
    programmes += programme.weights ? 1 : 0;

    const isBetween = (task, load) => ends.every(({allAfter}) => load.some((other) => has(allAfter[other], task)));
    const loads = range(2 ** size)
      .map((bits) => membersOf(bits, size))
      .filter((load) => instance.loadOf(load) <= cycle)
      .filter((load) => range(size).every((task) => load.includes(task) || !isBetween(task, load)));
    for (const {weights, capacity} of weightings) {
      const heaviest = Math.max(...loads.map((load) => load.reduce((total, task) => total + weights[task], 0)));
      expect(heaviest, `seed ${seed}`).toBeLessThanOrEqual(capacity);
    }
  }
  expect(programmes).toBeGreaterThan(tries(200));
});

test("the subset sums hold the total of every load, also when one bit stands for many totals", () => {
  const missed = [];
  for (const seed of seeds(200)) {
    const {line, cycleTime} = smallLine(seed + 50_000, 6, 9);
    const instance = new SalbpInstance(indexLine(line));
    const {size, times, ends} = instance;
    const room = instance.cycleOf(cycleTime);
    const [candidates, sums] = [new Candidates(times, ends[0]), new SubsetSums()];
    candidates.collect(ends[0], fullSet(size), Int32Array.from(range(size)), size, room);
    sums.plan(candidates.count, room);
    sums.build(candidates);
    for (const bits of range(2 ** size)) {
      const load = membersOf(bits, size);
      const total = instance.loadOf(load);
      const isClosed = load.every((task) => (ends[1].allAfter[task][0] & ~bits) === 0);
      if (isClosed && total <= room && !sums.reaches(0, total, total)) missed.push({seed, load});
    }
  }
  expect(missed).toEqual([]);
});

test("the state table tells sets apart even when their hashes are equal", () => {
  // Among 300,000 sets, some twenty pairs share a hash of 31 bits.
  const random = seededRandom(1);
  const table = new StateTable(2);
  const sets = range(300_000).map((number) => [number, random() * 2 ** 31]);
  const set = new Int32Array(2);
  const numbered = (find) =>
    sets.every((words, number) => {
      set.set(words);
      return find() === number;
    });
  expect(numbered(() => table.add(set))).toBe(true);
  expect(numbered(() => table.find(set))).toBe(true);
  expect(table.find(Int32Array.of(-1, -1))).toBe(-1);
});
