// Reads a plant from three tables: its machines, and optionally its stages and their manual elements.
import type {Machine, ManualElement, Stage} from "../../capacity/plant.js";
import {range} from "../../common/numbers.js";
import type {Reading, ReadOptions, Source} from "../reading.js";
import {factorsOf, frequenciesOf} from "../studies/study-cells.js";
import {faultSpilledRows, setAsideRows} from "../tables/body-rows.js";
import {type Draft, fault, keepOne} from "../tables/draft.js";
import {finish, giveUp} from "../tables/finish.js";
import type {Row} from "../tables/found-table.js";
import type {Vocabulary} from "../tables/headings.js";
import {numberReader, timeReader} from "../tables/number-cells.js";
import {convertTime, type TimeUnit, unitNamed} from "../tables/time.js";
import {readSource} from "../tables/weigh.js";
import {anyOf, isNone} from "../tables/words.js";
import {EFFECTIVENESS_HEADINGS, EFFECTIVENESS_ROLES, effectivenessReader} from "./effectiveness.js";

/** Every time is converted to `unit`, which is also that of times and speeds that state none. */
export type PlantReadOptions = ReadOptions & {readonly unit: TimeUnit};

export type OfStage<Item> = Item & {readonly stage: string};

const STAGE = [
  "stage",
  anyOf("stage*, station*, workstation*, process, operation, department, stasiun, tahap*, proses")
] as const;
const TIME = anyOf("time, run, minutes, seconds, duration, waktu, smv, sam");

const MACHINE_HEADINGS: Vocabulary = [
  ...EFFECTIVENESS_HEADINGS,
  ["speed", anyOf("speed, mpm, kecepatan")],
  ["time", TIME],
  ["count", anyOf("count, copies, how many, number of, quantity, qty, machines, operators, workers, manpower, jumlah")],
  ["share", anyOf("share*, porsi")],
  ["machine", anyOf("machine, operator, mesin, name, id")],
  STAGE
];
const STAGE_HEADINGS: Vocabulary = [
  ...EFFECTIVENESS_HEADINGS,
  ["length", anyOf("length, panjang")],
  ["pieces", anyOf("piece*, parts, jumlah")],
  ["rating", anyOf("rating, penyesuaian")],
  ["allowance", anyOf("allowance, kelonggaran")],
  ["predecessors", anyOf("fed by, after, follows, pred*, pendahulu")],
  STAGE
];
const ELEMENT_HEADINGS: Vocabulary = [
  ["frequency", anyOf("frequen*, times an order, per order, occurrence*, frekuensi")],
  ["time", TIME],
  ["element", anyOf("element*, task, name, elemen")],
  STAGE
];

const MACHINE_ROLES = [
  "stage",
  "machine",
  "time",
  "speed",
  "count",
  "share",
  ...EFFECTIVENESS_ROLES,
  "ignore"
] as const;
const STAGE_ROLES = [
  "stage",
  "pieces",
  "length",
  "rating",
  "allowance",
  "predecessors",
  ...EFFECTIVENESS_ROLES,
  "ignore"
] as const;
const ELEMENT_ROLES = ["stage", "element", "time", "frequency", "ignore"] as const;

const MOST_ROWS = 500;
const MOST_COPIES = 100;

/** A row with a count stands for that many equal machines. */
export function readMachines(source: Source, options: PlantReadOptions): Reading<OfStage<Machine>[]> {
  return readByStage(source, options, "Machines", MACHINE_HEADINGS, MACHINE_ROLES, (draft, columns) => {
    const [time, speed, count, share] = [
      times(draft, columns.time, options.unit),
      ...[columns.speed, columns.count, columns.share].map((column) => numbers(draft, column))
    ];
    // A speed is a length in a time, so it converts the opposite way to a time.
    const per = speedUnit(draft.columns[columns.speed ?? -1]?.heading) ?? options.unit;
    const effectiveness = effectivenessReader(draft);
    const made = new Map<string, number>();
    return (row, stage) => {
      const copies = count(row) ?? 1;
      const isSound = Number.isInteger(copies) && copies >= 1 && copies <= MOST_COPIES;
      if (!isSound && !Number.isNaN(copies))
        fault(
          draft,
          row,
          columns.count,
          "bad-count",
          `there are ${copies} machines. Give a whole number from 1 to ${MOST_COPIES}.`
        );
      const [name, pace] = [row.cells[columns.machine ?? -1], speed(row)];
      const machine = {
        runTime: time(row),
        speed: pace === undefined ? pace : convertTime(pace, options.unit, per),
        share: share(row),
        ...effectiveness(row)
      };
      return range(isSound ? copies : 0).map((copy) => {
        made.set(stage, (made.get(stage) ?? 0) + 1);
        return {...machine, id: name ? (copies > 1 ? `${name} ${copy + 1}` : name) : String(made.get(stage))};
      });
    };
  });
}

