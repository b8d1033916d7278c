// Runs a search again and again, and stops it at a later moment each time.
import {Budget} from "../../../lib/exact/budget.js";

/** The results with a clock that stands still and then jumps by hours, at its second reading, its third, and so on. */
export function atEveryClockJump(search) {
  const results = [];
  try {
    for (let jumpAt = 1, readings = Infinity; jumpAt < readings; jumpAt++) {
      readings = 0;
      performance.now = () => (++readings > jumpAt ? 1e7 : 0);
      results.push(search());
    }
  } finally {
    delete performance.now;
  }
  return results;
}

/** Small lines never reach the clock in their inner loops, so this ends the time at counted calls of `spend`. */
export function atEveryStep(search) {
  const {spend} = Budget.prototype;
  const results = [];
  try {
    for (let stopAt = 0, calls = Infinity; stopAt < calls; stopAt += 1 + (stopAt >> 3)) {
      calls = 0;
      Budget.prototype.spend = function (steps) {
        if (++calls > stopAt) this.stopped ??= "time-limit";
        return spend.call(this, steps);
      };
      results.push(search());
    }
  } finally {
    Budget.prototype.spend = spend;
  }
  return results;
}
