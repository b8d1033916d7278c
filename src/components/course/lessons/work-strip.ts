import * as Plot from "@observablehq/plot";
import {count, duration} from "../../../lib/common/format.js";
import {range, sum} from "../../../lib/common/numbers.js";
import {minimumStations, workContent} from "../../../lib/line/indicators.js";
import {type Line, longestTime} from "../../../lib/line/model.js";
import {axisLabel, INK, plot, withAttributes} from "../../charts/plot.js";
import {taskLooks} from "../../charts/task-marks.js";

/** All the work end to end, cut into cycles as if a task could be split: the picture of the theoretical minimum. */
export function workStrip(
  line: Line,
  {width, cycleTime, longest}: {width: number; cycleTime: number; longest: number}
): SVGSVGElement {
  const work = workContent(line);
  const stations = minimumStations(work, cycleTime);
  const blocks = [...taskLooks(line).values()].map((look, index) => {
    const start = sum(line.tasks.slice(0, index).map(longestTime));
    return {...look, start, end: start + longestTime(look.task)};
  });
  type Block = (typeof blocks)[number];
  const cuts = range(stations).map((station) => (station + 1) * cycleTime);
  return plot(
    `${duration(work, line.unit)} of work, cut every ${duration(cycleTime, line.unit)}, fills ${count(stations, "station")}.`,
    {
      width,
      height: 104,
      marginTop: 22,
      marginBottom: 36,
      marginLeft: 6,
      marginRight: 8,
      x: {domain: [0, longest], ticks: [0, ...cuts], label: axisLabel("Work", line.unit), labelArrow: "none"},
      color: {type: "identity"},
      marks: [
        Plot.barX([work], {x1: work, x2: stations * cycleTime, fill: INK.idle}),
        Plot.barX(blocks, {
          x1: "start",
          x2: "end",
          fill: "colour",
          stroke: INK.paper,
          title: "title",
          render: withAttributes(blocks, ({task}) => ({"data-task": task.id}))
        }),
        Plot.ruleX(cuts, {stroke: INK.limit, strokeWidth: 2, insetTop: -18}),
        Plot.text(blocks, {
          x: ({start, end}: Block) => (start + end) / 2,
          text: ({task}: Block) => task.id,
          fill: INK.onTask,
          pointerEvents: "none"
        }),
        Plot.text(cuts, {
          x: (cut: number) => cut - cycleTime / 2,
          text: (_, index) => `S${index + 1}`,
          frameAnchor: "top",
          dy: -16,
          fontWeight: 600
        })
      ]
    }
  );
}
