// Rows for the restrictions that Gökçen and Erel's model lacks.
import {type Line, type Task, zonesOf} from "../../line/model.js";
import type {Constraint, Term} from "./types.js";
import type {Variables} from "./variables.js";

/** Where several zones could meet: a task there claims the place for its zone, and at most one zone may. */
export function zoneRows(variables: Variables, place: number, tasks: readonly Task[]): Constraint[] {
  const zones = zonesOf({tasks});
  if (zones.length < 2) return [];
  const row = {family: "zone", tasks: [], place, sense: "<="} as const;
  const claim = (zone: string, coefficient: number): Term => variables.term(coefficient, {kind: "Z", place, zone});
  const claims = zones.map((zone) => {
    const own = tasks.filter((task) => task.zone === zone).map(({id}) => variables.at(id, place));
    return {...row, terms: [...own, claim(zone, -own.length)], rhs: 0};
  });
  return [...claims, {...row, terms: zones.map((zone) => claim(zone, 1)), rhs: 1}];
}

/** At each place, tasks that go together are both there or neither, and tasks kept apart are never both there. */
export function pairRows(variables: Variables, line: Line, placesOf: ReadonlyMap<string, number[]>): Constraint[] {
  const rows = new Map<string, Constraint[]>();
  for (const task of line.tasks)
    for (const family of ["together", "apart"] as const)
      for (const other of task[family] ?? []) {
        const tasks = [task.id, other];
        const key = JSON.stringify([family, ...tasks.toSorted()]);
        if (other === task.id || rows.has(key)) continue;
        const shared = new Set(placesOf.get(other));
        const rowsAt = (place: number): Constraint[] => {
          const own = variables.at(task.id, place);
          const theirs = shared.has(place) ? [variables.at(other, place, family === "apart" ? 1 : -1)] : [];
          if (family === "together") return [{family, tasks, place, terms: [own, ...theirs], sense: "=", rhs: 0}];
          return theirs.length > 0 ? [{family, tasks, place, terms: [own, ...theirs], sense: "<=", rhs: 1}] : [];
        };
        rows.set(key, (placesOf.get(task.id) ?? []).flatMap(rowsAt));
      }
  return [...rows.values()].flat();
}
