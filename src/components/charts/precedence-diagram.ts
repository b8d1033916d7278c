// The precedence diagram. A long line wraps like a musical score. On a phone, where that would take many rows, it pans.
import {html} from "htl";
import {count, short} from "../../lib/common/format.js";
import {largest, range, smallest} from "../../lib/common/numbers.js";
import {type Balance, type Line, longestTime} from "../../lib/line/model.js";
import {type Mark, mark} from "../ui/marks.js";
import {notice} from "../ui/notice.js";
import {type DiagramLayout, diagramLayout, type Spot} from "./diagram-layout.js";
import {markedChart} from "./shape.js";
import {fitted, type TaskLook, taskLooks} from "./task-marks.js";

export type TaskState = "waiting" | "ready" | "chosen" | "placed";

export interface DiagramOptions {
  readonly width: number;
  /** Each task stands as far left as it can, or as far right. Default: `latest`, which gives the shortest arrows. */
  readonly columns?: "earliest" | "latest";
  /** Shade and number the columns. */
  readonly showsColumns?: boolean;
  /** Tag each task with its station, and join those that share one. */
  readonly balance?: Balance;
  /** The text under a task. Default: its time. */
  readonly caption?: (id: string) => string;
  readonly stateOf?: (id: string) => TaskState;
}

const GUTTER = 20;
const PANS_BELOW = 480;
const RADIUS = 12;
const STAVE = {above: 28, below: 34, header: 18};
const MOST_DESCRIBED = 60;

interface Score {
  readonly height: number;
  readonly pitch: number;
  readonly staves: readonly {readonly top: number; readonly bottom: number}[];
  staveOf(column: number): number;
  x(column: number): number;
  y(spot: Spot): number;
}

interface Measures {
  readonly width: number;
  readonly halfWidth: number;
  readonly leastPitch: number;
  readonly showsColumns?: boolean;
}

/** What stays the same while times and balances change. */
interface Backdrop {
  readonly score: Score;
  readonly paths: readonly {readonly from: string; readonly to: string; readonly line: string}[];
  readonly bands?: Mark;
  readonly arrows: readonly Mark[];
}

const MOST_BACKDROPS = 4;
const backdrops = new WeakMap<DiagramLayout, Map<string, Backdrop>>();

export function precedenceDiagram(line: Line, options: DiagramOptions): Element {
  const {balance = [], showsColumns} = options;
  const layout = diagramLayout(line, options.columns ?? "latest");
  if (!layout) return html`<div>${notice(["This line has too many tasks or arrows for a readable diagram."])}</div>`;

  const looks = taskLooks(line);
  const halfWidth = Math.min(32, Math.max(RADIUS, 4 + 3.5 * largest(line.tasks.map(({id}) => id.length))));
  const leastPitch = 2 * halfWidth + 16;
  const unwrapped = 2 * GUTTER + columnCount(layout) * leastPitch;
  const width = options.width < PANS_BELOW ? Math.max(options.width, unwrapped) : options.width;
  const {score, paths, bands, arrows} = backdropOf(layout, {width, halfWidth, leastPitch, showsColumns});
  const stationOf = new Map(balance.flatMap(({tasks}, index) => tasks.map((id) => [id, index + 1])));
  const sharesStation = ({from, to}: {from: string; to: string}): boolean =>
    stationOf.has(from) && stationOf.get(from) === stationOf.get(to);

  const box = {x: -halfWidth, y: -RADIUS, width: 2 * halfWidth, height: 2 * RADIUS, rx: RADIUS};
  const node = (spot: Spot & {id: string}, {task, colour, title}: TaskLook): Mark =>
    mark(
      "g",
      {
        class: `node is-${options.stateOf?.(task.id) ?? "placed"}`,
        "data-task": task.id,
        transform: `translate(${score.x(spot.column)} ${score.y(spot)})`
      },
      mark("title", {}, title),
      mark("rect", {...box, style: `--colour: ${colour}`}),
      mark("text", {class: "id", y: 4}, fitted(task.id, 2 * halfWidth)),
      mark("text", {class: "caption", y: 25}, options.caption?.(task.id) ?? short(longestTime(task), 2)),
      stationOf.has(task.id) ? mark("text", {class: "tag", y: -16}, `S${stationOf.get(task.id)}`) : ""
    );

  const chart = markedChart(
    describe(line, stationOf),
    width,
    score.height,
    bands,
    mark("path", {class: "shared", d: paths.map((path) => (sharesStation(path) ? path.line : "")).join("")}),
    arrows,
    layout.nodes.map((spot) => node(spot, looks.get(spot.id) as TaskLook))
  );
  chart.classList.add("diagram");
  if (width === options.width) return chart;
  return html`<div><div class="pans" role="group" tabindex="0" aria-label="Precedence diagram">${chart}</div>
    <p class="hint pan-hint">Drag sideways to see the whole diagram →</p></div>`;
}

