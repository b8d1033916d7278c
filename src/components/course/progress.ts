// What the outline shows of the reader's work in this browser.
import {html} from "htl";
import {capitalised, count} from "../../lib/common/format.js";
import {DIFFICULTIES, KIND_NAMES, KINDS, type Kind} from "../../lib/course/givens.js";
import {linkTo} from "../../lib/course/link.js";
import {button} from "../ui/controls.js";
import {table, textColumn} from "../ui/table.js";
import {lessons, practice} from "./kept.js";

export function lessonProgress(lesson: string): Node | string {
  const {right = [], of = 0} = lessons.read(lesson) ?? {};
  if (right.length === 0) return "";
  const isDone = right.length >= of;
  return html`<span class="progress-tag ${isDone ? "is-done" : ""}">${isDone ? "✓ Done" : `${right.length} of ${count(of, "question")}`}</span>`;
}

/** A row for each kind of exercise, with a link at each difficulty to the problem that comes next. */
export function practiceProgress(): HTMLElement {
  const worked = practice
    .all()
    .map(([link, work]) => ({link, ...work, parts: new URLSearchParams(link.replace(/#.*/, ""))}));
  const cell = (kind: Kind, difficulty: (typeof DIFFICULTIES)[number]): Node => {
    const own = worked.filter(({parts}) => parts.get("kind") === kind && parts.get("difficulty") === difficulty);
    const done = own.filter(({isDone}) => isDone);
    const begun = own.find(({isDone, settled, draft}) => !isDone && (settled.length > 0 || draft !== ""));
    let seed = 1;
    while (done.some(({parts}) => parts.get("seed") === `${seed}`)) seed++;
    const link = begun?.link ?? linkTo({kind, difficulty, seed, rule: "rpw"});
    const action = begun ? "Go on" : done.length > 0 ? "Another" : "Start";
    const tag = done.length > 0 ? html` <span class="progress-tag is-done">✓ ${done.length}</span>` : null;
    return html`<span><a href="./exercises.html${link}" aria-label="${action}: ${KIND_NAMES[kind]}, ${difficulty}">${action}</a>${tag}</span>`;
  };
  const forget = (): void => {
    if (!confirm("Forget which lessons and exercises you have done? Assignments are not touched.")) return;
    for (const shelf of [lessons, practice]) for (const [name] of shelf.all()) shelf.remove(name);
    location.reload();
  };
  const columns = DIFFICULTIES.map((difficulty) =>
    textColumn<Kind>(capitalised(difficulty), (kind) => cell(kind, difficulty))
  );
  return html`<div class="practice-progress">
    ${table(KINDS, [textColumn("Exercise", (kind) => KIND_NAMES[kind]), ...columns], {label: "Exercises, and how many you have finished"})}
    ${worked.length + lessons.all().length > 0 ? button("Forget my progress", forget, "quiet") : null}
  </div>`;
}
