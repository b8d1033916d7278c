// Where the lecturer picks a title, problems and points.
import {html} from "htl";
import {attempt} from "../../../lib/common/errors.js";
import {count} from "../../../lib/common/format.js";
import {sum} from "../../../lib/common/numbers.js";
import {
  ASSIGNMENT_LIMITS,
  type AssignedProblem,
  type Assignment,
  requireAssignment,
  saltOf
} from "../../../lib/course/assignments/assignment.js";
import {KIND_NAMES, KINDS} from "../../../lib/course/givens.js";
import {linkTo, usesRule} from "../../../lib/course/link.js";
import {button, entry, select} from "../../ui/controls.js";
import {problemNotice} from "../../ui/notice.js";
import {DIFFICULTY_FIELD, RULE_FIELD} from "../fields.js";
import {drafts} from "../kept.js";
import {lessonInputs, whole} from "../lesson-inputs.js";

const FIRST: AssignedProblem = {kind: "takt", difficulty: "medium", rule: "rpw", points: 10};

export function settingForm(onSet: (assignment: Assignment, markingCode: string) => void): HTMLElement {
  const draft = drafts.read("form") ?? {title: "", problems: [FIRST, {...FIRST, kind: "rule" as const}]};
  const heading = lessonInputs({title: {label: "Title", initial: draft.title}});
  const rows = new Map<HTMLElement, () => AssignedProblem>();
  const list = html`<ol class="set-problems"></ol>`;
  const total = html`<span class="hint" role="status"></span>`;
  const refusal = html`<div></div>`;
  const current = (): {title: string; problems: AssignedProblem[]} => ({
    title: heading.values.title,
    problems: [...rows.values()].map((read) => read())
  });

  function changed(): void {
    const {problems} = current();
    total.textContent = `${count(problems.length, "problem")}, ${count(sum(problems.map(({points}) => points || 0)), "point")}`;
    add.disabled = problems.length >= ASSIGNMENT_LIMITS.problems;
    refusal.replaceChildren();
  }
  const edited = (): void => {
    changed();
    drafts.write("form", current());
  };

  function addRow({kind, difficulty, rule, points}: AssignedProblem): void {
    const inputs = lessonInputs({
      kind: {label: "Problem", initial: kind, options: KIND_NAMES},
      difficulty: {...DIFFICULTY_FIELD, initial: difficulty},
      rule: {...RULE_FIELD, initial: rule},
      points: {...whole("Points", points, 1, ASSIGNMENT_LIMITS.points), isUnchecked: true}
    });
    const ruleControl = select(inputs, "rule");
    const example = html<HTMLAnchorElement>`<a target="_blank">See one</a>`;
    const remove = (): void => {
      rows.delete(row);
      row.remove();
      edited();
      add.focus();
    };
    const row = html`<li><div class="controls">${select(inputs, "kind")}${select(inputs, "difficulty")}${ruleControl}${entry(inputs, "points")}
      <span class="row-actions">${example}${button("Remove", remove, "quiet")}</span></div></li>`;
    inputs.subscribe((values) => {
      ruleControl.hidden = !usesRule(values.kind);
      example.href = `./exercises.html${linkTo({...values, seed: 1})}`;
    });
    rows.set(row, () => inputs.values);
    list.append(row);
  }

  function set(): void {
    const markingCode = [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");
    const assignment = {...current(), salt: saltOf(markingCode)};
    const {problems} = attempt(() => requireAssignment(assignment));
    refusal.replaceChildren(problemNotice(problems));
    if (!problems) onSet(assignment, markingCode);
  }

  const add = button("Add a problem", () => {
    const taken = current().problems.map(({kind}) => kind);
    addRow({...FIRST, kind: KINDS.find((kind) => !taken.includes(kind)) ?? FIRST.kind});
    edited();
    list.querySelector<HTMLElement>("li:last-child select")?.focus();
  });
  draft.problems.forEach(addRow);
  changed();
  return html`<div class="setting" oninput=${edited} onchange=${edited}>
    <div class="title">${entry(heading, "title")}</div>${list}
    <p class="buttons">${button("Create the link", set, "primary")}${add}${total}</p>${refusal}
  </div>`;
}
