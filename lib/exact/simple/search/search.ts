import {type Random, seededRandom} from "../../../common/random.js";
import type {Budget} from "../../budget.js";
import type {CycleBounds} from "../bounds/cycle-bounds.js";
import {Learning} from "../bounds/learning.js";
import type {Problem} from "../problem.js";
import {beamSearch, mostWidth} from "./beam.js";
import {COURSES} from "./course.js";
import {DepthFirstSearch} from "./depth-first.js";
import {IdleGuide} from "./idle-guide.js";
import {Loads} from "./loads.js";
import {Memory} from "./memory.js";
import type {Question, Reply, Workspace} from "./question.js";
import {Trail} from "./trail.js";

/** Answers questions about one line. A beam is good at finding a balance, and depth first at proving there is none. */
export class Search {
  readonly problem: Problem;
  readonly budget: Budget;
  private readonly random: Random;
  private readonly learnings = new WeakMap<CycleBounds, Learning>();
  private workspace: Workspace | undefined;

  constructor(problem: Problem, budget: Budget, seed: number) {
    this.problem = problem;
    this.budget = budget;
    this.random = seededRandom(seed);
  }

  /** Made on first use, since many lines are settled by their bounds alone. */
  get space(): Workspace {
    if (this.workspace) return this.workspace;
    const {problem, budget} = this;
    const loads = new Loads(problem, budget);
    this.workspace = {problem, budget, loads, memory: new Memory(loads.left.length, budget), trail: new Trail()};
    return this.workspace;
  }

  /** Runs a beam on each course. */
  find(question: Question, width: number): Reply {
    if (question.stations < question.bounds.stations) return "impossible";
    // Counting the width keeps the effort growing even when memory holds the beams back.
    this.budget.spend(Math.ceil(width) * this.problem.size);
    const affordable = Math.min(Math.ceil(width), mostWidth(this.space, question.stations));
    for (const course of COURSES) {
      const guide = new IdleGuide(this.problem, question, this.random);
      const {reply} = beamSearch(this.space, question, course, affordable, guide);
      if (reply !== "unknown" || this.budget.isOver) return reply;
    }
    return "unknown";
  }

  /** Strengthens the bounds, and searches depth first on each course, for about so many steps in all. */
  settle(question: Question, steps: number): Reply {
    const {problem, budget} = this;
    const {bounds} = question;
    const learning = this.learnings.get(bounds) ?? new Learning(problem, bounds, budget);
    this.learnings.set(bounds, learning);
    if (budget.isOver) return "unknown";
    // The more tasks a station takes, the less a packing bound is likely to add to the work content.
    learning.fromWholeLine(steps * ((3 * question.stations) / problem.size) ** 2);
    if (question.stations < bounds.stations) return "impossible";
    const guide = new IdleGuide(problem, question, this.random);
    for (const course of COURSES) {
      const share = course === "narrower" ? 0.6 : 0.2;
      const reply = new DepthFirstSearch(this.space, question, course, guide).run(steps * share, learning);
      if (reply !== "unknown" || budget.isOver) return reply;
    }
    return "unknown";
  }
}
