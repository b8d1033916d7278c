import {expect, vi} from "vitest";

/**
 * Runs a search once for each reading of the clock, or each of a spread of them, with a clock that jumps past the
 * limit at that reading. Returns the outcomes: a result, or the error that was thrown.
 */
export async function withClockJumps(solve, most = 25) {
  const runWithJumpAt = async (jump) => {
    let readings = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => (readings++ < jump ? 0 : 1e7));
    try {
      return {outcome: await solve(), readings};
    } catch (error) {
      return {outcome: error, readings};
    } finally {
      clock.mockRestore();
    }
  };
  const {readings} = await runWithJumpAt(Infinity);
  const outcomes = [];
  for (let jump = 0; jump < readings; jump += jump < most ? 1 : jump >> 1)
    outcomes.push((await runWithJumpAt(jump)).outcome);
  return outcomes;
}

/** A result must hold the optimum between its bound and its value. An error must be a true clash, or claim nothing. */
export function expectHonest(outcome, optimum, reached, label) {
  if (outcome instanceof Error) {
    expect(outcome.name, `${label}: ${outcome.stack}`).toBe("InputError");
    if (optimum < Infinity)
      expect(outcome.problems, label).toMatchObject([{code: "no-balance-found", stopped: expect.any(String)}]);
    return;
  }
  expect(outcome.lowerBound, label).toBeLessThanOrEqual(optimum + 1e-9);
  expect(reached(outcome), label).toBeGreaterThanOrEqual(optimum - 1e-9);
  if (outcome.status === "optimal") expect(reached(outcome), label).toBeCloseTo(optimum, 9);
  else expect([outcome.proof, outcome.stopped === "finished"], label).toEqual([undefined, false]);
}
