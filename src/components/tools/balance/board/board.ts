// The chart as a board. A task is picked up by a drag, a tap or Enter, and every station then says whether it fits.
import {html} from "htl";
import {type Balance, stationLabel} from "../../../../lib/line/model.js";
import {type Destination, moveTask} from "../../../../lib/line/move-task.js";
import type {Scene} from "../answer/scene.js";
import type {ChartContent} from "../chart/content.js";
import {isArrow, placeBeside, taskBeside} from "./arrow-keys.js";
import {Cells} from "./cells.js";
import {enableDragging} from "./drag.js";
import {type HeldTask, pickUp} from "./held-task.js";
import {type TaskAction, type TaskActions, taskActions} from "./task-actions.js";

export interface BoardOptions {
  readonly onChange: (stations: Balance) => void;
  readonly onPin: (id: string, scene: Scene) => void;
}

export interface BoardView {
  readonly scene: Scene;
  readonly content: ChartContent;
}

const RESTING = matchMedia("(pointer: coarse)").matches
  ? "Drag a task, or tap it and then a station."
  : "Drag a task, or click it and then a station. Keys: arrows, Enter to pick up and put down, P to pin.";

export class Board {
  readonly element: HTMLElement;
  /** What is going on, and the buttons for a held task. */
  readonly bar: HTMLElement;
  private readonly cells = new Cells();
  private readonly status = html`<span class="hint" role="status">${RESTING}</span>`;
  private readonly actions: TaskActions = taskActions((action) => this.held && this.act(action, this.held.id));
  private readonly options: BoardOptions;
  private room = {width: 600, height: 380};
  private view?: BoardView;
  private waiting?: BoardView;
  private held?: HeldTask & {readonly drops: readonly HTMLElement[]; aim: number};
  private current?: string;

  constructor(options: BoardOptions) {
    const area = this.cells.element;
    this.options = options;
    // The chart takes only the height that it needs, so an empty box measures the room that it may have.
    const gauge = html`<div class="board-room"></div>`;
    this.element = html`<div class="main-chart">${gauge}${area}${this.cells.overview.element}</div>`;
    this.bar = html`<div class="board-bar">${this.status}${this.actions.element}</div>`;
    area.onkeydown = (event): void => this.onKey(event);
    area.onclick = ({target}): void => {
      const [id, place] = [taskAt(target), this.placeAt(target)];
      if (place !== undefined) this.drop(this.held?.places[place]);
      else if (id === undefined || id === this.held?.id) this.release();
      else this.hold(id);
    };
    enableDragging(area, ".task", {
      onStart: (item) => this.hold(String(taskAt(item))),
      onOver: (target) => this.aimAt(this.placeAt(target) ?? this.held?.home),
      onDrop: (target) => this.drop(this.held?.places[this.placeAt(target) ?? -1])
    });
    new ResizeObserver(([{contentRect}]) => {
      const [width, height] = [Math.floor(contentRect.width), Math.floor(contentRect.height)];
      if (width === 0 || (width === this.room.width && height === this.room.height)) return;
      this.room = {width, height};
      if (this.view) this.draw(this.view, false);
    }).observe(gauge);
  }

  show(view: BoardView): void {
    const [scene, before] = [view.scene, this.view?.scene];
    const isSameQuestion = scene.line === before?.line && scene.target === before.target;
    // A search's progress must not pull the board from under a held task.
    if (this.held && isSameQuestion && scene.shown.key === before.shown.key && scene.shown.key !== "own")
      this.waiting = view;
    else this.draw(view, isSameQuestion && scene.shown.key === "own");
  }

  private draw(view: BoardView, keepsForm: boolean): void {
    this.waiting = undefined;
    this.release();
    this.view = view;
    const hadFocus = this.element.contains(document.activeElement);
    this.cells.draw(view.content, this.room, keepsForm, this.current);
    this.makeCurrent(this.cells.task(this.current) ?? this.element.querySelector<SVGElement>(".task"), hadFocus);
  }

  // The board is one tab stop, and the arrow keys move within it.
  private makeCurrent(task: SVGElement | null | undefined, takesFocus: boolean): void {
    if (!task) return;
    this.cells.task(this.current)?.setAttribute("tabindex", "-1");
    this.current = task.dataset.task;
    task.tabIndex = 0;
    if (takesFocus) task.focus({preventScroll: true});
  }

