// Chooses the problem, keeps the address pointing at it, and shows it.
import {html} from "htl";
import {attempt, type Problem} from "../../../lib/common/errors.js";
import {exerciseOf} from "../../../lib/course/exercise.js";
import {LARGEST_SEED} from "../../../lib/course/generate/givens.js";
import {KIND_NAMES} from "../../../lib/course/givens.js";
import {type AnyRecipe, givensOf, linkTo, recipeIn, usesRule} from "../../../lib/course/link.js";
import type {SetProblem} from "../../../lib/course/worksheets.js";
import {button, choice, controls, entry, select} from "../../ui/controls.js";
import {notice, problemNotice} from "../../ui/notice.js";
import type {Resize} from "../by-hand.js";
import {copyButton} from "../copy-button.js";
import {DIFFICULTY_FIELD, RULE_FIELD} from "../fields.js";
import {lessonInputs, whole} from "../lesson-inputs.js";
import {printButtons} from "../paper/printouts.js";
import {practiceSheet} from "../paper/sheets.js";
import {problemTitle} from "../statement.js";
import {workThrough} from "./work-through.js";

// Safari refuses more than 100 changes of address in a short time, so the address waits until typing pauses.
const ADDRESS_DELAY = 300;

export interface ExerciseDesk {
  readonly element: HTMLElement;
  /** Shows a problem and scrolls to it, or returns why it cannot be set. */
  open(recipe: AnyRecipe, warnings: readonly string[]): readonly Problem[];
}

export function exerciseDesk(resize: Resize): ExerciseDesk {
  const inputs = lessonInputs({
    kind: {label: "Exercise", initial: "takt", options: KIND_NAMES},
    difficulty: DIFFICULTY_FIELD,
    rule: RULE_FIELD,
    seed: whole("Problem number", 1, 1, LARGEST_SEED)
  });
  const ruleControl = select(inputs, "rule");
  const refusal = html`<div></div>`;
  const sheet = html`<section class="exercise" aria-label="The problem" tabindex="-1"></section>`;
  // A student who looks at another problem finds the first as they left it.
  const begun = new Map<string, HTMLElement>();
  const another = (): void => {
    inputs.set({seed: (inputs.values.seed % LARGEST_SEED) + 1});
    sheet.focus();
  };

  function show(recipe: AnyRecipe): void {
    const link = linkTo(recipe);
    const view = begun.get(link) ?? problemView({recipe, givens: givensOf(recipe)}, resize, another);
    begun.set(link, view);
    sheet.replaceChildren(view);
    refusal.replaceChildren();
  }

  let addressTimer: number | undefined;
  function pointAddressAt(recipe: AnyRecipe, delay: number): void {
    const write = (): void => history.replaceState(null, "", linkTo(recipe));
    clearTimeout(addressTimer);
    if (delay > 0) addressTimer = window.setTimeout(write, delay);
    else write();
  }

  let isFollowing = false;
  inputs.subscribe((recipe) => {
    ruleControl.hidden = !usesRule(recipe.kind);
    if (!isFollowing) return;
    show(recipe);
    pointAddressAt(recipe, ADDRESS_DELAY);
  });

  // The controls are brought into line with a problem that came from elsewhere, without setting one of their own.
  function adopt(recipe: AnyRecipe): void {
    show(recipe);
    isFollowing = false;
    if ("line" in recipe) inputs.set({kind: recipe.kind, rule: recipe.rule});
    else inputs.set(recipe);
    isFollowing = true;
  }

  const readAddress = (): void => {
    const first = inputs.values;
    const {problems} = attempt(() => adopt(recipeIn(location) ?? first));
    if (problems) adopt(first);
    refusal.replaceChildren(problemNotice(problems, "The problem below is a different one."));
  };
  readAddress();
  // Two links to tables may differ only after the #, and going from one to the other loads no page.
  addEventListener("hashchange", () => location.hash.includes("tasks=") && readAddress());

  return {
    element: html`<div class="desk">${controls(select(inputs, "kind"), choice(inputs, "difficulty"), ruleControl, entry(inputs, "seed"), button("Next problem", another))}${refusal}${sheet}</div>`,
    open(recipe, warnings) {
      const {problems} = attempt(() => adopt(recipe));
      if (problems) return problems;
      pointAddressAt(recipe, 0);
      refusal.replaceChildren(notice(warnings, "warning"));
      sheet.focus();
      refusal.scrollIntoView();
      return [];
    }
  };
}

function problemView(problem: SetProblem, resize: Resize, onAnother: () => void): HTMLElement {
  const {recipe, givens} = problem;
  const address = new URL(linkTo(recipe), location.href).href;
  return html`<div>
    <div class="exercise-head"><h2>${problemTitle(recipe)}</h2>${copyButton("Copy link", () => address, "quiet")}</div>
    ${workThrough(exerciseOf(givens), linkTo(recipe), resize, onAnother)}
    ${"line" in recipe ? printButtons("worksheet", () => [practiceSheet([problem], 0)]) : null}
  </div>`;
}
