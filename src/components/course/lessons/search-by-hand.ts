import {CYCLE, FAN} from "../../../lib/course/lessons/examples.js";
import {branchesAfter, idleIn} from "../../../lib/course/lessons/search-tree.js";
import {bound, budget} from "../../../lib/course/lessons/when-rules-fail.js";
import {yamazumi} from "../../charts/yamazumi.js";
import {byHand, type Resize} from "../by-hand.js";

/** Branch and bound on the fan, with the reader choosing the branches. */
export function searchByHand(resize: Resize): HTMLElement {
  return byHand(FAN, "Search by hand", resize, (filled) => {
    const idle = idleIn(filled);
    const isCut = idle > budget;
    const branches = isCut ? [] : branchesAfter(filled);
    const spent = `${idle} s idle, and the budget is ${budget} s.`;
    const outlook = isCut
      ? `Whatever follows, ${bound} stations are out of reach. Cut this branch and take the move back.`
      : branches.length === 0
        ? `Every task is placed on ${filled.length} stations. That meets the bound, so it is optimal.`
        : `Choose the tasks of station ${filled.length + 1}.`;
    return {
      sentence: `${filled.length > 0 ? `So far ${spent} ` : ""}${outlook}`,
      picture: (width) => yamazumi(FAN, filled, {width, height: 200, cycleTime: CYCLE, slots: bound}),
      moves: branches.map(({tasks, idle: own}) => ({tasks, note: `${own} s idle`}))
    };
  });
}
