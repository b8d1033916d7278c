// The LED page's closing steps: the optimum, the fewest moves and the output under variation.
import {html} from "htl";
import type {LedAnalysis} from "../../../lib/cases/led-downlight/analysis.js";
import type {FewestMoves, MovesQuestion} from "../../../lib/cases/led-downlight/fewest-moves.js";
import type {MonthlyOutput, Variation, VariationQuestion} from "../../../lib/cases/led-downlight/variation.js";
import {count, fixed, short} from "../../../lib/common/format.js";
import type {OptimalResult} from "../../../lib/exact/optimal.js";
import {type Bar, barChart} from "../../charts/bar-chart.js";
import {beforeAfter} from "../../charts/before-after.js";
import {comparisonTable} from "../../charts/station-table.js";
import {type BackgroundJob, backgroundJob, type JobState} from "../../solver/background-job.js";
import type {OptimalRequest} from "../../solver/jobs.js";
import {stale} from "../../ui/figure.js";
import {notice, problemNotice} from "../../ui/notice.js";
import {textColumn} from "../../ui/table.js";
import {movesResult, variationResult} from "./closing-words.js";
import {type NamedBalance, namedBalance, papersProposals, textbookProposals} from "./comparison.js";

export function movesJob(): BackgroundJob<MovesQuestion, FewestMoves> {
  return backgroundJob(import.meta.resolve("./moves-worker.js"));
}

export function variationJob(): BackgroundJob<VariationQuestion, Variation> {
  return backgroundJob(import.meta.resolve("./variation-worker.js"));
}

/** A job's last answer, dimmed while it belongs to earlier inputs. `height` holds its place until there is one. */
function answered<Input, Output>(
  job: JobState<Input, Output>,
  height: number,
  draw: (value: Output, input: Input) => Node
): Node {
  const {phase, answer, isCurrent, problems} = job;
  if (phase === "failed") return problemNotice(problems);
  const content = answer
    ? draw(answer.value, answer.input)
    : html`<div style="height: ${height}px">${notice(["Working it out…"])}</div>`;
  return html`<div data-phase=${phase}>${stale(!isCurrent, content)}</div>`;
}

/** The optimum beside the paper's choice. */
export function optimumCharts(led: LedAnalysis, search: JobState<OptimalRequest, OptimalResult>, width: number): Node {
  return answered(search, 300, (optimum, {line}) => {
    const title = (name: string, index: number): string => `${name}: index ${fixed(index, 3)}`;
    const panels = [
      {title: title("Kilbridge–Wester", led.kilbridgeWester.smoothnessIndex), balance: led.kilbridgeWester},
      {title: title(nameOf(optimum), optimum.smoothnessIndex), balance: optimum}
    ];
    return beforeAfter(line, panels, {width});
  });
}

const nameOf = ({status, smoothness}: OptimalResult): string =>
  status === "optimal" && smoothness.status === "optimal" ? "Proven smoothest" : "Best found";

export function gapTable(led: LedAnalysis, search: JobState<OptimalRequest, OptimalResult>): Node {
  return answered(search, 300, (optimum) => {
    const gap = ({balance}: NamedBalance): string => {
      const stations = balance.stations.length - optimum.stations.length;
      const index = balance.smoothnessIndex - optimum.smoothnessIndex;
      if (!search.isCurrent) return "…";
      if (stations > 0) return `+${count(stations, "station")}`;
      return index > 0.0005 ? `+${fixed(index, 3)} in index` : "none";
    };
    const rows = [
      namedBalance(nameOf(optimum), "exact search", optimum),
      ...papersProposals(led),
      ...textbookProposals(led)
    ];
    return comparisonTable(rows, [textColumn("Gap", gap)]);
  });
}

export function movesView(job: JobState<MovesQuestion, FewestMoves>, width: number): Node {
  return answered(job, 420, (moves, {line}) => {
    const panels = [moves.keepingAll, moves.closing].flatMap((plan) =>
      plan
        ? {
            title: `${count(plan.stations.length, "station")}, ${count(plan.moves.length, "move")}`,
            balance: plan,
            emphasised: plan.moves.map(({task}) => task)
          }
        : []
    );
    const caption = html`<figcaption>An element with a dark outline has moved. The stations keep today's numbers.</figcaption>`;
    return html`<div>${panels.length > 0 ? html`<figure>${beforeAfter(line, panels, {width})}${caption}</figure>` : null}<p>${movesResult(moves)}</p></div>`;
  });
}

export function variationView(job: JobState<VariationQuestion, Variation>, demand: number, width: number): Node {
  return answered(job, 260, (variation) => {
    const {today, proposal, oneMore} = variation;
    const bar = (name: string, output?: MonthlyOutput): Bar[] =>
      output
        ? [
            {
              label: `${name}, simulated`,
              value: output.simulated,
              text: short(output.simulated) + (output.margin > 0 ? ` ± ${short(output.margin)}` : "")
            }
          ]
        : [];
    const bars = [
      {label: "Proposal, on paper", value: proposal.onPaper, text: short(proposal.onPaper), isMuted: true},
      ...bar("Proposal", proposal),
      ...bar("Today's line", today),
      ...bar(`Best ${oneMore?.stations} stations`, oneMore)
    ];
    const chart = barChart(bars, {
      width,
      title: "Lamps a month without overtime",
      limit: {value: demand, text: "demand"}
    });
    return html`<div><figure>${chart}<figcaption>The number after ± gives the simulation's 95&nbsp;% confidence interval.</figcaption></figure>
      <p>${variationResult(variation, demand)}</p></div>`;
  });
}
