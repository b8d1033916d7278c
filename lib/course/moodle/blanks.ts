// A problem's parts as the answers that Moodle can mark by itself.
import {denoise} from "../../common/numbers.js";
import {routesThrough} from "../class-key.js";
import {type Exercise, type Margin, SLIP_NAMES, type Step} from "../model.js";

export interface MoodleAnswer {
  readonly text: string;
  /** For a number. */
  readonly tolerance?: number;
  readonly isRight: boolean;
  readonly feedback: string;
}

export interface Blank {
  readonly step: Step;
  /** The right ones first, because Moodle takes the first that matches. */
  readonly answers: readonly MoodleAnswer[];
  /** How the answer must be typed, since Moodle compares text letter by letter. */
  readonly spelling?: string;
}

/** A part whose right answers are too many to list is left out. */
export function blanksOf(exercise: Exercise): Blank[] {
  const {routes} = routesThrough(exercise);
  return routes[0].parts.flatMap((step, index): Blank[] => {
    if (step.form === "number") return [{step, answers: numberAnswers(routes.map(({parts}) => parts[index]))}];
    const texts = step.everyAnswer?.()?.map((answer) => spelt(step, answer));
    if (!texts) return [];
    const spelling = step.isOrdered
      ? "Type the letters with no spaces, as in BAC."
      : step.form === "stations"
        ? "Type each station's letters in alphabetical order, with no spaces, as in AC|BD."
        : "Type the letters in alphabetical order, with no spaces.";
    return [{step, spelling, answers: texts.map((text) => ({text, isRight: true, feedback: ""}))}];
  });
}

function spelt({isOrdered}: Step, answer: string): string {
  const stations = answer.split(" | ").map((station) => station.split(" "));
  return stations.map((ids) => (isOrdered ? ids : ids.toSorted()).join("")).join("|");
}

/** `versions` are the same part after each way of breaking the ties. Moodle cannot tell which was taken, so all pass. */
function numberAnswers(versions: readonly Step[]): MoodleAnswer[] {
  const plain = (value: number): number => Number(denoise(value).toFixed(6));
  const answer = ({value, tolerance}: Margin, feedback: string, isRight: boolean): MoodleAnswer => ({
    text: String(plain(value)),
    tolerance: plain(tolerance),
    isRight,
    feedback
  });
  const all = [
    ...versions.flatMap(({numeric}) => numeric?.right ?? []).map((margin) => answer(margin, "", true)),
    ...(versions[0].numeric?.slips ?? []).map((slip) => answer(slip, `${SLIP_NAMES[slip.slip]}. ${slip.why}`, false))
  ];
  return all.filter(({text}, index) => all.findIndex((other) => other.text === text) === index);
}
