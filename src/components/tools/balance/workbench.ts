// Wires the balancing tool's parts to one project. The page places them.

import {html} from "htl";
import type {Problem} from "../../../lib/common/errors.js";
import type {CellProblem, Reading} from "../../../lib/io/reading.js";
import type {HandedLine} from "../../ui/links/handed-line.js";
import {notice, problemNotice} from "../../ui/notice.js";
import {openTool} from "../shell/open-tool.js";
import {paced, pacedInView} from "../shell/paced.js";
import {Board} from "./board.js";
import {type Candidate, isLarge, type Scene} from "./candidates.js";
import {comparison} from "./comparison.js";
import {details} from "./details.js";
import {exampleStates} from "./examples.js";
import {reoptimiser} from "./reoptimise.js";
import {report} from "./report.js";
import {resultPanel} from "./result-panel.js";
import {Session} from "./session.js";
import {type BalanceKey, SETTINGS} from "./settings.js";
import {BALANCE_FORMAT} from "./state.js";
import {badge, brokenRules, headlineFigures} from "./summary.js";
import {searchOptions, targetPanel} from "./target-panel.js";
import {taskEditor} from "./task-editor.js";

/** "5" is on the way to "55", so a target is not read until the typing pauses. */
const TYPING_PAUSE = 350;
/** The page waits this long for its first balance, so that nothing jumps when that arrives. */
const LONGEST_FIRST_WAIT = 1000;

/** `page` gets `data-balance`: `current`, `stale` while a new answer is awaited, or `none`. */
export async function balanceWorkbench(cases: readonly HandedLine[], page: HTMLElement): Promise<Record<string, Node>> {
  const {"Blank table": blank, ...examples} = exampleStates(cases);
  const {project, inputs, top} = openTool({format: BALANCE_FORMAT, settings: SETTINGS, blank: blank(), examples});
  const editor = taskEditor(project, inputs);
  const session = new Session();
  let scene: Scene | undefined;
  let candidates: Candidate[] = [];
  let printed: HTMLElement | undefined;

  const target = targetPanel(inputs);
  const result = resultPanel(inputs, session, () => project.state.title);
  const closer = details(inputs);
  const board = new Board({
    onChange: (own, pins) => project.update({own, pins, settings: {...project.state.settings, shown: "own"}})
  });
  const [boardFigures, boardRules, compared] = [
    html`<div class="board-figures"></div>`,
    html`<div></div>`,
    html`<div class="compared"></div>`
  ];
  const drawBoardInView = pacedInView(
    board.element,
    () => true,
    () => scene && board.show(scene, project.state.pins)
  );
  let settle: () => void;
  const firstAnswer = new Promise<void>((resolve) => {
    settle = resolve;
    setTimeout(resolve, LONGEST_FIRST_WAIT);
  });
  page.dataset.balance = "none";

  function refresh(): void {
    const reading = editor.reading();
    const line = reading.value?.line;
    if (session.ask(line, inputs.values)) {
      target.show(line, session.stated);
      editor.mark(
        [...session.clashes, ...(session.today[0]?.problems ?? [])].map((problem) => inColumn(problem, reading))
      );
    }
    const {question} = session;
    candidates = session.candidates(project.state.own);
    const balanceOf = (key: BalanceKey): Candidate["balance"] =>
      candidates.find((candidate) => candidate.key === key)?.balance;
    const {
      key = "optimal",
      balance,
      violations,
      problems
    }: Partial<Candidate> = candidates.find((candidate) => candidate.key === inputs.values.shown) ??
    candidates[0] ??
    {};
    const context = question && {...question, optimum: balanceOf("optimal"), today: balanceOf("today")};
    const next = context && balance && {...context, shown: {key, balance, violations}};

    result.offer(candidates, key, question ? problemNotice(problems) : whyNoBalance(reading.problems, session.clashes));
    const hadFocus = compared.contains(document.activeElement);
    compared.replaceChildren(context ? comparison(candidates, context, key, (shown) => inputs.set({shown})) : "");
    if (hadFocus) compared.querySelector<HTMLElement>(":checked")?.focus({preventScroll: true});
    const isAwaited = !next && question !== undefined && !problems;
    page.dataset.balance = next ? "current" : isAwaited && page.dataset.balance !== "none" ? "stale" : "none";
    if (!isAwaited) settle();
    page.toggleAttribute("data-question", question !== undefined);
    const isSame =
      next && next.shown.balance === scene?.shown.balance && next.optimum === scene.optimum && next.line === scene.line;
    const isProgress = scene !== undefined;
    scene = next;
    if (next && !isSame) draw(next, isProgress);
  }

  function draw(shown: Scene, isProgress: boolean): void {
    result.show(shown);
    boardFigures.replaceChildren(headlineFigures({...shown, today: undefined}), badge(shown.shown, shown));
    boardRules.replaceChildren(brokenRules(shown.shown));
    closer.show(shown, project.state.title);
    // Last, because moving the focus lays the page out.
    if (isProgress && isLarge(shown)) drawBoardInView();
    else board.show(shown, project.state.pins);
  }

  function prepareReport(): void {
    refresh();
    printed?.remove();
    printed = scene && page.appendChild(report(project.state.title, scene, candidates));
  }

  let typingTimer: number | undefined;
  project.subscribe((state) => {
    page.toggleAttribute("data-wide-table", state.tasks.header.length > 6);
    printed?.remove();
    clearTimeout(typingTimer);
    scene = undefined;
    if (!document.activeElement?.matches(".target [type=text], .project-title")) refresh();
    else {
      if (page.dataset.balance === "current" && !document.activeElement.matches(".project-title"))
        page.dataset.balance = "stale";
      typingTimer = window.setTimeout(refresh, TYPING_PAUSE);
    }
  });
  const refreshSoon = paced(refresh);
  session.search.subscribe(refreshSoon);
  session.rules.subscribe(refreshSoon);
  addEventListener("beforeprint", prepareReport);

  await firstAnswer;
  return {
    top,
    tasks: editor.element,
    target: target.element,
    result: result.element,
    comparison: html`<div>${compared}${searchOptions(inputs)}</div>`,
    board: html`<div>${boardFigures}${board.element}${boardRules}${reoptimiser(project, () => scene)}</div>`,
    details: closer.element
  };
}

function whyNoBalance([first]: readonly Problem[], clashes: readonly Problem[]): Node {
  if (!first) return problemNotice(clashes.slice(0, 1));
  if (first.code === "no-tasks")
    return notice(["The balance appears here once the table has a task. Type in it, or paste your own."]);
  return notice(["The balance appears here once the table is mended.", first.message]);
}

function inColumn(problem: Problem, {columns}: Reading<unknown>): CellProblem {
  const role = {"task-too-long": "time", "missing-station": "station"}[problem.code] ?? "id";
  return {...problem, column: columns.findIndex((column) => column.role === role)};
}
