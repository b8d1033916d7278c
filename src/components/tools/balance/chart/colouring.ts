// What the tasks' colours mean. Each meaning is also written on the task, so colour never stands alone.
import {sum} from "../../../../lib/common/numbers.js";
import {machineKind, machinesOf} from "../../../../lib/line/machines.js";
import {countedTime, sharesOf} from "../../../../lib/line/mix.js";
import {type Line, type Task, zonesOf} from "../../../../lib/line/model.js";
import type {KeyItem} from "../../../charts/export/caption.js";
import type {Precision} from "../precision.js";

export type ColourBy = "task" | "zone" | "machine" | "moved" | "value";

export interface Paint {
  readonly colour: string;
  /** The meaning in a word or two. */
  readonly tag?: string;
  readonly isOutlined?: boolean;
}

export interface Colouring {
  readonly key: readonly KeyItem[];
  paint(task: Task): Paint;
}

const NEUTRAL = "var(--task-9)";
const MOVED = "var(--task-1)";
const VALUES = [
  ["value-adding", "var(--task-2)"],
  ["necessary", "var(--task-5)"],
  ["waste", "var(--task-3)"]
] as const;

/** The meanings that a line's table can give to colour, the most telling first. */
export function colourChoices(line: Line, hasMoves: boolean): ColourBy[] {
  const offered: [ColourBy, boolean][] = [
    ["value", line.tasks.some(({value}) => value)],
    ["machine", machinesOf(line.tasks).length > 0],
    ["zone", zonesOf(line).length > 0],
    ["task", true],
    ["moved", hasMoves]
  ];
  return offered.flatMap(([choice, isOffered]) => (isOffered ? choice : []));
}

/** `moveTags` says, for each moved task, where it comes from or goes to. */
export function colouringOf(
  line: Line,
  by: ColourBy,
  precision: Precision,
  moveTags: ReadonlyMap<string, string> = new Map()
): Colouring {
  if (by === "zone")
    return byGroup(
      line,
      ({zone}) => zone,
      ({zone}) => zone,
      "any zone"
    );
  if (by === "machine") return byGroup(line, machineKind, ({machine}) => machine?.trim(), "by hand");
  if (by === "value") return byValue(line, precision);
  if (by === "moved")
    return {
      key: [
        {label: "moves", colour: MOVED},
        {label: "stays", colour: NEUTRAL}
      ],
      paint: ({id}) => (moveTags.has(id) ? {colour: MOVED, tag: moveTags.get(id), isOutlined: true} : {colour: NEUTRAL})
    };
  // The same colours as in the site's other pictures of this line.
  const rowOf = new Map(line.tasks.map(({id}, index) => [id, index]));
  return {key: [], paint: ({id}) => ({colour: `var(--task-${Number(rowOf.get(id)) % 10})`})};
}

type Naming = (task: Task) => string | undefined;

function byGroup({tasks}: Line, groupOf: Naming, labelOf: Naming, rest: string): Colouring {
  const groups = new Map<string | undefined, KeyItem>();
  for (const task of tasks)
    if (groupOf(task) && !groups.has(groupOf(task)))
      groups.set(groupOf(task), {label: labelOf(task) ?? "", colour: `var(--task-${groups.size % 9})`});
  return {
    key: [...groups.values(), ...(tasks.every(groupOf) ? [] : [{label: rest, colour: NEUTRAL}])],
    paint(task) {
      const group = groups.get(groupOf(task));
      return {colour: group?.colour ?? NEUTRAL, tag: group?.label};
    }
  };
}

function byValue(line: Line, precision: Precision): Colouring {
  const shares = sharesOf(line);
  const workOf = (tasks: readonly Task[]): number => sum(tasks.map((task) => countedTime(task, shares)));
  const key = [...VALUES, [undefined, NEUTRAL] as const].flatMap(([value, colour]) => {
    const tasks = line.tasks.filter((task) => task.value === value);
    const label = `${value ?? "not classed"} ${precision.share(workOf(tasks) / workOf(line.tasks))}`;
    return value || tasks.length > 0 ? {label, colour} : [];
  });
  return {key, paint: ({value}) => ({colour: VALUES.find(([name]) => name === value)?.[1] ?? NEUTRAL, tag: value})};
}
