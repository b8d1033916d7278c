import type {Problem, Stations} from "../problem.js";
import {lowestTask, type TaskSet} from "../task-set.js";

/**
 * The square of the smoothness index, in two parts that can be minimised apart.
 * With `level` the mean load rounded down, Σ(basis − load)² = Σ(load − level)² + `lift(basis)`.
 * The first part is a sum over stations, and the second depends on the basis alone and grows with it.
 */
export class Spread {
  readonly level: number;
  private readonly problem: Problem;
  private readonly stations: number;

  constructor(problem: Problem, stations: number) {
    this.problem = problem;
    this.stations = stations;
    this.level = Math.floor(problem.work / stations);
  }

  squares(balance: Stations): number {
    return balance.reduce((total, tasks) => total + (this.problem.loadOf(tasks) - this.level) ** 2, 0);
  }

  lift(basis: number): number {
    const above = basis - this.level;
    return above * (this.stations * above - 2 * (this.problem.work - this.stations * this.level));
  }

  /**
   * The least squares for some tasks over some stations. At best, each task that is longer than an even share has a
   * station to itself, and the rest of the work is shared as evenly as whole numbers allow.
   */
  leastSquares(tasks: TaskSet, work: number, stations: number): number {
    const {level} = this;
    let squares = 0;
    let rest = work;
    let open = stations;
    longTasks: for (let word = 0; word < tasks.length; word++)
      for (let bits = tasks[word]; bits !== 0; bits &= bits - 1) {
        const time = this.problem.times[lowestTask(word, bits)];
        if (time * open <= rest) break longTasks;
        squares += (time - level) ** 2;
        rest -= time;
        open--;
      }
    const share = Math.floor(rest / open);
    const higher = rest - share * open;
    return squares + higher * (share + 1 - level) ** 2 + (open - higher) * (share - level) ** 2;
  }
}
