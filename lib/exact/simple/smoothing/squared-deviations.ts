import type {SalbpInstance, StationTasks} from "../instance.js";
import {lowestTask, type TaskSet} from "../task-set.js";

/**
 * The square of the smoothness index, in two parts that can be minimised apart.
 * With `level` the mean load rounded down, Σ(basis − load)² = Σ(load − level)² + `basisTerm(basis)`.
 * The first part is a sum over stations, and the second depends on the basis alone and grows with it.
 */
export class SquaredDeviations {
  readonly level: number;
  private readonly instance: SalbpInstance;
  private readonly stations: number;

  constructor(instance: SalbpInstance, stations: number) {
    this.instance = instance;
    this.stations = stations;
    this.level = Math.floor(instance.work / stations);
  }

  squares(balance: StationTasks): number {
    return balance.reduce((total, tasks) => total + (this.instance.loadOf(tasks) - this.level) ** 2, 0);
  }

  basisTerm(basis: number): number {
    const above = basis - this.level;
    return above * (this.stations * above - 2 * (this.instance.work - this.stations * this.level));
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
        const time = this.instance.times[lowestTask(word, bits)];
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
