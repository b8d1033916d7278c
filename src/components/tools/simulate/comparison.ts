// Two balances of the same tasks, on the same random draws.
import {html} from "htl";
import {attempt} from "../../../lib/common/errors.js";
import {count} from "../../../lib/common/format.js";
import {tableSource} from "../../../lib/io/reading.js";
import {readTasks} from "../../../lib/io/tasks/read-tasks.js";
import {comparisonWords} from "../../../lib/io/write/simulation-words.js";
import {type Balance, operatorCount} from "../../../lib/line/model.js";
import {outputChart} from "../../charts/running-line/output-charts.js";
import {button, controls} from "../../ui/controls.js";
import {keptBalance, type NamedBalance} from "../../ui/links/handed-balance.js";
import {problemNotice} from "../../ui/notice.js";
import {paced} from "../shell/paced.js";
import {scaleOf} from "./answers.js";
import {resultPanel} from "./panel.js";
import {stationsOf} from "./question.js";
import type {Session} from "./session.js";
import type {SimulationState} from "./state.js";

const balances = new WeakMap<SimulationState, Balance | undefined>();

export function comparisonPanel(session: Session): HTMLElement {
  const {project} = session;
  const compareWith = (other?: NamedBalance): void => project.update({against: other && keptBalance(other)});
  const keep = button("Keep this balance to compare with", () => {
    if (session.question) compareWith({name: "The kept balance", stations: session.question.stations});
  });
  const stop = button("Stop comparing", () => compareWith(), "quiet");
  const list = html<HTMLSelectElement>`<select aria-label="Compare with another project"></select>`;
  let others: NamedBalance[] = [];
  list.onchange = (): void => compareWith(others[list.selectedIndex - 1]);
  const offer = paced(() => {
    const found = otherBalances(session);
    list.hidden = found.length === 0;
    stop.hidden = !project.state.against;
    if (JSON.stringify(found) === JSON.stringify(others)) return;
    others = found;
    list.replaceChildren(new Option("Compare with a project…"), ...others.map(({name}) => new Option(name)));
  });
  list.hidden = stop.hidden = true;
  session.subscribe(offer);

  const outcome = resultPanel(session, (question, result, width) => {
    const {against} = project.state;
    if (!against)
      return html`<p>Keep this balance, and then change the stations in the table. Both will run on the same random draws, so that even a small difference shows.</p>`;
    if (question.rival?.problems)
      return problemNotice(question.rival.problems.slice(0, 1), `So “${against.name}” is left out.`);
    if (!result?.comparison) return html`<p>The comparison comes with the end of the run.</p>`;
    const bars = [
      {label: "This balance", ...result.throughput},
      {label: against.name, ...result.comparison.throughput}
    ];
    return html`<p>${comparisonSentence(session)}</p>${outputChart(bars, scaleOf(question), width)}`;
  });
  return html`<div class="simulation-comparison">${outcome}${controls(keep, list, stop)}</div>`;
}

export function comparisonSentence({question, result, project}: Session): string | undefined {
  const {against} = project.state;
  const words =
    question && result && against && comparisonWords(result, scaleOf(question), ["this balance", `“${against.name}”`]);
  if (!words) return undefined;
  const [own, other] = [question.stations, against.stations].map(operatorCount);
  return own === other ? words : `${words} The first has ${count(own, "operator")}, and the second ${other}.`;
}

/** The balances of the tool's other projects that have the same tasks. */
function otherBalances({project, question}: Session): NamedBalance[] {
  const idsOf = (balance: Balance): string => JSON.stringify(balance.flatMap(({tasks}) => tasks).sort());
  return project.others().flatMap(({title, state}) => {
    if (!balances.has(state)) {
      const line = readTasks(tableSource(state.tasks)).value?.line;
      balances.set(state, line && attempt(() => stationsOf(line)).value);
    }
    const stations = balances.get(state);
    return stations && question && idsOf(stations) === idsOf(question.stations) ? {name: title, stations} : [];
  });
}
