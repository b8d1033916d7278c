// Precedence that is not in lists becomes a column of predecessors, so that the table can be edited as any other.
import {listed} from "../../common/format.js";
import {quoted, type Sheet} from "../reading.js";
import {addColumn, ask, cellsOf, columnsWith, type Draft, warn} from "../tables/draft.js";
import {filledRows, type Row} from "../tables/found-table.js";
import {listReader} from "../tables/id-lists.js";
import {anyOf, isNone, plainWords} from "../tables/words.js";
import {type LinkTable, linkColumns} from "./link-list.js";
import {ownMatrix} from "./link-matrix.js";
import {linksIn} from "./link-places.js";
import {idsOf, listColumns} from "./task-ids.js";

const ABOUT_LINKS = anyOf("preced*, presed*, predec*, arcs, edges, links, successor*, pendahulu, oncelik");
const REMEDY = "Give one arc a row under the headings “from” and “to”, with the ids of the task table.";

/** `own` is what the task table itself held: the rows of a table of arcs, and the columns of a matrix. */
export function joinLinks(
  draft: Draft,
  own: {readonly rows: readonly Row[]; readonly matrix: readonly number[]}
): void {
  const {precedence, sheet: asked} = draft.options;
  const hasLists = listColumns(draft).length > 0;
  if (hasLists && !precedence && own.rows.length === 0) return;
  const ids = idsOf(draft);
  const join = (table: LinkTable | undefined, where: string): boolean => {
    if (table) addLinks(draft, table, ids, where);
    return table !== undefined;
  };
  const joinSheet = (sheet: Sheet, where = `sheet ${quoted(sheet.name ?? "")}`): boolean =>
    [sheet, ...(sheet.rivals ?? [])].some((cut) => join(linksIn(filledRows(cut), ids), where));
  const refuse = (where: string, remedy = REMEDY): unknown =>
    draft.problems.push({
      code: "bad-arc",
      message: `${where} could not be read as arcs between these tasks. ${remedy}`
    });

  if (precedence && !precedence.sheets.some((sheet) => joinSheet(sheet, "the precedence file")))
    refuse("The precedence file");
  if (own.rows.length > 0 && !join(linksIn(own.rows, ids), "the second table"))
    refuse(`The second table, from row ${own.rows[0].number},`);
  if (listColumns(draft).length > 0 || precedence) return;
  if (own.matrix.length > 0) {
    for (const column of own.matrix) draft.columns[column] = {...draft.columns[column], feeds: "predecessors"};
    join(ownMatrix(draft, own.matrix, ids, listReader(ids)), "the matrix");
    return;
  }
  const {above} = draft.table;
  if (above.some(linkColumns) && join(linksIn(above, ids), "the table above")) {
    for (const row of above) draft.aside.push({row, role: "predecessors", reason: "read as the precedence"});
    return;
  }
  const others = draft.source.sheets.filter((sheet) => sheet.name !== draft.table.sheet.name);
  if (others.some((sheet) => joinSheet(sheet)) || asked !== undefined) return;
  const unread = others.find(
    ({name = "", rows}) => rows.length > 1 && ABOUT_LINKS.test(plainWords(`${name} ${rows[0].join(" ")}`))
  );
  if (unread)
    refuse(
      `Sheet ${quoted(unread.name ?? "")} seems to hold the precedence, but`,
      `${REMEDY} To do without it, choose the sheet of tasks.`
    );
}

function addLinks(draft: Draft, table: LinkTable, ids: readonly string[], where: string): void {
  const read = listReader(ids);
  const arcs = table.links.flatMap(({row, ends}) => {
    const place = `Row ${row.number} of ${where}`.replace(/^Row (\d+) of sheet (.*)/, "Sheet $2, row $1");
    const [first, second] = ends.map((cell) => {
      const {ids: named, unknown, fault, assumed} = read(cell);
      const cause = fault
        ? `${quoted(cell)} ${fault}`
        : `there is no task ${listed(unknown)}. Correct the id or add the task.`;
      if (cell === "?")
        draft.problems.push({code: "bad-arc", message: `${place}: this is not a pair of tasks. Write it as in 1,2.`});
      else if ((fault || unknown.length > 0) && ends[1] !== "?")
        draft.problems.push({code: "bad-arc", message: `${place}: ${cause}`});
      if (assumed) warn(draft, assumed.kind, `${place}: ${quoted(cell)} ${assumed.text}`);
      return named;
    });
    return first.flatMap((from) => second.map((to) => [from, to]));
  });
  const order = draft.options.linkOrder ?? table.order ?? orderOf(draft, table, arcs, ids, where);
  const before = new Map(ids.map((id) => [id, new Set<string>()]));
  for (const [first, second] of arcs)
    before.get(order === "before" ? second : first)?.add(order === "before" ? first : second);
  const lists = ids.map((id) => [...(before.get(id) ?? [])].join(", "));
  const empty = columnsWith(draft, "predecessors").find((column) => cellsOf(draft, column).every(isNone));
  if (empty === undefined) addColumn(draft, "predecessors", "predecessors", lists);
  else draft.rows = draft.rows.map((row, index) => ({...row, cells: row.cells.with(empty, lists[index])}));
  warn(draft, "arcs", `The precedence was read from ${where}, with ${table.names[0]} ${order} ${table.names[1]}.`);
}

// Tasks are listed in an order in which they can be done, so the arcs point down the table.
function orderOf(
  draft: Draft,
  {isMatrix, names}: LinkTable,
  arcs: readonly (readonly string[])[],
  ids: readonly string[],
  where: string
): "before" | "after" {
  const position = new Map(ids.map((id, index) => [id, index]));
  const forward = arcs.filter(([first, second]) => Number(position.get(first)) < Number(position.get(second))).length;
  if (forward === arcs.length || (!isMatrix && forward > 0)) return "before";
  if (isMatrix && forward === 0) return "after";
  const orders = ["before", "after"] as const;
  const choices = orders.map((linkOrder) => ({label: `${names[0]} ${linkOrder} ${names[1]}`, options: {linkOrder}}));
  ask(draft, `The precedence in ${where} could be read in either direction.`, choices);
  return "before";
}
