// The bed line and its readings, with the reader's changes, on their way to the tools.
import type {BedAnalysis} from "../../../lib/cases/hospital-beds/analysis.js";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {bedStudy} from "../../../lib/cases/hospital-beds/times.js";
import {controls} from "../../ui/controls.js";
import {handOverButton, studyButton} from "../../ui/links/hand-over.js";
import {simulateButton} from "../../ui/links/simulate-link.js";
import {type bedInputs, toBedInputs} from "./inputs.js";
import type {bedPicks} from "./picks.js";
import {type LineSearch, type mixJob, mixRequest} from "./searches.js";

interface BedPage {
  readonly data: BedData;
  readonly inputs: ReturnType<typeof bedInputs>;
  readonly picks: ReturnType<typeof bedPicks>;
  readonly search: LineSearch;
  readonly mixSearch: ReturnType<typeof mixJob>;
  /** The analysis that the page shows now. */
  latest(): BedAnalysis;
}

const TITLE = "Hospital beds";

export function toolButtons({data, inputs, picks, search, mixSearch, latest}: BedPage): HTMLElement {
  const mixed = () => {
    const {mix, maxOverload, cycleTime} = mixRequest(latest(), picks.values);
    return {title: `${TITLE} by a mix`, line: {...latest().lines.dedicated, mix, maxOverload}, cycleTime};
  };
  const balanceIt = handOverButton(() => {
    const beds = latest();
    // The tool would refuse windows that the work has outgrown.
    const line = search.solve(beds).outgrown.length > 0 ? beds.lines.dedicated : beds.line;
    return {title: TITLE, line, cycleTime: beds.cycleTime};
  }, "Open this line in the balancing tool");
  const watchIt = simulateButton(
    () => ({...mixed(), stations: mixSearch.state.answer?.value.flatMap(({stations}) => stations) ?? []}),
    "Watch the mixed line run"
  );
  mixSearch.subscribe(({isCurrent}) => {
    watchIt.disabled = !isCurrent;
  });
  const studyIt = studyButton(() => {
    const given = toBedInputs(data, inputs.fields, inputs.values);
    return {title: TITLE, study: bedStudy(data, given, given.readings), options: latest().study.conventions};
  }, "Open the readings in the time-study tool");
  return controls(balanceIt, handOverButton(mixed, "Open it with the mix"), watchIt, studyIt);
}
