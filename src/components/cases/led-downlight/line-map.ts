// Today's line from above: its two parts, and the box between them.
import type {LedAnalysis} from "../../../lib/cases/led-downlight/analysis.js";
import {chartSvg, INK, shape, textBlock} from "../../charts/shape.js";
import {taskLooks} from "../../charts/task-marks.js";

const BOX = {top: 24, height: 34};

export function lineMap({line, today, parts: {stationsBefore}}: LedAnalysis, width: number): Node {
  const places = today.stations.length + 1;
  const pitch = width / places;
  const across = pitch * 0.76;
  const left = (place: number): number => place * pitch + (pitch - across) / 2;
  const middle = BOX.top + BOX.height / 2;
  const looks = taskLooks(line);
  const stations = today.stations.map(({tasks}, index) => {
    const x = left(index < stationsBefore ? index : index + 1);
    const stripe = across / tasks.length;
    return [
      tasks.map((id, turn) =>
        shape(
          "rect",
          {
            x: x + turn * stripe,
            y: BOX.top,
            width: stripe,
            height: BOX.height,
            fill: looks.get(id)?.colour,
            stroke: INK.paper,
            "data-task": id
          },
          shape("title", {}, looks.get(id)?.title)
        )
      ),
      shape("text", {x: x + across / 2, y: BOX.top + BOX.height + 15}, `S${index + 1}`)
    ];
  });
  const part = (name: string, first: number, last: number): SVGElement[] => [
    shape("path", {d: `M${left(first)} 21v-4H${left(last) + across}v4`, fill: "none", stroke: INK.muted}),
    shape("text", {x: (left(first) + left(last) + across) / 2, y: 12, "font-weight": 600}, name)
  ];
  const arrows = today.stations.map((_, gap) => `M${(gap + 1) * pitch + 3} ${middle}l-6 -4v8z`).join("");
  const box = left(stationsBefore);
  return chartSvg(
    `Today's line: ${stationsBefore} stations make the LED unit and put it in a work-in-process box, and ${places - 1 - stationsBefore} more finish the lamp.`,
    width,
    BOX.top + BOX.height + 20,
    shape(
      "g",
      {"text-anchor": "middle"},
      stations,
      shape("path", {
        d: `M${box} ${BOX.top}v${BOX.height}h${across}v-${BOX.height}`,
        fill: INK.idle,
        stroke: INK.text,
        "stroke-width": 1.5
      }),
      textBlock(["WIP", "box"], box + across / 2, middle, 13, {}),
      shape("path", {d: arrows, fill: INK.muted}),
      part("Part 1: the LED unit", 0, stationsBefore - 1),
      part("Part 2: the finished lamp", stationsBefore + 1, places - 1)
    )
  );
}
