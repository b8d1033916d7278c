// What 1, 2, 3… moves buy.
import * as Plot from "@observablehq/plot";
import {count, short} from "../../../../lib/common/format.js";
import {exceeds} from "../../../../lib/common/numbers.js";
import type {FrontierPoint} from "../../../../lib/rebalance/types.js";
import {axisLabel, HALO, INK, plot, withAttributes} from "../../../charts/plot.js";
import type {Context} from "./scene.js";

const MOST_LABELLED = 7;

/** With `onPick`, each point is a button. The point that answers the target is ringed. */
export function frontierChart(
  frontier: readonly FrontierPoint[],
  {line, target: {cycleTime = 0}, precision}: Context,
  width: number,
  onPick?: (point: FrontierPoint) => void
): SVGSVGElement {
  const words = (point: FrontierPoint): string => {
    const rate = precision.hour ? `, ${precision.rate(point.cycleTime)} an hour` : "";
    return `${count(point.moves, "move")}: ${precision.time(point.cycleTime)}${rate}${point.status === "optimal" ? "" : ", not proven"}`;
  };
  const chosen = frontier.filter((point) => !exceeds(point.cycleTime, cycleTime)).slice(0, 1);
  const at = {x: "moves", y: "cycleTime"};
  const asButton = ({moves}: FrontierPoint): Record<string, string | number> => ({
    "data-moves": moves,
    role: "button",
    tabindex: 0
  });
  const chart = plot(`The shortest cycle for each number of moves. ${frontier.map(words).join("; ")}.`, {
    width,
    height: 160,
    marginTop: 24,
    marginBottom: 32,
    marginLeft: 42,
    x: {
      label: "Tasks moved",
      labelArrow: "none",
      inset: 18, // The first few moves matter most, so a long frontier gives them more room.
      interval: 1,
      type: (frontier.at(-1)?.moves ?? 0) > 25 ? "sqrt" : "linear",
      ticks: 6,
      tickFormat: "d"
    },
    y: {
      label: axisLabel("Cycle time", line.unit),
      labelArrow: "none",
      grid: true,
      inset: 12,
      ticks: 3,
      tickFormat: (time: number) => short(time)
    },
    color: {type: "identity"},
    marks: [
      Plot.line(frontier, {...at, curve: "step-after", stroke: INK.accentSoft, strokeWidth: 2}),
      Plot.dot(chosen, {...at, r: 8, stroke: INK.limit, strokeWidth: 2}),
      Plot.dot(frontier, {
        ...at,
        r: 4,
        stroke: INK.accent,
        fill: ({status}: FrontierPoint) => (status === "optimal" ? INK.accent : INK.paper)
      }),
      Plot.text(frontier.length <= MOST_LABELLED ? frontier : chosen, {
        ...at,
        dx: 6,
        dy: -12,
        textAnchor: "start",
        text: (point: FrontierPoint) => precision.number(point.cycleTime),
        fill: INK.text,
        ...HALO
      }),
      Plot.dot(onPick ? frontier : [], {
        ...at,
        r: Math.min(12, Math.max(4, width / (3 * frontier.length))),
        fill: "transparent",
        title: words,
        render: withAttributes(frontier, asButton)
      })
    ]
  });
  if (!onPick) return chart;
  chart.role = "group";
  for (const dot of chart.querySelectorAll<SVGElement>("[data-moves]")) {
    const point = frontier.find(({moves}) => moves === Number(dot.dataset.moves)) as FrontierPoint;
    dot.ariaLabel = words(point);
    dot.onclick = (): void => onPick(point);
    dot.onkeydown = (event): void => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onPick(point);
    };
  }
  return chart;
}