export function readStages(
  source: Source,
  options: PlantReadOptions
): Reading<OfStage<Omit<Stage, "id" | "machines">>[]> {
  return readByStage(source, options, "Stages", STAGE_HEADINGS, STAGE_ROLES, (draft, columns) => {
    const [pieces, length] = [numbers(draft, columns.pieces), numbers(draft, columns.length)];
    const [ratings, allowances] = [factorsOf(draft, "rating"), factorsOf(draft, "allowance")];
    const effectiveness = effectivenessReader(draft);
    return (row, _, index) => {
      // A stage's name may hold spaces, so only punctuation separates them.
      const predecessors = (row.cells[columns.predecessors ?? -1] ?? "")
        .split(/ ?[,;] ?/)
        .filter((name) => !isNone(name));
      return [
        {
          pieces: pieces(row),
          pieceLength: length(row),
          rating: ratings[index],
          allowance: allowances[index],
          predecessors,
          ...effectiveness(row)
        }
      ];
    };
  });
}

export function readManualElements(source: Source, options: PlantReadOptions): Reading<OfStage<ManualElement>[]> {
  return readByStage(source, options, "Elements", ELEMENT_HEADINGS, ELEMENT_ROLES, (draft, columns) => {
    const [timeOf, frequencies] = [times(draft, columns.time, options.unit), frequenciesOf(draft)];
    return (row, _, index) => {
      const time = timeOf(row);
      if (time === undefined) fault(draft, row, columns.time, "missing-time", "the element has no time. Give it one.");
      return [
        {id: row.cells[columns.element ?? -1] || String(index + 1), time: time ?? 0, frequency: frequencies[index] ?? 1}
      ];
    };
  });
}

type RowReader<Item> = (row: Row, stage: string, index: number) => Item[];
type Columns<Role extends string> = Readonly<Record<Role, number | undefined>>;

function readByStage<Item, Role extends string>(
  source: Source,
  options: ReadOptions,
  sheet: string,
  vocabulary: Vocabulary,
  roles: readonly (Role | "stage")[],
  prepare: (draft: Draft, columns: Columns<Role>) => RowReader<Item>
): Reading<OfStage<Item>[]> {
  const interpret = (draft: Draft): Reading<OfStage<Item>[]> => itemsByStage(draft, roles, prepare);
  return readSource({vocabulary, roles, sheetName: new RegExp(`^${sheet}$`), interpret}, source, options);
}

function itemsByStage<Item, Role extends string>(
  draft: Draft,
  roles: readonly (Role | "stage")[],
  prepare: (draft: Draft, columns: Columns<Role>) => RowReader<Item>
): Reading<OfStage<Item>[]> {
  const columns = Object.fromEntries(roles.slice(0, -1).map((role) => [role, keepOne(draft, role)])) as Columns<
    Role | "stage"
  >;
  setAsideRows(draft, undefined);
  if (draft.rows.length > MOST_ROWS)
    return giveUp(draft, "too-large", `The table has more than ${MOST_ROWS} rows. Split the plant.`);
  if (draft.rows.length > 0 && columns.stage === undefined)
    return giveUp(draft, "missing-column", "No column holds the stage. Head one “stage”, or say which it is.");
  faultSpilledRows(draft);
  const read = prepare(draft, columns);
  const items = draft.rows.flatMap((row, index) => {
    const stage = row.cells[columns.stage ?? -1];
    if (!stage) fault(draft, row, columns.stage, "missing-stage", "the stage is blank. Fill in its name.");
    return read(row, stage, index).map((item) => ({...item, stage, row: row.number}));
  });
  return finish(draft, items);
}

type ColumnReader = (row: Row) => number | undefined;

function numbers(draft: Draft, column: number | undefined): ColumnReader {
  if (column === undefined) return () => undefined;
  const read = numberReader(draft, [column]);
  return (row) => read(row, column) ?? undefined;
}

function times(draft: Draft, column: number | undefined, wanted: TimeUnit): ColumnReader {
  if (column === undefined) return () => undefined;
  const {read, unit = wanted} = timeReader(draft, [column]);
  return (row) => {
    const time = read(row, column);
    return time === null ? undefined : convertTime(time, unit, wanted);
  };
}

/** The unit of time in a heading such as "Speed (m/min)", "metres per second" or "mpm". */
function speedUnit(heading = ""): TimeUnit | undefined {
  return /\bmpm\b/i.test(heading) ? "min" : unitNamed(/(?:\/|\bper |\ban? )\s*(\p{L}+)/iu.exec(heading)?.[1] ?? "");
}
