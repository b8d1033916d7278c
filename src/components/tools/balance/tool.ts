// Wires the balancing tool's parts to one project. The page places them.
import {html} from "htl";
import type {HandedLine} from "../../ui/links/handed-line.js";
import {problemNotice} from "../../ui/notice.js";
import {openTool} from "../shell/open-tool.js";
import {paced} from "../shell/paced.js";
import {printReport} from "../shell/report/report.js";
import {studyOffer} from "../shell/study-offer.js";
import {answerPanel} from "./answer/answer-panel.js";
import {frontierPanel} from "./answer/frontier-panel.js";
import {refusal, whyNoLine} from "./answer/remedies.js";
import {type Offer, Session} from "./answer/session.js";
import {boardPanel} from "./board/board-panel.js";
import {comparisonPanel} from "./details/comparison.js";
import {details} from "./details/details.js";
import {versions} from "./details/versions.js";
import {BLANK, exampleStates} from "./examples.js";
import {changesPanel} from "./question/changes-panel.js";
import {targetPanel} from "./question/target-panel.js";
import {balanceReport} from "./report/report.js";
import {waysOut} from "./report/ways-out.js";
import {SETTINGS} from "./settings.js";
import {splitChoice} from "./split-choice.js";
import {BALANCE_FORMAT} from "./state.js";
import {inColumns, taskEditor} from "./task-editor.js";

/** "5" is on the way to "55", so a target is not read until the typing pauses. */
const TYPING_PAUSE = 350;
/** The page waits this long for its first balance, so that nothing jumps when that arrives. */
const LONGEST_FIRST_WAIT = 1000;

/** `page` gets `data-balance`: `current`, `stale` while a new answer is awaited, or `none`. */
export async function balanceTool(cases: readonly HandedLine[], page: HTMLElement): Promise<Record<string, Node>> {
  const examples = exampleStates(cases);
  const {project, inputs, top} = openTool({format: BALANCE_FORMAT, settings: SETTINGS, blank: BLANK, examples});
  const editor = taskEditor(project, inputs);
  const session = new Session();
  const changes = changesPanel(project);
  const target = targetPanel(inputs, changes.element);
  const frontier = frontierPanel(inputs, session.searches.frontier);
  const ways = waysOut(project, inputs, () => editor.reading().columns.map(({role}) => role));
  const answer = answerPanel(inputs, session.searches, boardPanel(project, inputs), ways.element);
  const closer = details(inputs, session.searches);
  const methods = comparisonPanel(inputs);
  const projects = versions(project);
  let settle: () => void;
  const firstAnswer = new Promise<void>((resolve) => {
    settle = resolve;
    setTimeout(resolve, LONGEST_FIRST_WAIT);
  });
  page.dataset.balance = "none";

  function refresh(): Offer | undefined {
    const reading = editor.reading();
    const line = reading.value?.line;
    const isNew = session.ask(line, inputs.values, project.state.changes);
    const offer = session.offer(project.state, inputs.values.shown);
    const {context, picked, scene} = offer ?? {};
    if (isNew) {
      target.show(line, session.stated);
      changes.show(context);
      editor.mark(inColumns([...session.clashes, ...(session.today?.problems ?? [])], reading));
    }
    const isAwaited = offer !== undefined && !scene && !picked?.problems;
    const state = scene ? "current" : isAwaited && page.dataset.balance !== "none" ? "stale" : "none";
    // Writing it again would restyle the whole page.
    if (page.dataset.balance !== state) page.dataset.balance = state;
    page.toggleAttribute("data-question", offer !== undefined);
    if (!isAwaited) settle();
    methods.show(offer);
    frontier.show(context);
    if (scene) for (const part of [ways, closer, projects]) part.show(scene, project.state.title);
    answer.show(offer, whyNoBalance(offer));
    return offer;
  }

  function whyNoBalance(offer?: Offer): Node | string {
    const {stated, clashes} = session;
    if (!stated) return whyNoLine(editor.reading().problems);
    if (!stated.value) return problemNotice(stated.problems);
    const problems = offer?.picked.problems ?? clashes;
    return problems.length > 0 ? refusal(problems, stated.value, project, inputs) : "";
  }

  let typingTimer: number | undefined;
  const refreshSoon = paced(() => typingTimer === undefined && refresh());
  project.subscribe(() => {
    clearTimeout(typingTimer);
    typingTimer = undefined;
    if (!document.activeElement?.matches(".target :is([type=text], [type=number])")) return void refresh();
    if (page.dataset.balance === "current") page.dataset.balance = "stale";
    typingTimer = window.setTimeout(() => {
      typingTimer = undefined;
      refresh();
    }, TYPING_PAUSE);
  });
  session.searches.subscribe(refreshSoon);
  printReport(project, () => {
    const scene = refresh()?.scene;
    return scene && balanceReport({title: project.state.title, scene}, inputs.values, projects.other());
  });

  await firstAnswer;
  return {
    top,
    question: target.element,
    split: splitChoice(page),
    frontier: frontier.element,
    tasks: html`<div>${studyOffer(project)}${editor.element}</div>`,
    answer: answer.element,
    details: closer.element,
    methods: methods.element,
    projects: projects.element
  };
}
