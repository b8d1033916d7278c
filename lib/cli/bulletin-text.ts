// A balance in a sewing bulletin's own terms, beside today's line.
import {fixed, percent, short} from "../common/format.js";
import {roundDown} from "../common/numbers.js";
import {convertTime, unitNamed} from "../io/tables/time.js";
import {type BulletinTerms, bulletinTerms, type MachineCount, machinesNeeded} from "../line/bulletin.js";
import type {MeasuredBalance} from "../line/indicators.js";
import type {Line} from "../line/model.js";
import {timed} from "./balance-text.js";
import {type Column, table} from "./text-layout.js";

/** The terms that need a time unit are missing when the table states none. */
export type Bulletin = Partial<BulletinTerms> & {readonly machines: readonly MachineCount[]};

export function isBulletin({tasks}: Line): boolean {
  return tasks.some((task) => task.machine !== undefined || task.operators !== undefined);
}

export function bulletinOf({unit = ""}: Line, balance: MeasuredBalance, efficiency: number): Bulletin {
  const known = unitNamed(unit);
  return {
    ...(known && bulletinTerms(balance, convertTime(1, "h", known), efficiency)),
    machines: machinesNeeded(balance)
  };
}

export function bulletinText(
  line: Line,
  sides: readonly (readonly [heading: string, balance: MeasuredBalance])[],
  efficiency: number,
  width: number
): string {
  const terms = sides.map(([, balance]) => ({...balance, ...bulletinOf(line, balance, efficiency)}));
  const kinds = [...new Set(terms.flatMap(({machines}) => machines.map(({kind}) => kind)))];
  const at = `at ${percent(efficiency, Number.isInteger(efficiency * 100) ? 0 : 1)} efficiency`;
  const wholePieces = (pieces: number): string => short(roundDown(pieces));
  type Row = [
    label: string,
    figure: (side: (typeof terms)[number]) => number | undefined,
    shown?: (value: number) => string
  ];
  const rows: Row[] = [
    ["Operators", ({operators}) => operators],
    [timed("Busiest operator", line), ({busiestLoad}) => busiestLoad],
    ["SMV (min)", ({smv}) => smv],
    ["Pitch time (min)", ({pitchTime}) => pitchTime, (value) => fixed(value, 3)],
    [`Output an hour, ${at}`, ({outputPerHour}) => outputPerHour, wholePieces],
    [`Target an hour, ${at}`, ({targetPerHour}) => targetPerHour, wholePieces],
    ...kinds.map(
      (kind): Row => [`${kind} machines`, ({machines}) => machines.find((other) => other.kind === kind)?.count ?? 0]
    )
  ];
  const columns = sides.map(
    ([heading], side): Column<Row> => [heading, ([, figure, shown = short]) => shown(Number(figure(terms[side])))]
  );
  return table(
    rows.filter(([, figure]) => figure(terms[0]) !== undefined),
    [["", ([label]) => label, "text"], ...columns],
    width
  );
}
