// Runs a search again and again, and stops it at a later moment each time, until it ends by itself.
import {Budget} from "../../../lib/exact/budget.js";

/** The results with a clock that stands still and then jumps by hours, at its second reading, its third, and so on. */
export function atEveryClockJump(search) {
  const results = [];
  try {
    for (let jumpAt = 1; ; jumpAt++) {
      let readings = 0;
      performance.now = () => (++readings > jumpAt ? 1e7 : 0);
      results.push(search());
      if (readings <= jumpAt) return results;
    }
  } finally {
    delete performance.now;
  }
}

/** Small lines never reach the clock in their inner loops, so this ends the time at counted calls of `spend`. */
export function atEveryStep(search) {
  const {spend} = Budget.prototype;
  const results = [];
  try {
    for (let stopAt = 0; ; stopAt += 1 + (stopAt >> 1)) {
      let calls = 0;
      Budget.prototype.spend = function (steps) {
        if (++calls > stopAt) this.stopped ??= "time-limit";
        return spend.call(this, steps);
      };
      results.push(search());
      if (calls <= stopAt) return results;
    }
  } finally {
    Budget.prototype.spend = spend;
  }
}
