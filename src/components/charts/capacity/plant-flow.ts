// The plant as a flow: a card for each stage with a bar for each machine, joined by arrows where work piles up.
import type {PlantCapacity, StageCapacity} from "../../../lib/capacity/plant-capacity.js";
import {count} from "../../../lib/common/format.js";
import {largest, range, sum} from "../../../lib/common/numbers.js";
import {depths} from "../../../lib/line/graph.js";
import {type Mark, mark} from "../../ui/marks.js";
import {markedChart} from "../shape.js";
import {fitted, paletteColour} from "../task-marks.js";
import {loadText} from "./load-chart.js";
import {describeCapacity, type PlantLook, rate} from "./plant-words.js";

interface Card {
  readonly stage: StageCapacity;
  readonly index: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const CARD = {least: 128, most: 220, head: 46, row: 14, foot: 26};
const GAP = {along: 52, down: 40, beside: 14};
const MOST_ROWS = 10;
/** A smaller pile, as a share of the output, gets no label. */
const NOTABLE = 0.002;

/** It runs from left to right where there is room, and otherwise downwards. */
export function plantFlow(capacity: PlantCapacity, look: PlantLook): SVGElement {
  const {stages} = capacity;
  const indexOf = new Map(stages.map(({id}, index) => [id, index]));
  const toEnd = depths(stages.map(({feeders}) => feeders.flatMap(({id}) => indexOf.get(id) ?? [])));
  const layers = range(largest(toEnd) + 1)
    .reverse()
    .map((depth) => range(stages.length).filter((index) => toEnd[index] === depth));
  const isWide = layers.length * (CARD.least + GAP.along) - GAP.along <= look.width;
  const cards = (isWide ? across : down)(stages, layers, look.width).sort((a, b) => a.index - b.index);
  const height = largest(cards.map((card) => card.y + card.height)) + 2;
  const fastest = largest(stages.flatMap(({machines}) => machines.map(({throughput}) => throughput)));
  const links = cards.flatMap((card) =>
    card.stage.feeders.map(({id, backlog}, turn) => link(cards[indexOf.get(id) ?? 0], card, turn, backlog, isWide))
  );
  const stageCards = cards.map((card) => stageCard(card, capacity, fastest, look));
  const chart = markedChart(describeCapacity(capacity, look), look.width, height, mark("g", {}, links), stageCards);
  chart.classList.add("plant");
  return chart;
}

function heightOf({machines}: StageCapacity): number {
  return CARD.head + CARD.row * Math.min(machines.length, MOST_ROWS) + CARD.foot;
}

function across(stages: readonly StageCapacity[], layers: readonly number[][], room: number): Card[] {
  const width = Math.min(CARD.most, (room - 2 + GAP.along) / layers.length - GAP.along);
  const left = (room + GAP.along - layers.length * (width + GAP.along)) / 2;
  const extent = (layer: readonly number[]): number => sum(layer.map((index) => heightOf(stages[index]) + GAP.beside));
  const tallest = largest(layers.map(extent));
  // A layer that only feeds the next one's first card stands level with that card.
  const isLevel = (column: number): boolean => (layers[column + 1]?.length ?? 0) > layers[column].length;
  return layers.flatMap((layer, column) =>
    layer.map((index, row) => ({
      stage: stages[index],
      index,
      x: left + column * (width + GAP.along),
      y: 1 + (tallest - extent(layers[column + Number(isLevel(column))])) / 2 + extent(layer.slice(0, row)),
      width,
      height: heightOf(stages[index])
    }))
  );
}

function down(stages: readonly StageCapacity[], layers: readonly number[][], room: number): Card[] {
  const perRow = Math.min(
    largest(layers.map((layer) => layer.length)),
    Math.max(1, Math.floor(room / (CARD.least + GAP.beside)))
  );
  const width = Math.min(CARD.most, (room - 2 + GAP.beside) / perRow - GAP.beside);
  const rows = layers.flatMap((layer) =>
    range(Math.ceil(layer.length / perRow)).map((row) => layer.slice(row * perRow, (row + 1) * perRow))
  );
  let top = 1;
  return rows.flatMap((row, at) => {
    const y = top;
    top += largest(row.map((index) => heightOf(stages[index]))) + GAP.down;
    const left = (room + GAP.beside - Math.max(row.length, rows[at + 1]?.length ?? 0) * (width + GAP.beside)) / 2;
    return row.map((index, column) => {
      return {
        stage: stages[index],
        index,
        x: left + column * (width + GAP.beside),
        y,
        width,
        height: heightOf(stages[index])
      };
    });
  });
}

function link(from: Card, to: Card, turn: number, backlog: number, isWide: boolean): Mark {
  const share = (turn + 1) / (to.stage.feeders.length + 1);
  const [x1, y1] = isWide
    ? [from.x + from.width, from.y + from.height / 2]
    : [from.x + from.width / 2, from.y + from.height];
  const [x2, y2] = isWide ? [to.x, to.y + to.height * share] : [to.x + to.width * share, to.y];
  const [midX, midY] = [(x1 + x2) / 2, (y1 + y2) / 2];
  const path = isWide ? `C${midX} ${y1} ${midX} ${y2} ${x2 - 7} ${y2}` : `C${x1} ${midY} ${x2} ${midY} ${x2} ${y2 - 7}`;
  const label = isWide ? {x: midX, y: y1 > y2 + 20 ? y1 + 16 : y1 - 8} : {x: midX + 26, y: midY + 2};
  return mark(
    "g",
    {class: "link"},
    mark("path", {class: "shaft", d: `M${x1} ${y1}${path}`}),
    mark("path", {d: `M${x2} ${y2}${isWide ? "l-8 -5v10z" : "l-5 -8h10z"}`}),
    backlog > NOTABLE * to.stage.output && mark("text", label, `+${rate(backlog, 1)}`)
  );
}

function stageCard(
  {stage, index, x, y, width, height}: Card,
  plant: PlantCapacity,
  fastest: number,
  look: PlantLook
): Mark {
  const isBottleneck = plant.bottlenecks.includes(stage.id);
  const {machines} = stage;
  const shown = machines.length > MOST_ROWS ? machines.slice(0, MOST_ROWS - 1) : machines;
  const labelWidth = Math.min(
    0.36 * width,
    7 * largest(plant.stages.flatMap((each) => each.machines.map(({id}) => id.length)))
  );
  const name = look.nameOf?.(stage.id) ?? stage.id;
  const rowTop = (row: number): number => CARD.head + CARD.row * row;
  const longestBar = width - labelWidth - Math.max(54, 26 + 6 * rate(fastest, 1).length);
  const bars = shown.map(({id, throughput}, row) => {
    const length = Math.max(1, (longestBar * throughput) / fastest);
    return mark(
      "g",
      {class: "machine", transform: `translate(9 ${rowTop(row)})`},
      mark("text", {y: 9}, id.length * 7 <= labelWidth ? id : fitted(id, labelWidth)),
      mark("rect", {x: labelWidth + 4, width: length, height: 10, rx: 2, fill: paletteColour(index)}),
      mark("text", {x: labelWidth + length + 8, y: 9}, rate(throughput, 1))
    );
  });
  const others = machines.length - shown.length;
  return mark(
    "g",
    {class: isBottleneck ? "stage is-bottleneck" : "stage", transform: `translate(${x} ${y})`},
    mark("title", {}, name),
    mark("rect", {class: "card", width, height, rx: 8, "data-task": stage.id}),
    mark("text", {class: "name", x: 9, y: 19}, fitted(name, width - 14)),
    mark("text", {x: 9, y: 36}, `${rate(stage.throughput)} ${look.rateUnit}`),
    mark("g", {}, bars),
    others > 0 && mark("text", {x: 9, y: rowTop(shown.length) + 9}, `and ${count(others, "other")}`),
    mark("text", {class: "state", x: 9, y: height - 9}, stateOf(stage, isBottleneck))
  );
}

// Without a demand, a stage can only be measured against the bottleneck's pace.
function stateOf({load, utilisation}: StageCapacity, isBottleneck: boolean): string {
  if (load === undefined) return isBottleneck ? "bottleneck" : `${loadText(utilisation)} used`;
  return isBottleneck ? `bottleneck, ${loadText(load)}` : `${loadText(load)} loaded`;
}
