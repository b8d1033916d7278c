// The stations as cards. A task is picked up by a drag, a tap or Enter, and every station then says whether it fits.
import {html} from "htl";
import {duration} from "../../../lib/common/format.js";
import type {Line} from "../../../lib/line/model.js";
import {type Assignment, moveTask, obstaclesTo} from "../../../lib/line/move-task.js";
import {button} from "../../ui/controls.js";
import type {Scene} from "./candidates.js";
import {enableDragging} from "./drag.js";
import {type CardContent, stationCard, verdictWords} from "./station-card.js";

export interface BoardOptions {
  readonly onChange: (own: Assignment, pins: readonly string[]) => void;
}

interface Held {
  readonly id: string;
  readonly from: number;
  readonly verdicts: readonly string[];
  aim: number;
}

const RESTING =
  "Drag a task, or tap it and then a station. By keyboard: arrows to a task, Enter to pick it up, P to pin it.";

export class Board {
  readonly element: HTMLElement;
  private readonly cards = html`<div class="board" role="group" aria-label="Stations and their tasks"></div>`;
  private readonly status = html`<span class="hint" role="status">${RESTING}</span>`;
  private readonly pinButton = button("Pin", () => this.held && this.togglePin(this.held.id));
  private readonly actions =
    html`<span class="buttons" hidden>${this.pinButton}${button("Own station", () => this.drop(Number(this.held?.aim) + 0.5))}${button("Cancel", () => this.release())}</span>`;
  private readonly onChange: BoardOptions["onChange"];
  private drawn = new Map<string, HTMLElement>();
  private line?: Line;
  private view?: {scene: Scene; pins: readonly string[]};
  private waiting?: Board["view"];
  private held?: Held;
  private current?: string;

  constructor({onChange}: BoardOptions) {
    this.onChange = onChange;
    this.element = html`<div>${this.cards}<div class="board-bar">${this.status}${this.actions}</div></div>`;
    this.cards.onkeydown = (event): void => this.onKey(event);
    this.cards.onclick = ({target}): void => {
      const [id, station] = [taskAt(target), stationAt(target)];
      if (this.held && station !== this.held.from) this.drop(station);
      else if (id === undefined || id === this.held?.id) this.release();
      else this.hold(id);
    };
    enableDragging(this.cards, ".task", {
      onStart: (item) => this.hold(String(item.dataset.task)),
      onOver: (target) => this.aimAt(stationAt(target)),
      onDrop: (target) => this.drop(stationAt(target))
    });
  }

  show(scene: Scene, pins: readonly string[]): void {
    // A search's progress must not pull the board from under a held task.
    const isProgress =
      scene.line === this.view?.scene.line && scene.target === this.view.scene.target && scene.shown.key === "optimal";
    if (this.held && isProgress) {
      this.waiting = {scene, pins};
      return;
    }
    this.waiting = undefined;
    this.release();
    this.view = {scene, pins};
    const {line, target, shown} = scene;
    const hadFocus = this.cards.contains(document.activeElement);
    const faulty = new Set(shown.violations?.flatMap(({rule, tasks}) => (rule === "cycle-time" ? [] : tasks)));
    const cycleTime = target.cycleTime ?? shown.balance.cycleTime;
    const contents = [...shown.balance.stations, undefined].map((station, index): CardContent => {
      const tasks = station?.tasks ?? [];
      return {
        number: index + 1,
        station,
        cycleTime,
        pinned: tasks.filter((id) => pins.includes(id)),
        faulty: tasks.filter((id) => faulty.has(id))
      };
    });
    // Only the cards that changed are made and laid out again.
    const kept = line === this.line ? this.drawn : new Map<string, HTMLElement>();
    this.line = line;
    this.drawn = new Map(
      contents.map((content) => [
        JSON.stringify(content),
        kept.get(JSON.stringify(content)) ?? stationCard(line, content)
      ])
    );
    [...this.drawn.values()].forEach((card, index) => {
      const old = this.cards.children[index];
      if (!old) this.cards.append(card);
      else if (old !== card) old.replaceWith(card);
    });
    while (this.cards.children.length > contents.length) this.cards.lastElementChild?.remove();
    this.makeCurrent(this.taskButton(this.current) ?? this.cards.querySelector(".task"), hadFocus);
  }

  private taskButton(id = ""): HTMLElement | null {
    return this.cards.querySelector(`.task[data-task="${CSS.escape(id)}"]`);
  }

  // The board is one tab stop, and the arrow keys move within it.
  private makeCurrent(task: HTMLElement | null | undefined, takesFocus: boolean): void {
    if (!task) return;
    this.taskButton(this.current)?.setAttribute("tabindex", "-1");
    this.current = task.dataset.task;
    task.tabIndex = 0;
    if (takesFocus) task.focus({preventScroll: true});
  }