function backdropOf(layout: DiagramLayout, measures: Measures): Backdrop {
  const known = backdrops.get(layout) ?? new Map<string, Backdrop>();
  const key = JSON.stringify(measures);
  const backdrop = known.get(key) ?? drawBackdrop(layout, measures);
  if (known.size >= MOST_BACKDROPS) known.clear();
  backdrops.set(layout, known.set(key, backdrop));
  return backdrop;
}

function drawBackdrop(layout: DiagramLayout, {width, halfWidth, leastPitch, showsColumns}: Measures): Backdrop {
  const score = wrap(layout, width, leastPitch, showsColumns ? STAVE.header : 0);
  const paths = layout.arrows.map((arrow) => ({...arrow, ...route(arrow.spots, score, width, halfWidth)}));
  const arrows = [
    mark("path", {class: "arrow", d: paths.map((path) => path.line).join("")}),
    mark("path", {class: "head", d: paths.map((path) => path.heads).join("")})
  ];
  return {score, paths, arrows, bands: showsColumns ? mark("g", {}, columnBands(layout, score)) : undefined};
}

function columnCount({nodes}: DiagramLayout): number {
  return largest(nodes.map((node) => node.column)) + 1;
}

function wrap(layout: DiagramLayout, width: number, leastPitch: number, header: number): Score {
  const columns = columnCount(layout);
  const room = width - 2 * GUTTER;
  const perStave = Math.ceil(columns / Math.ceil(columns / Math.max(1, Math.floor(room / leastPitch))));
  const pitch = Math.min(110, room / perStave);
  const left = (width - pitch * perStave) / 2;
  const staveOf = (column: number): number => Math.floor(column / perStave);

  // An arrow that wraps enters the next stave at the height at which it left.
  const entries = layout.arrows.flatMap(({spots}) => spots.slice(1).map(({column}, i) => ({column, y: spots[i].y})));
  const spots = [...layout.nodes, ...layout.arrows.flatMap((arrow) => arrow.spots), ...entries];
  let height = 0;
  const staves = range(staveOf(columns - 1) + 1).map((stave) => {
    const heights = spots.flatMap((spot) => (staveOf(spot.column) === stave ? spot.y : []));
    const top = height;
    const shift = top + header + STAVE.above - smallest(heights);
    height = largest(heights) + shift + STAVE.below + 6;
    return {top, bottom: height - 6, shift};
  });
  return {
    height,
    pitch,
    staves,
    staveOf,
    x: (column) => left + pitch * ((column % perStave) + 0.5),
    y: ({column, y}) => y + staves[staveOf(column)].shift
  };
}

function route(spots: readonly Spot[], score: Score, width: number, halfWidth: number): {line: string; heads: string} {
  const head = (x: number, y: number): string => `M${x} ${y}l-6 -3.5v7z`;
  let [x, y] = [score.x(spots[0].column) + halfWidth, score.y(spots[0])];
  let line = `M${x} ${y}`;
  let heads = "";
  spots.slice(1).forEach((spot, previous) => {
    if (score.staveOf(spot.column) !== score.staveOf(spot.column - 1)) {
      heads += head(width - 2, y);
      [x, y] = [2, score.y({column: spot.column, y: spots[previous].y})];
      line += `H${width - 6}M${x} ${y}`;
    }
    const isLast = previous === spots.length - 2;
    const [toX, toY] = [score.x(spot.column) - (isLast ? halfWidth + 5 : 0), score.y(spot)];
    line += `C${(x + toX) / 2} ${y} ${(x + toX) / 2} ${toY} ${toX} ${toY}`;
    [x, y] = [toX, toY];
  });
  return {line, heads: heads + head(x + 5, y)};
}

function columnBands(layout: DiagramLayout, score: Score): Mark[] {
  return range(columnCount(layout)).map((column) => {
    const {top, bottom} = score.staves[score.staveOf(column)];
    return mark(
      "g",
      {class: "column", transform: `translate(${score.x(column)} ${top})`},
      column % 2 === 0 ? mark("rect", {x: -score.pitch / 2, width: score.pitch, height: bottom - top, rx: 4}) : "",
      mark("text", {y: 14}, String(column + 1))
    );
  });
}

function describe(line: Line, stationOf: ReadonlyMap<string, number>): string {
  const each = line.tasks.slice(0, MOST_DESCRIBED).map(({id, predecessors}) => {
    const station = stationOf.has(id) ? `, at station ${stationOf.get(id)}` : "";
    return `${id} ${predecessors.length > 0 ? `follows ${predecessors.join(" and ")}` : "can start"}${station}.`;
  });
  return `Precedence diagram of ${count(line.tasks.length, "task")}. ${each.join(" ")}`;
}
