// Why there is no balance, with the ways out that one click can take.
import type {Problem} from "../../../../lib/common/errors.js";
import {count, listed} from "../../../../lib/common/format.js";
import {largest, roundUp} from "../../../../lib/common/numbers.js";
import {RULES} from "../../../../lib/heuristics/options.js";
import {numberCell} from "../../../../lib/io/tables/numerals.js";
import {stationLabel} from "../../../../lib/line/model.js";
import {isOutOfReach} from "../../../../lib/rebalance/types.js";
import {button} from "../../../ui/controls.js";
import {notice} from "../../../ui/notice.js";
import type {Project} from "../../shell/projects/project.js";
import {withActions} from "../../shell/with-actions.js";
import {precisionOf} from "../precision.js";
import {setChanges} from "../question/changes-panel.js";
import type {Question} from "../question/question.js";
import type {BalanceInputs, Settings} from "../settings.js";
import type {BalanceState} from "../state.js";
import {taskWords} from "../words.js";

const MOST_SHOWN = 4;
const MOST_TOO_LONG = 60;

/** The settings for a cycle time that a search found. Rounding it up keeps it within reach. */
export function cycleSettings(cycleTime: number): Pick<Settings, "target" | "cycle" | "shown"> {
  const cycle = roundUp(cycleTime, 6 - Math.floor(Math.log10(cycleTime)));
  return {target: "cycle", cycle: numberCell(cycle), shown: "optimal"};
}

export function refusal(
  problems: readonly Problem[],
  question: Question,
  project: Project<BalanceState>,
  inputs: BalanceInputs
): Node {
  const {line, target} = question;
  const precision = precisionOf(line, target.cycleTime);
  const action = <Name extends keyof Settings>(label: string, settings: Pick<Settings, Name>): HTMLElement =>
    button(label, () => inputs.set(settings));
  const crew = largest(problems.map(({operators = 0}) => operators));
  const {reach, newStation} = problems.find(isOutOfReach) ?? {};
  const isUnsupported = problems.some(({code}) => code === "unsupported");
  const isU = line.shape === "u";

  const actions = [
    crew > 1 && !isU && action(`Allow ${crew} operators a station`, {maxOperators: String(crew)}),
    newStation &&
      button(`Add a station after ${stationLabel({name: newStation.after}, 0)}`, () =>
        setChanges(project, "addAfter", (names) => [...names, newStation.after])
      ),
    reach && action(`Use a cycle of ${precision.time(reach.cycleTime)}`, cycleSettings(reach.cycleTime)),
    RULES.some((rule) => rule === inputs.values.shown) && action("Show the exact search", {shown: "optimal"}),
    inputs.values.plan === "least" && action("Start afresh instead", {plan: "afresh", shown: "optimal"}),
    isU && (isUnsupported || crew > 1) && action("Balance a straight line", {shape: "straight"}),
    isUnsupported &&
      target.stations !== undefined &&
      typeof line.maxOperators === "number" &&
      action("Count operators instead", {target: "operators", operators: String(target.stations)})
  ].filter((each) => each instanceof HTMLElement);
  actions[0]?.classList.add("primary");

  const tooLong = problems.filter(({code}) => code === "task-too-long");
  const others = tooLong.length > 1 ? problems.filter((problem) => !tooLong.includes(problem)) : problems;
  const names = tooLong.map(({tasks = []}) => taskWords(line, tasks[0]));
  const summary =
    `${count(names.length, "task")} are too long for a cycle of ${precision.time(target.cycleTime ?? 0)}: ` +
    `${listed(names, MOST_TOO_LONG)}. Put more operators on a station, raise the cycle time, or split these tasks.`;
  const messages = [
    ...(tooLong.length > 1 ? [summary] : []),
    ...others.slice(0, MOST_SHOWN).map(({message}) => withoutFlags(message)),
    ...(others.length > MOST_SHOWN ? [`And ${count(others.length - MOST_SHOWN, "more problem")}.`] : [])
  ];
  return notice([...messages.slice(0, -1), ...withActions(messages.at(-1) ?? "", ...actions)], "error");
}

// The buttons stand in for the command's flags, which the library names in brackets.
function withoutFlags(message: string): string {
  return message.replace(/ \(--[a-z-]+\)/g, "");
}

/** For a table that cannot be read as a line. */
export function whyNoLine([first]: readonly Problem[]): Node {
  if (!first || first.code === "no-tasks")
    return notice(["The balance appears here once the table has a task. Type in it, or paste your own."]);
  return notice(["The balance appears here once the table is mended.", first.message]);
}