  private hold(id: string): void {
    this.unmark();
    if (!this.view) return;
    const {line, target, shown} = this.view.scene;
    const {stations} = shown.balance;
    const from = stations.findIndex(({tasks}) => tasks.includes(id));
    const obstacles = obstaclesTo(line, stations, id, target.cycleTime);
    if (stations.length >= (target.stations ?? Infinity) && stations[from].tasks.length > 1)
      obstacles.at(-1)?.push("assignment");
    const verdicts = obstacles.map((rules, index) => (index === from ? "stays here" : verdictWords(rules)));
    this.held = {id, from, verdicts, aim: from};
    [...this.drawn.values()].forEach((card, index) => {
      card.dataset.fit = index === from ? "home" : obstacles[index].length === 0 ? "yes" : "no";
      (card.lastElementChild as HTMLElement).textContent = verdicts[index];
    });
    this.makeCurrent(this.taskButton(id), true);
    this.taskButton(id)?.classList.add("is-held");
    this.pinButton.textContent = this.view.pins.includes(id) ? "Unpin" : "Pin";
    this.actions.hidden = false;
    const fitting = obstacles
      .slice(0, -1)
      .flatMap((rules, index) => (rules.length === 0 && index !== from ? index + 1 : []));
    const where =
      fitting.length === 0
        ? "no other station"
        : `station ${fitting.slice(0, 12).join(", ")}${fitting.length > 12 ? " and more" : ""}`;
    this.status.textContent = `Task ${id} fits ${where}. Choose a station; arrows and Enter also work.`;
  }

  private aimAt(station?: number): void {
    const card = this.cards.children[station ?? -1];
    if (!this.held || station === undefined || !card || station === this.held.aim) return;
    this.cards.querySelector(".is-aimed")?.classList.remove("is-aimed");
    card.classList.add("is-aimed");
    this.held.aim = station;
    this.status.textContent = `Task ${this.held.id} to ${card.ariaLabel?.toLowerCase()}: ${this.held.verdicts[station]}.`;
  }

  private drop(station?: number): void {
    const {held, view} = this;
    if (!held || !view || station === undefined || station === held.from) {
      this.release();
      return;
    }
    this.waiting = undefined;
    this.release();
    this.onChange(moveTask(view.scene.shown.balance.stations, held.id, station), view.pins);
    const stations = this.view?.scene.shown.balance.stations ?? [];
    const index = stations.findIndex(({tasks}) => tasks.includes(held.id));
    this.status.textContent = `Task ${held.id} is now at station ${index + 1}, which takes ${duration(stations[index].load, view.scene.line.unit)}.`;
  }

  private togglePin(id: string): void {
    if (!this.view) return;
    const {scene, pins} = this.view;
    this.waiting = undefined;
    this.release();
    this.onChange(
      scene.shown.balance.stations.map(({tasks}) => tasks),
      pins.includes(id) ? pins.filter((other) => other !== id) : [...pins, id]
    );
    this.status.textContent = `Task ${id} is ${pins.includes(id) ? "no longer " : ""}pinned.`;
  }

  private unmark(): void {
    if (!this.held) return;
    for (const card of this.drawn.values()) delete card.dataset.fit;
    for (const marked of this.cards.querySelectorAll(".is-aimed, .is-held"))
      marked.classList.remove("is-aimed", "is-held");
    if (this.actions.contains(document.activeElement)) this.makeCurrent(this.taskButton(this.held.id), true);
    this.held = undefined;
  }

  private release(): void {
    this.unmark();
    this.actions.hidden = true;
    this.status.textContent = RESTING;
    if (this.waiting) this.show(this.waiting.scene, this.waiting.pins);
  }

  private onKey(event: KeyboardEvent): void {
    const {key, target} = event;
    const id = taskAt(target);
    if (id === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    const step = {ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1}[key];
    if (key.toLowerCase() === "p") this.togglePin(id);
    else if (key === "Escape") this.release();
    else if (this.held && (key === "Enter" || key === " ")) this.drop(this.held.aim);
    else if (key === "Enter" || key === " ") this.hold(id);
    else if (step === undefined) return;
    else if (this.held) this.aimAt(this.held.aim + step);
    else if (key === "ArrowLeft" || key === "ArrowRight")
      this.makeCurrent(
        this.cards.children[Number(stationAt(target)) + step]?.querySelector<HTMLElement>(".task"),
        true
      );
    else {
      const tasks = [...this.cards.querySelectorAll<HTMLElement>(".task")];
      this.makeCurrent(tasks[tasks.indexOf(target as HTMLElement) + step], true);
    }
    event.preventDefault();
    (this.cards.querySelector(".is-aimed") ?? this.taskButton(this.current))?.scrollIntoView({block: "nearest"});
  }
}

function taskAt(target: EventTarget | null): string | undefined {
  return target instanceof Element ? target.closest<HTMLElement>(".task")?.dataset.task : undefined;
}

function stationAt(target: EventTarget | null): number | undefined {
  const card = target instanceof Element ? target.closest<HTMLElement>(".station") : null;
  return card ? Number(card.dataset.station) : undefined;
}
