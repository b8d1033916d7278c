import type {Learning} from "../bounds/learning.js";
import {fullSet, type TaskSet} from "../task-set.js";
import {type Course, nextOpening} from "./course.js";
import type {IdleGuide} from "./idle-guide.js";
import type {Opening} from "./loads.js";
import type {Question, Reply, Workspace} from "./question.js";
import {NO_STATION} from "./trail.js";

const FIRST_BATCH = 64;
const LARGEST_BATCH = 4096;

/** One station of the balance under construction. */
interface Level {
  /** The load that led here. */
  readonly mark: number;
  /** Where this level's loads start on the trail. */
  readonly trailStart: number;
  /** The loads to try, the most promising last. */
  readonly batch: {mark: number; cost: number}[];
  /** How many loads to list next, or 0 once all are listed. */
  wanted: number;
}

/**
 * Tries every load at every station, and remembers each set of tasks that fails. Since the memory keeps what was
 * settled, a search that ran out of steps needs no state of its own: the next one soon arrives where it left off.
 */
export class DepthFirstSearch {
  private readonly left: TaskSet;
  private readonly path: Level[] = [];
  /** One for each depth, so that different paths come to the same sets of tasks. */
  private readonly openings: Opening[] = [];
  private readonly space: Workspace;
  private readonly question: Question;
  private readonly course: Course;
  private readonly guide: IdleGuide;

  constructor(space: Workspace, question: Question, course: Course, guide: IdleGuide) {
    this.space = space;
    this.question = question;
    this.course = course;
    this.guide = guide;
    this.left = fullSet(space.problem.size);
  }

  run(steps: number, learning: Learning): Reply {
    const {budget, memory, trail} = this.space;
    const {bounds, stations} = this.question;
    const {left, path} = this;
    trail.length = 0;
    this.descend(NO_STATION);
    for (let stepsLeft = steps; path.length > 0; ) {
      if (budget.isOver || stepsLeft < 0) return "unknown";
      const firstStep = budget.steps;
      const level = path[path.length - 1];
      const open = stations - path.length + 1;
      const load = level.batch.pop();
      // A weighting learnt further down may have ruled this level out since its loads were listed.
      if (load && bounds.scales.weigh(left, open)) {
        trail.toggleIn(left, load.mark);
        this.descend(load.mark);
      } else if (!load && level.wanted > 0) {
        const reply = this.fillBatch(level, budget.steps + stepsLeft);
        if (reply) return reply;
      } else {
        memory.record(left, open, bounds.cycle);
        budget.spend(20 + left.length);
        path.pop();
        if (level.mark !== NO_STATION) trail.toggleIn(left, level.mark);
      }
      stepsLeft -= budget.steps - firstStep;
      learning.earn(budget.steps - firstStep);
      if (level.batch.length > 0 && level === path[path.length - 1] && learning.isDue) learning.from(left, open);
    }
    return "impossible";
  }

  private descend(mark: number): void {
    const {space, path, openings} = this;
    if (openings.length === path.length)
      openings.push(nextOpening(space, this.question, this.course, this.left, openings.at(-1)));
    path.push({mark, trailStart: space.trail.length, batch: [], wanted: FIRST_BATCH});
  }

  // The loads of earlier batches have all failed by now, so the memory rules them out.
  private fillBatch(level: Level, lastStep: number): Reply | undefined {
    const {budget, loads, memory, trail} = this.space;
    const {cycle} = this.question.bounds;
    const {batch, wanted} = level;
    const opening = this.openings[this.path.length - 1];
    trail.length = level.trailStart;
    this.guide.start(loads, this.left, opening, 0);
    while (batch.length < wanted && loads.next(lastStep)) {
      budget.spend(10 + loads.left.length);
      if (memory.rulesOut(loads.left, opening.open - 1, cycle)) continue;
      const mark = trail.add(level.mark, opening.end.side, loads.tasks, loads.size);
      if (loads.work === cycle - loads.idle) return trail.stationsAt(mark);
      batch.push({mark, cost: this.guide.costWith(loads)});
    }
    if (loads.isCut) return "unknown";
    level.wanted = batch.length < wanted ? 0 : Math.min(LARGEST_BATCH, 4 * wanted);
    batch.sort((a, b) => b.cost - a.cost);
  }
}
