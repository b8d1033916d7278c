import {listed} from "../../common/format.js";
import {largest} from "../../common/numbers.js";
import {allFollowers, rankTasks} from "../../heuristics/priorities.js";
import type {Line, Task} from "../../line/model.js";
import type {DiagramGivens} from "../givens.js";
import {type Exercise, RIGHT, type Step, unclear, wrong} from "../model.js";
import {numberStep} from "../number-step.js";
import {readTaskIds} from "../read-answer.js";

const ARROWS_TO = "arrows-to-";

export function diagramExercise({line, facts, lists}: DiagramGivens): Exercise {
  const followers = allFollowers(line);
  const columns = rankTasks(line, {method: "kilbridge-wester", columns: "earliest"}).map(({priority}) => priority);
  const steps = [
    ...line.tasks.flatMap((task) => (task.predecessors.length > 0 ? arrowStep(line, task, followers) : [])),
    numberStep({
      id: "columns",
      prompt: "Each task stands as far left as its arrows allow. How many columns does the diagram have?",
      hint: "Count the tasks on the path through the diagram that has the most of them.",
      value: largest(columns),
      working: "The path with the most tasks has one in each column, so the number of columns"
    })
  ];
  const [own, other] = lists === "predecessors" ? [1, 0] : [0, 1];
  return {
    statement: [
      "A supervisor has said which tasks must come before which. Some of what she said follows from the rest.",
      "Draw the precedence diagram with the fewest arrows: leave out an arrow wherever a longer path already says the same."
    ],
    tables: [
      {
        label: "What the supervisor said",
        header: [
          "Task",
          lists === "predecessors" ? "Cannot start before the end of" : "Must be finished before the start of"
        ],
        rows: line.tasks.map(({id}) => [
          id,
          facts.flatMap((pair) => (pair[own] === id ? pair[other] : [])).join(", ") || "–"
        ])
      }
    ],
    line,
    withholds: "arrows",
    steps: () => steps
  };
}

/** The diagram as far as some answers have drawn it. An arrow from a task to itself or back up the table is left out. */
export function drawnSoFar(line: Line, steps: readonly Step[], answers: readonly string[]): Line {
  const tasks = line.tasks.map((task, index) => {
    const answer = answers[steps.findIndex(({id}) => id === ARROWS_TO + task.id)] ?? "";
    const above = line.tasks.slice(0, index).map(({id}) => id);
    return {...task, predecessors: readTaskIds(line, answer).ids.filter((id) => above.includes(id))};
  });
  return {...line, tasks};
}

function arrowStep(line: Line, {id, predecessors}: Task, followers: ReadonlyMap<string, readonly string[]>): Step {
  const leadsTo = (from: string, to: string): boolean => followers.get(from)?.includes(to) ?? false;
  const implied = line.tasks.flatMap((task) =>
    leadsTo(task.id, id) && !predecessors.includes(task.id) ? task.id : []
  );
  return {
    id: ARROWS_TO + id,
    prompt: `Which tasks have an arrow to ${id}?`,
    form: "tasks",
    hint: `List all that must come before ${id}. Then strike out each one that must also come before another on your list.`,
    key: predecessors.join(" "),
    working:
      `${listed(predecessors)} ${predecessors.length > 1 ? "come" : "comes"} straight before ${id}.` +
      (implied.length > 0 ? ` A longer path already leads there from ${listed(implied)}.` : ""),
    everyAnswer: () => [predecessors.join(" ")],
    mark(answer) {
      const {ids, objection} = readTaskIds(line, answer);
      if (objection) return unclear(objection);
      const extra = ids.find((other) => !predecessors.includes(other));
      if (extra === undefined)
        return ids.length === predecessors.length
          ? RIGHT
          : wrong(`Another task must come before ${id}, and no path of arrows says so yet.`, "missing-arrow");
      if (leadsTo(id, extra)) return wrong(`Task ${extra} comes after ${id}, not before it.`, "reversed-arrow");
      return implied.includes(extra)
        ? wrong(`Task ${extra} does come before ${id}, but a longer path already says so.`, "implied-arrow")
        : wrong(`Nothing says that ${extra} must come before ${id}.`);
    }
  };
}
