// Tells a line that came from a time study when the study changes, and offers the new times.
import {html} from "htl";
import * as v from "valibot";
import {duration, listed} from "../../../lib/common/format.js";
import type {Table} from "../../../lib/io/reading.js";
import {button} from "../../ui/controls.js";
import type {Titled} from "../../ui/links/project-format.js";
import {type StudyLink, type StudyTimes, studyTimesSchema, type TimedTask} from "../../ui/links/study-link.js";
import {notice} from "../../ui/notice.js";
import type {Entry} from "./projects/entry.js";
import {addressOf} from "./projects/follow-tab.js";
import type {Project} from "./projects/project.js";
import {type StudyNews, studyNews, withStudyNews} from "./study-news.js";
import {withActions} from "./with-actions.js";

interface TimedState extends Titled {
  readonly tasks: Table;
  readonly study?: StudyLink;
}

const MOST_NAMED = 5;

/** Make it once and place it by the task table. It is empty unless the line's study is among this browser's projects. */
export function studyOffer<State extends TimedState>(project: Project<State>): HTMLElement {
  const element = html`<div class="study-offer"></div>`;
  let shown: {link?: StudyLink; entry?: Entry} = {};
  project.subscribe(({study: link}) => {
    const entry = link && project.shelf.get(link.id);
    if (link === shown.link && entry === shown.entry) return;
    shown = {link, entry};
    element.replaceChildren(link && entry ? offerOf(project, link, entry) : "");
  });
  return element;
}

function offerOf<State extends TimedState>(project: Project<State>, link: StudyLink, entry: Entry): Node {
  const study = html`<a href=${addressOf(project.shelf, entry)}>${entry.title}</a>`;
  const times = v.is(studyTimesSchema, entry.published) ? entry.published : link.times;
  const news = studyNews(link.times, times);
  const sentences = describe(news, link.times, times);
  if (sentences.length === 0) return html`<p class="hint">From the time study ${study}.</p>`;
  const answer = (tasks: Table): void => project.update({tasks, study: {id: link.id, times}} as Partial<State>);
  const decline = (label: string): Node => button(label, () => answer(project.state.tasks));
  const accept = button(
    "Use the new times",
    () => answer(withStudyNews(project.state.tasks, news, times.unit)),
    "primary"
  );
  const actions = news.retimed.length + news.added.length > 0 ? [accept, decline("Keep my times")] : [decline("Close")];
  return notice(
    withActions(html`<span>The time study ${study} has changed. ${sentences.join(" ")}</span>`, ...actions)
  );
}

function describe({retimed, added, dropped}: StudyNews, before: StudyTimes, now: StudyTimes): string[] {
  const nameOf = ({id, name = id}: TimedTask): string => name;
  const changes = retimed.map((task) =>
    task.was === task.time && before.unit === now.unit
      ? `${nameOf(task)} (its deviation only)`
      : `${nameOf(task)} from ${duration(task.was, before.unit)} to ${duration(task.time, now.unit)}`
  );
  return [
    changes.length > 0 ? `Retimed: ${listed(changes, MOST_NAMED)}.` : [],
    added.length > 0 ? `New, without predecessors yet: ${listed(added.map(nameOf), MOST_NAMED)}.` : [],
    dropped.length > 0
      ? `No longer in the study, but left in your table: ${listed(dropped.map(nameOf), MOST_NAMED)}.`
      : []
  ].flat();
}
