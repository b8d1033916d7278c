import type {Reading, ReadOptions, Source, Table} from "../../lib/io/reading.js";

/** What the kit must know about one kind of table. */
export interface TableKind<Value> {
  /** Names the grid and its paste box: "Tasks". */
  readonly label: string;
  /** Shown in the empty paste box: "id, time, predecessors". */
  readonly expects: string;
  /** One of the readers in `lib/io`. */
  read(source: Source, options?: ReadOptions): Reading<Value>;
  /** The reader's roles with their labels, `ignore` among them. */
  readonly roles: Readonly<Record<string, string>>;
  /** What "Add column" offers, by label. `withColumn` makes the new table. */
  readonly newColumns?: Readonly<Record<string, (table: Table) => Table>>;
}
