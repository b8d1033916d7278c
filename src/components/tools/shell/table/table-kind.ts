import type {Reading, ReadOptions, Source, Table} from "../../../../lib/io/reading.js";
import {withColumn} from "./table-edits.js";

/** What the kit must know about one kind of table. */
export interface TableKind<Value> {
  /** Names the grid and its paste box: "Tasks". */
  readonly label: string;
  /** Shown in the empty paste box: "id, time, predecessors". */
  readonly expects: string;
  /** One of the readers in `lib/io`. */
  read(source: Source, options?: ReadOptions): Reading<Value>;
  /** The reader's roles with their labels, in lower case. */
  readonly roles: Readonly<Record<string, string>>;
  /** Whether a source is plainly this kind of table. If so it comes here, even when another table is page-wide. */
  claims?(source: Source): boolean;
  /** What "Add column" offers, by label. `withColumn` makes the new table. */
  readonly newColumns?: Readonly<Record<string, (table: Table) => Table>>;
}

/** Every reader has the role `ignore` besides its own. */
export function roleOptions({roles}: TableKind<unknown>): Record<string, string> {
  return {...roles, ignore: "left out"};
}

/** For `newColumns`: an empty column for each of some roles, headed by the role's label. */
export function emptyColumns<Role extends string>(
  labels: Readonly<Record<Role, string>>,
  roles: readonly Role[] = Object.keys(labels) as Role[]
): Record<string, (table: Table) => Table> {
  return Object.fromEntries(roles.map((role) => [labels[role], (table) => withColumn(table, labels[role], role)]));
}
