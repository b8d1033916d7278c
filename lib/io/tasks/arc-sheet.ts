// Precedence that comes on a sheet of its own, one arc a row.
import {listed} from "../../common/format.js";
import {quoted, type Source} from "../reading.js";
import {type Draft, warn} from "../tables/draft.js";
import {type FoundTable, findTable} from "../tables/find-table.js";
import {ARC_HEADINGS, roleOf, TASK_HEADINGS} from "../tables/headings.js";
import {listReader} from "../tables/id-lists.js";
import {isNone} from "../tables/words.js";

/** Adds a predecessors column from the first other sheet that lists arcs between these tasks. */
export function joinArcSheet(draft: Draft, source: Source, ids: readonly string[]): void {
  const read = listReader(ids);
  for (const sheet of source.sheets) {
    if (sheet === draft.table.sheet) continue;
    const table = findTable(sheet, [...ARC_HEADINGS, ...TASK_HEADINGS]);
    const ends = endsOf(table);
    if (!ends) continue;
    const arcs = table.rows.map((row) => ({row, ends: ends.map((column) => read(row.cells[column]))}));
    if (arcs.filter((arc) => arc.ends.every((end) => end.unknown.length === 0)).length <= arcs.length / 2) continue;

    const name = quoted(sheet.name ?? "");
    const before = new Map(ids.map((id): [string, string[]] => [id, []]));
    for (const {
      row,
      ends: [from, to]
    } of arcs) {
      const place = `Sheet ${name}, row ${row.number}`;
      [from, to].forEach(({unknown, fault, assumed}, end) => {
        const cell = quoted(row.cells[ends[end]]);
        const cause = fault
          ? `${cell} ${fault}`
          : `there is no task ${listed(unknown)}. Correct the id or add the task.`;
        if (fault || unknown.length > 0) draft.problems.push({code: "bad-arc", message: `${place}: ${cause}`});
        if (assumed) warn(draft, assumed.kind, `${place}: ${cell} ${assumed.text}`);
      });
      for (const id of to.ids) before.get(id)?.push(...from.ids, ...from.unknown);
    }
    draft.columns.push({heading: "predecessors", role: "predecessors", basis: "heading"});
    draft.rows = draft.rows.map((row, index) => ({
      ...row,
      cells: [...row.cells, before.get(ids[index])?.join(", ") ?? ""]
    }));
    const [from, to] = ends.map((column) => quoted(table.header[column] || `column ${column + 1}`));
    warn(draft, "arcs", `The precedence was read from sheet ${name}, with ${from} before ${to}.`);
    return;
  }
}

function endsOf({header, rows}: FoundTable): number[] | undefined {
  const roles = header.map((heading) => roleOf(heading, ARC_HEADINGS) ?? roleOf(heading, TASK_HEADINGS));
  if (roles.includes("time")) return undefined;
  const pairs = [
    ["from", "to"],
    ["predecessors", "followers"],
    ["predecessors", "id"],
    ["id", "followers"]
  ];
  const named = pairs.map((pair) => pair.map((role) => roles.indexOf(role))).find((pair) => !pair.includes(-1));
  const used = header.flatMap((_, column) => (rows.some(({cells}) => !isNone(cells[column])) ? column : []));
  return named ?? (used.length === 2 && !roles.includes("station") ? used : undefined);
}
