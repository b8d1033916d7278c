// Plain enumeration, for keys that must list every right answer. It suits only lines small enough to work by hand.
import {denoise, sum} from "../../common/numbers.js";
import {indexLine} from "../../line/indexed-line.js";
import {type Line, longestTime, type Task} from "../../line/model.js";

/** A key lists no more right answers than this. */
export const MOST_ANSWERS = 200;

/** Each feasible balance with at most so many stations, once, as the ids at each station. */
export function* feasibleBalances(line: Line, cycleTime: number, stations: number): Generator<string[][]> {
  const ordered = indexLine(line).order.map((task) => line.tasks[task]);
  const workOf = (tasks: readonly Task[]): number => denoise(sum(tasks.map(longestTime)));

  // Tasks are taken or passed over in an order that respects precedence, so each set is reached one way.
  function* loadsFrom(
    left: readonly Task[],
    taken: readonly Task[],
    passed: readonly Task[]
  ): Generator<readonly Task[]> {
    const [task, ...rest] = left;
    if (!task) return yield taken;
    const isReady = passed.every(({id}) => !task.predecessors.includes(id));
    if (isReady && workOf([...taken, task]) <= cycleTime) yield* loadsFrom(rest, [...taken, task], passed);
    yield* loadsFrom(rest, taken, [...passed, task]);
  }

  function* complete(left: readonly Task[], most: number): Generator<string[][]> {
    if (left.length === 0) return yield [];
    if (workOf(left) > denoise(most * cycleTime)) return;
    for (const load of loadsFrom(left, [], []))
      if (load.length > 0)
        for (const rest of complete(
          left.filter((task) => !load.includes(task)),
          most - 1
        ))
          yield [load.map(({id}) => id), ...rest];
  }
  yield* complete(ordered, stations);
}

/** The balances as answers, or `undefined` when they are too many to list. */
export function asAnswers(balances: Iterable<readonly (readonly string[])[]>): string[] | undefined {
  const answers = new Set<string>();
  for (const stations of balances)
    if (answers.add(stations.map((ids) => ids.toSorted().join(" ")).join(" | ")).size > MOST_ANSWERS) return undefined;
  return [...answers];
}
