// A balance in a sewing bulletin's own terms, beside today's.
import {fixed, short} from "../../../../lib/common/format.js";
import {bulletinTerms, machinesNeeded} from "../../../../lib/line/bulletin.js";
import type {MeasuredBalance} from "../../../../lib/line/indicators.js";
import {numberColumn, table, textColumn} from "../../../ui/table.js";
import {type Figures, figureRows} from "../answer/figures.js";
import {paceOf, type Scene} from "../answer/scene.js";

type Row = readonly string[];

/** `efficiency` is in per cent. Times without a unit have no minutes and no hour, so only the machines are counted. */
export function bulletinTable(scene: Scene, efficiency: number): HTMLElement {
  const {line, shown, today, precision} = scene;
  const {hour} = precision;
  const at = `at ${short(efficiency)}\u00a0%`;
  const minutes = (time: number): string => (hour === 60 ? precision.time(time) : `${fixed(time, 3)}\u00a0min`);
  const termsOf = (balance: MeasuredBalance): Figures => {
    const terms = hour && bulletinTerms(balance, hour, efficiency / 100);
    return {
      Operators: short(balance.operators),
      ...(terms && {
        "SMV, the work in one piece": minutes(terms.smv),
        "Pitch time, SMV ÷ operators": minutes(terms.pitchTime),
        [`Target an hour ${at}, if perfectly even`]: precision.rate(hour / terms.targetPerHour),
        [`Output an hour ${at}, by the bottleneck`]: precision.rate((100 * paceOf(line, balance)) / efficiency)
      }),
      ...Object.fromEntries(machinesNeeded(balance).map(({kind, count}) => [`${kind} machines`, short(count)]))
    };
  };
  const isCompared = today && shown.key !== "today";
  const rows = figureRows(termsOf(shown.balance), isCompared ? termsOf(today.balance) : {});
  const columns = [
    textColumn<Row>("Figure", ([label]) => label),
    ...(isCompared ? [numberColumn<Row>("Today", (row) => row[2])] : []),
    numberColumn<Row>(shown.key === "today" ? "Today" : "This balance", (row) => row[1])
  ];
  return table(rows, columns, {label: "The bulletin’s figures"});
}
