import type {Task} from "../../../../lib/line/model.js";
import type {ChartContent} from "./content.js";
import type {Box} from "./frame.js";
import {LINE_HEIGHT, mark, textLines, textWidth, wrapped} from "./marks.js";

/** One task in its station's bar: its name if that fits, else its id, and then its time and what its colour means. */
export function drawTask(parent: Element, content: ChartContent, task: Task, time: number, box: Box): void {
  const {line, precision, colouring, pinned, faulty} = content;
  const {id, name} = task;
  const {colour, tag, isOutlined} = colouring.paint(task);
  const [isPinned, isFaulty] = [pinned?.has(id), faulty?.has(id)];
  const className = `task${isOutlined ? " is-outlined" : ""}${isFaulty ? " is-faulty" : ""}`;
  const group = mark(parent, "g", {class: className, "data-task": id});

  const times =
    typeof task.time === "number" || !line.models
      ? precision.time(time)
      : task.time.map((each, model) => `${line.models?.[model]} ${precision.time(each)}`).join(", ");
  const facts = [times, tag, isPinned && "pinned", isFaulty && "breaks a rule"].filter(Boolean).join(", ");
  mark(group, "title", {}, `${id}${name ? `. ${name}` : ""}: ${facts}`);
  const gap = Math.min(isOutlined || isFaulty ? 1.1 : 0.6, box.width / 4, box.height / 4);
  const inner = {x: box.x + gap, y: box.y + gap, width: box.width - 2 * gap, height: box.height - 2 * gap};
  mark(group, "rect", {class: "block", ...inner, rx: 2.5, fill: colour});
  if (isPinned) drawPin(group, box);

  const width = box.width - 6;
  const room = Math.floor((box.height - 1) / (LINE_HEIGHT - 1));
  if (room < 1 || width < 5) return;
  const fits = (text: string): boolean => textWidth(text) <= width;
  const named = name && width >= 30 ? wrapped(name, width, tag && room > 2 ? room - 1 : room) : [];
  const title = named.length > 0 ? named : wrapped(id, width, room);
  const isOneLine = room === 1 && title.length === 1;
  const [label, took] = [named.length > 0 ? id : undefined, precision.number(time)];
  const details = [[label, took, tag], [took, tag], [tag], [label, took], [took]]
    .map((parts) => parts.filter(Boolean).join(" · "))
    .find((text) => text && fits(isOneLine ? `${title[0]}  ${text}` : text));
  textLines(group, box.x + box.width / 2, box.y + box.height / 2, [
    ...title.map((text) => [text, "name"] as const),
    ...(details && title.length > 0 && title.length < room ? [[details, "detail-line"] as const] : [])
  ]);
  if (details && isOneLine) mark(group.lastElementChild ?? group, "tspan", {class: "detail-line", dx: 6}, details);
}

function drawPin(parent: Element, {x, y, width}: Box): void {
  mark(parent, "circle", {class: "pin", cx: x + width - 7, cy: y + 6, r: 3.2});
  mark(parent, "rect", {class: "pin", x: x + width - 7.7, y: y + 6, width: 1.4, height: 9});
}
