// What a few people more or fewer would make, from the staircase.
import {html} from "htl";
import {exceeds} from "../../../../lib/common/numbers.js";
import type {Staircase} from "../../../../lib/exact/staircase.js";
import {people} from "../words.js";
import {paceOf, type Scene} from "./scene.js";

const [FEWER, MORE] = [1, 2];

/** A button for each crew near the one on show, and for the best use of today's. */
export function crewChoices(scene: Scene, {steps}: Staircase, onPick: (operators: number) => void): Node[] {
  const {shown, today, precision} = scene;
  const stepOf = (operators = 0): number => steps.findLastIndex((step) => step.operators <= operators);
  const [here, todays] = [stepOf(shown.balance.operators), stepOf(today?.balance.operators)];
  const offered = steps.filter((_, index) => index === todays || (index >= here - FEWER && index <= here + MORE));
  const choices = offered.map(({operators, cycleTime, status}) => {
    const isShown = operators === shown.balance.operators && !exceeds(paceOf(scene.line, shown.balance), cycleTime);
    const figure = precision.hour ? `${precision.rate(cycleTime)} an hour` : `every ${precision.time(cycleTime)}`;
    return html`<button type="button" value=${operators} aria-pressed=${String(isShown)} onclick=${() => onPick(operators)}>
      <b>${people(operators)}</b> <span>${figure}${status === "optimal" ? "" : ", or better"}</span>
    </button>`;
  });
  return [html`<span class="hint">At best</span>`, ...choices];
}