  private hold(id: string): void {
    if (!this.view) return;
    this.unmark();
    const {scene, content} = this.view;
    const held = pickUp(scene, id, this.cells.frame?.form === "u");
    this.makeCurrent(this.cells.task(id), true);
    this.held = {...held, drops: this.cells.drops, aim: held.home};
    this.held.drops.forEach((drop, index) => {
      drop.dataset.fit = held.places[index].fit;
      drop.dataset.verdict = held.places[index].verdict;
    });
    this.cells.task(id)?.classList.add("is-held");
    this.actions.offer(scene, held.places[held.home].station, content.pinned?.has(id) === true);
    this.status.textContent = held.summary;
  }

  private placeAt(target: EventTarget | null): number | undefined {
    const place = this.held?.drops.indexOf(target as HTMLElement) ?? -1;
    return place < 0 ? undefined : place;
  }

  private aimAt(place = -1): void {
    const {held} = this;
    if (!held?.places[place] || place === held.aim) return;
    held.drops[held.aim].classList.remove("is-aimed");
    held.drops[place].classList.add("is-aimed");
    held.aim = place;
    this.status.textContent = `Task ${held.id} to ${held.places[place].label}: ${held.places[place].verdict}.`;
  }

  private drop(to?: Destination): void {
    const {held, view} = this;
    const isMove = held && view && to && to !== held.places[held.home];
    if (isMove) this.waiting = undefined;
    this.release();
    if (!isMove) return;
    this.options.onChange(moveTask(view.scene.shown.balance.stations, held.id, to));
    const {shown, precision} = this.view?.scene ?? view.scene;
    const index = shown.balance.stations.findIndex(({tasks}) => tasks.includes(held.id));
    const station = shown.balance.stations[index];
    this.status.textContent = `Task ${held.id} is now at ${stationLabel(station, index)}, which takes ${precision.time(station.load / station.operators)}.`;
  }

  private act(action: TaskAction, id: string): void {
    if (!this.view) return;
    const {scene, content} = this.view;
    const {stations} = scene.shown.balance;
    const at = stations.findIndex(({tasks}) => tasks.includes(id));
    if (action !== "cancel") this.waiting = undefined;
    if (action !== "own-station") this.release();
    if (action === "own-station") this.drop({station: at + 0.5, isBack: stations[at].back.includes(id)});
    else if (action === "pin") {
      this.options.onPin(id, scene);
      this.status.textContent = `Task ${id} is ${content.pinned?.has(id) ? "no longer " : ""}pinned.`;
    } else if (action !== "cancel") {
      const operators = Math.max(1, stations[at].operators + (action === "more-operators" ? 1 : -1));
      this.options.onChange(stations.with(at, {...stations[at], operators}));
    }
  }

  private unmark(): void {
    if (!this.held) return;
    for (const drop of this.held.drops) delete drop.dataset.fit;
    this.held.drops[this.held.aim].classList.remove("is-aimed");
    this.cells.task(this.held.id)?.classList.remove("is-held");
    if (this.bar.contains(document.activeElement)) this.makeCurrent(this.cells.task(this.held.id), true);
    this.held = undefined;
  }

  private release(): void {
    this.unmark();
    this.actions.element.hidden = true;
    this.status.textContent = RESTING;
    if (this.waiting) this.draw(this.waiting, false);
  }

  private onKey(event: KeyboardEvent): void {
    const {key, target} = event;
    const {held, cells} = this;
    const id = taskAt(target);
    if (id === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    if (key.toLowerCase() === "p") this.act("pin", id);
    else if (key === "Escape") this.release();
    else if (key === "Enter" || key === " ") held ? this.drop(held.places[held.aim]) : this.hold(id);
    else if (!isArrow(key)) return;
    else if (held) this.aimAt(placeBeside(held.aim, key, cells.frame?.form));
    else this.makeCurrent(taskBeside(cells.element, target as Element, key, cells.frame?.form), true);
    event.preventDefault();
    (this.held?.drops[this.held.aim] ?? cells.task(this.current))?.scrollIntoView({block: "nearest"});
  }
}

function taskAt(target: EventTarget | null): string | undefined {
  return target instanceof Element ? target.closest<SVGElement>(".task")?.dataset.task : undefined;
}
