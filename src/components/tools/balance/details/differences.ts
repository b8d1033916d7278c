import {listed} from "../../../../lib/common/format.js";
import type {Task} from "../../../../lib/line/model.js";
import type {Scene} from "../answer/scene.js";

const MOST_NAMED = 8;

/** How the first line's tasks differ from the second's, in sentences. Tasks are matched by id. */
export function differences(ours: Scene, theirs: Scene): string[] {
  const byId = ({line}: Scene): Map<string, Task> => new Map(line.tasks.map((task) => [task.id, task]));
  const [here, there] = [byId(ours), byId(theirs)];
  const nameOf = ({id, name = id}: Task): string => name;
  const timeOf = ({precision}: Scene, {time}: Task): string => [time].flat().map(precision.time).join(" / ");
  const stationsOf = ({shown}: Scene): Map<string, string> =>
    new Map(
      shown.balance.stations.flatMap(({tasks, name}, index) => tasks.map((id) => [id, name ?? String(index + 1)]))
    );
  const [placedHere, placedThere] = [stationsOf(ours), stationsOf(theirs)];
  const pairs = ours.line.tasks.flatMap((task) => {
    const other = there.get(task.id);
    return other && other.name === task.name ? [[task, other]] : [];
  });
  if (pairs.length === 0) return ["The two lines have no task in common."];
  const shared = new Set(pairs.map(([{id}]) => id));
  const lists: Record<string, string[]> = {
    "Another time here": pairs.flatMap(([task, other]) =>
      String(task.time) === String(other.time)
        ? []
        : `${nameOf(task)} (${timeOf(ours, task)} against ${timeOf(theirs, other)})`
    ),
    "Other predecessors": pairs.flatMap(([task, other]) =>
      String(task.predecessors.toSorted()) === String(other.predecessors.toSorted()) ? [] : nameOf(task)
    ),
    "At another station": pairs.flatMap(([task]) =>
      placedHere.get(task.id) === placedThere.get(task.id) ? [] : nameOf(task)
    ),
    "Only here": [...here.values()].flatMap((task) => (shared.has(task.id) ? [] : nameOf(task))),
    "Only there": [...there.values()].flatMap((task) => (shared.has(task.id) ? [] : nameOf(task)))
  };
  const sentences = Object.entries(lists).flatMap(([lead, names]) =>
    names.length > 0 ? `${lead}: ${listed(names, MOST_NAMED)}.` : []
  );
  return sentences.length > 0 ? sentences : ["The two have the same tasks, times and stations."];
}
