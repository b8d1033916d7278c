// A schematic of the product. Pointing at a part marks its tasks in every picture, and pointing at a task marks its part.
import {html} from "htl";
import {listed} from "../../../lib/common/format.js";
import type {Line} from "../../../lib/line/model.js";
import {shape, textBlock} from "../../charts/shape.js";
import {groupColour, paletteColour, taskChip, taskLooks} from "../../charts/task-marks.js";

type Point = readonly [x: number, y: number];

export interface ProductPart {
  /** A line break in it breaks the label. */
  readonly name: string;
  /** The ids of the tasks that make or fit it. */
  readonly tasks: readonly string[];
  /** One of the page's groups, for its colour. */
  readonly group?: string;
  /** Filled and outlined. The class `detail` gives a line alone, `wire` a thick one, and `hole` the paper's colour. */
  readonly shapes: SVGElement;
  /** Where the leader touches the part, and where its label begins. */
  readonly at: Point;
  readonly labelAt: Point;
}

export interface ProductDrawing {
  /** What is drawn, such as "An LED downlight, taken apart". */
  readonly label: string;
  readonly width: number;
  readonly height: number;
  /** What lies behind the parts and belongs to no task. */
  readonly base?: SVGElement;
  readonly parts: readonly ProductPart[];
  /** Gives the tasks their names under the drawing. */
  readonly line?: Line;
  readonly onPick?: (part: ProductPart) => void;
}

const LINE_HEIGHT = 13;
const MOST_NAMED = 5;

export function productDrawing({label, width, height, base, parts, line, onPick}: ProductDrawing): HTMLElement {
  const invitation = html`<span>${label}. <span class="screen-only">Point at a part, or tap it, to see the work that goes into it.</span></span>`;
  const readout = html`<p class="readout" aria-live="polite">${invitation}</p>`;
  const groups = parts.map((part) => {
    const name = part.name.replace("\n", " ");
    const group = shape(
      "g",
      {
        class: "part",
        role: "button",
        tabindex: 0,
        "aria-label": `${name}: ${part.tasks.length === 1 ? "element" : "elements"} ${listed(part.tasks)}`,
        "data-tasks": part.tasks.join(" "),
        style: `--colour: ${groupColour(part.group)}`
      },
      shape("g", {class: "shapes"}, part.shapes),
      leader(part)
    );
    group.onpointerenter = group.onfocus = (): void =>
      readout.replaceChildren(html`<strong>${name}</strong>`, " ", ...workOf(part, line));
    group.onclick = (): void => onPick?.(part);
    group.onkeydown = (event): void => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onPick?.(part);
    };
    return group;
  });
  const drawing = shape(
    "svg",
    {role: "group", "aria-label": `${label} (a schematic)`, viewBox: `0 0 ${width} ${height}`},
    base && shape("g", {class: "shapes base"}, base),
    groups
  );
  return html`<figure class="product">${drawing}<figcaption>${readout}
    <p class="schematic">Schematic, drawn by us from the task names. Not to scale.</p></figcaption></figure>`;
}

/** The drawing without its labels, for the front page. `groups` are those of its own page, in their order. */
export function productThumbnail(
  {label, width, height, base, parts}: ProductDrawing,
  groups: readonly string[]
): SVGElement {
  const colourOf = (group = ""): string =>
    groups.includes(group) ? paletteColour(groups.indexOf(group)) : groupColour();
  const thumbnail = shape(
    "svg",
    {role: "img", "aria-label": `${label} (a schematic)`, viewBox: `0 0 ${width} ${height}`},
    base && shape("g", {class: "shapes"}, base),
    parts.map(({group, shapes}) => shape("g", {class: "shapes", style: `--colour: ${colourOf(group)}`}, shapes))
  );
  // Once it is on the page, it can be cropped to what it shows.
  new ResizeObserver(() => {
    const box = thumbnail.getBBox();
    if (box.width > 0)
      thumbnail.setAttribute("viewBox", `${box.x - 2} ${box.y - 2} ${box.width + 4} ${box.height + 4}`);
  }).observe(thumbnail);
  return thumbnail;
}

function leader({name, at: [x, y], labelAt: [labelX, labelY]}: ProductPart): SVGElement[] {
  const lines = name.split("\n");
  const side = Math.abs(labelX - x) < 12 ? 0 : Math.sign(labelX - x);
  // A label straight above or below its part is centred, and its leader stops short of the text.
  const clearance = side === 0 ? Math.sign(y - labelY) * (2 + (lines.length * LINE_HEIGHT) / 2) : 0;
  return [
    shape("path", {class: "leader", d: `M${x} ${y}L${labelX} ${labelY + clearance}`}),
    shape("circle", {class: "leader", cx: x, cy: y, r: 1.2}),
    textBlock(lines, labelX + 3 * side, labelY, LINE_HEIGHT, {"text-anchor": ["end", "middle", "start"][side + 1]})
  ];
}

function workOf({tasks}: ProductPart, line?: Line): (Node | string)[] {
  if (!line) return [`is the work of ${tasks.length === 1 ? "element" : "elements"} ${listed(tasks)}.`];
  const nameOf = (id: string): string => (tasks.length > MOST_NAMED ? "" : (taskLooks(line).get(id)?.task.name ?? ""));
  return tasks.map((id) => html`<span class="work">${taskChip(line, id)} ${nameOf(id)} </span>`);
}
