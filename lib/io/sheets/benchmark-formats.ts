// The two formats of the public benchmark sets: Scholl's .IN2 and the tagged .alb.
import {type Problem, refuse, refuseAll} from "../../common/errors.js";
import {count, short} from "../../common/format.js";
import {LIMITS} from "../../common/limits.js";
import {quoted, type Sheet} from "../reading.js";

interface TextLine {
  readonly text: string;
  readonly row: number;
}

const ARC = /^(-?\d+)\s*,\s*(-?\d+)$/;
const KNOWN_SECTIONS = ["number of tasks", "cycle time", "order strength", "task times", "precedence relations", "end"];

/** The text as a task table, or `undefined` when it is in neither format. */
export function benchmarkSheet(text: string): Sheet | undefined {
  const start = text.slice(0, 2000);
  if (/^\s*<number of tasks>/im.test(start)) return albSheet(linesOf(text));
  if (!/^\s*\d+ *\n\s*\d+(\.\d+)? *\n/.test(start)) return undefined;
  const lines = linesOf(text);
  const size = Number(lines[0].text);
  // A bare column of numbers is a list of times, unless its first number counts the rest.
  const isIn2 = lines.length === size + 1 || lines.some((line) => ARC.test(line.text));
  return isIn2 ? in2Sheet(lines.slice(1), requireSize(size)) : undefined;
}

function linesOf(text: string): TextLine[] {
  const lines = text.split("\n", 500_001);
  if (lines.length > 500_000) refuse("too-large", "The file has more than 500,000 lines. Balance the line in parts.");
  return lines.map((line, index) => ({text: line.trim(), row: index + 1})).filter((line) => line.text);
}

function requireSize(size: number): number {
  if (size > LIMITS.tasks)
    refuse(
      "too-large",
      `The line has ${count(size, "task")}, and the limit is ${short(LIMITS.tasks)}. Balance it in parts.`
    );
  return size;
}

function in2Sheet(lines: readonly TextLine[], size: number): Sheet {
  const firstArc = lines.findIndex(({text}) => ARC.test(text));
  const times = firstArc < 0 ? lines : lines.slice(0, firstArc);
  const rest = lines.slice(times.length);
  const end = rest.findIndex(({text}) => /^-1\s*,\s*-1\b/.test(text));
  const tasks = times.map(({text, row}, index) => ({text: `${index + 1} ${text}`, row}));
  return taskSheet(size, tasks, end < 0 ? rest : rest.slice(0, end));
}

function albSheet(lines: readonly TextLine[]): Sheet {
  const sections = new Map<string, TextLine[]>();
  let current: TextLine[] = [];
  for (const line of lines) {
    const tag = /^<(.*)>$/.exec(line.text)?.[1].toLowerCase();
    if (tag === "end") break;
    if (tag === undefined) current.push(line);
    else {
      current = sections.get(tag) ?? [];
      sections.set(tag, current);
    }
  }
  for (const [tag, [first]] of sections)
    if (first && !KNOWN_SECTIONS.includes(tag) && tag !== "number of stations")
      refuse(
        "format",
        `Row ${first.row}: the section ${quoted(`<${tag}>`)} is not supported. Remove it, or use a task table.`
      );
  const size = requireSize(Number(sections.get("number of tasks")?.[0]?.text ?? 0));
  const arcs = sections.get("precedence relations") ?? [];
  return taskSheet(size, sections.get("task times") ?? [], arcs, sections.get("cycle time")?.[0]?.text);
}

function taskSheet(size: number, times: readonly TextLine[], arcs: readonly TextLine[], cycleTime?: string): Sheet {
  if (times.length !== size)
    refuse(
      "format",
      `The file announces ${count(size, "task")} but has ${count(times.length, "time")}. Correct one or the other.`
    );
  const tasks = times.map(({text}) => /^([^\s:]*)[\s:]*(.*)$/.exec(text)?.slice(1) ?? []);
  const predecessors = new Map(tasks.map(([id]): [string, string[]] => [id, []]));
  const problems: Problem[] = [];
  for (const {text, row} of arcs) {
    const [, from, to] = ARC.exec(text) ?? [];
    if (predecessors.has(from) && predecessors.has(to)) predecessors.get(to)?.push(from);
    else
      problems.push({
        code: "bad-arc",
        row,
        message: `Row ${row}: ${quoted(text)} is not an arc between two of the tasks. Write it as in 1,2.`
      });
  }
  refuseAll(problems);
  const cycle = (cell: string): string[] => (cycleTime === undefined ? [] : [cell]);
  const roles = ["id", "time", "predecessors"];
  const rows = tasks.map(([id, time], index) => [
    id,
    time,
    predecessors.get(id)?.join(" ") ?? "",
    ...cycle(index === 0 ? (cycleTime ?? "") : "")
  ]);
  return {
    rows: [[...roles, ...cycle("cycle time")], ...rows],
    roles: [...roles, ...cycle("cycleTime")],
    rowNumbers: [0, ...times.map(({row}) => row)],
    decimal: "."
  };
}
