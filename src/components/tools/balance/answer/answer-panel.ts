// The answer beside the table: the sentence, the board, how good the balance is, and the ways to take it away.
import {html} from "htl";
import type {OptimalResult} from "../../../../lib/exact/optimal.js";
import {jobStatus} from "../../../solver/job-status.js";
import {describeOptimum, describePlan, type OptimalRequest} from "../../../solver/jobs.js";
import {select} from "../../../ui/controls.js";
import {notice} from "../../../ui/notice.js";
import type {BoardPanel} from "../board/board-panel.js";
import {precisionOf} from "../precision.js";
import {type BalanceInputs, redirected} from "../settings.js";
import {crewChoices} from "./crews.js";
import {badge, mendedRules} from "./figures.js";
import type {Scene} from "./scene.js";
import type {Searches} from "./searches.js";
import {answerSentences} from "./sentences.js";
import {type Offer, showing} from "./session.js";

export interface AnswerPanel {
  readonly element: HTMLElement;
  /** `message` says why there is no balance, when there is none. */
  show(offer: Offer | undefined, message: Node | string): void;
}

export function answerPanel(inputs: BalanceInputs, searches: Searches, board: BoardPanel, ways: Node): AnswerPanel {
  const picker = select(
    redirected(inputs, (values) => inputs.set(showing(values.shown, values))),
    "shown"
  );
  const [headline, more] = [html`<p class="headline"></p>`, html`<p></p>`];
  const crews = html`<div class="crews" role="group" aria-label="What other crews can make" hidden></div>`;
  const verdict = html`<span class="needs-balance"></span>`;
  const [messages, warnings] = [html`<div></div>`, html`<div></div>`];
  const head = html`<div class="result-head">${picker}<span class="needs-balance">${board.colours}</span>${verdict}</div>`;
  const statuses = {
    optimal: jobStatus(searches.optimum, describeSearch),
    rebalance: jobStatus(searches.plan, (plan, {line, cycleTime}) =>
      precisionOf(line, cycleTime).sentence(describePlan(plan))
    )
  };
  let crewsOf: unknown[] = [];

  function showCrews(scene: Scene): void {
    const steps = searches.crews;
    crews.hidden = !searches.countsCrews;
    if (steps === crewsOf[0] && scene.shown.balance === crewsOf[1]) return;
    crewsOf = [steps, scene.shown.balance];
    const focused = crews.querySelector<HTMLButtonElement>(":focus")?.value;
    const pick = (operators: number): void =>
      inputs.set({target: "operators", operators: String(operators), shown: "optimal"});
    crews.replaceChildren(...(steps ? crewChoices(scene, steps, pick) : []));
    if (focused) crews.querySelector<HTMLElement>(`[value="${focused}"]`)?.focus();
  }

  function showScene(scene: Scene): void {
    const sentences = answerSentences(scene, searches.crews);
    // Words that stay the same are not written again, so that they are not read aloud again.
    if (headline.textContent !== sentences.headline) headline.textContent = sentences.headline;
    if (more.textContent !== sentences.more) more.textContent = sentences.more;
    verdict.replaceChildren(badge(scene.shown, scene));
    const notes = [
      ...(scene.shown.key === "rebalance" ? mendedRules(scene) : []),
      ...(scene.shown.balance.warnings ?? [])
    ];
    if (warnings.textContent !== notes.join("")) warnings.replaceChildren(notice(notes, "warning"));
    showCrews(scene);
    board.show(scene);
  }

  return {
    element: html`<div class="result">
      <div class="needs-balance"><div class="balance-answer" role="status">${headline}${more}</div>${crews}</div>
      ${head}${messages}
      <div class="needs-balance">${board.element}${warnings}${ways}</div>
      ${Object.values(statuses)}
    </div>`,
    show(offer, message) {
      const {candidates = [], picked, scene} = offer ?? {};
      head.hidden = !offer;
      for (const [key, status] of Object.entries(statuses)) {
        const {phase} = status.dataset;
        // A plan that was taken from the frontier has no status of this search's.
        const isOwnResult = key === picked?.key && (!picked.balance || picked.balance.status !== undefined);
        status.hidden = key !== candidates[0]?.key || phase === "failed" || (!isOwnResult && phase !== "running");
      }
      for (const option of picker.querySelectorAll("option")) {
        option.hidden = option.disabled = !candidates.some(({key}) => key === option.value);
        option.selected = option.value === picked?.key;
      }
      if (messages.textContent !== (typeof message === "string" ? message : message.textContent))
        messages.replaceChildren(message);
      if (scene) showScene(scene);
    }
  };
}

function describeSearch(result: OptimalResult, request: OptimalRequest): string {
  const isCutShort = result.stopped === "time-limit" && result.status !== "optimal";
  const words = precisionOf(request.line, request.target.cycleTime).sentence(describeOptimum(result, request));
  return isCutShort ? `${words} Allow more time under “Search and conventions”.` : words;
}
