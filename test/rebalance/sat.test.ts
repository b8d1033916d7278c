// Small lines never make the solver restart or forget a clause, so it is also tested on puzzles with known answers.
import {expect, test} from "vitest";
import {range} from "../../lib/common/numbers.js";
import {Budget} from "../../lib/exact/budget.js";
import {not} from "../../lib/rebalance/sat/partial-assignment.js";
import {SatSolver} from "../../lib/rebalance/sat/solver.js";

test("nine queens can be placed in 352 ways (OEIS A000170), also with next to no memory for learnt clauses", () => {
  const solver = new SatSolver(new Budget({timeLimit: Infinity, memoryLimit: 0.1}));
  const squares = range(81).map((at) => ({row: Math.floor(at / 9), column: at % 9, literal: solver.addVariable(true)}));
  const linesBy = (key) =>
    [...new Set(squares.map(key))].map((value) =>
      squares.flatMap((square) => (key(square) === value ? square.literal : []))
    );
  const rows = linesBy(({row}) => row);
  const diagonals = [1, -1].flatMap((slope) => linesBy(({row, column}) => row + slope * column));
  for (const row of rows) solver.addClause(row);
  for (const line of [...rows, ...linesBy(({column}) => column), ...diagonals])
    solver.addKnapsack(
      line.map((literal) => ({literal, weight: 2})),
      3
    );
  let solutions = 0;
  for (; solver.solve([]) === "solved"; solutions++)
    solver.addClause(rows.flat().flatMap((literal) => (solver.isTrue(literal) ? not(literal) : [])));
  expect(solutions).toBe(352);
});
