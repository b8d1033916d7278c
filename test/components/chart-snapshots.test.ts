// @vitest-environment jsdom
// The main charts against stored pictures, which any browser opens. A snapshot shows only that a chart has changed:
// look at the new picture, and accept it with `npx vitest run test/components/chart-snapshots.test.ts -u`.
import {expect, test} from "vitest";
import {plantCapacity} from "../../lib/capacity/plant-capacity.js";
import {FAN, LAMP, stationsOf} from "../../lib/course/lessons/examples.js";
import {provingTree} from "../../lib/course/lessons/search-tree.js";
import {staircase} from "../../lib/exact/staircase.js";
import {analyseStudy} from "../../lib/study/analyse.js";
import {pChart} from "../../lib/study/sampling/shares.js";
import {barChart} from "../../src/components/charts/bar-chart.js";
import {throughputChart} from "../../src/components/charts/capacity/throughput-chart.js";
import {precedenceDiagram} from "../../src/components/charts/precedence-diagram.js";
import {staircaseChart} from "../../src/components/charts/staircase-chart.js";
import {controlChart} from "../../src/components/charts/study/control-chart.js";
import {normalPlot} from "../../src/components/charts/study/normal-plot.js";
import {pChartPicture} from "../../src/components/charts/study/p-chart.js";
import {yamazumi} from "../../src/components/charts/yamazumi.js";
import {treeChart} from "../../src/components/course/lessons/tree-chart.js";

const width = 640;
const lamp = stationsOf("AC", "BD", "EG", "FH");
const mixed = {
  ...FAN,
  models: ["Plain", "Quiet"],
  mix: {Plain: 3, Quiet: 1},
  tasks: FAN.tasks.map((task) => ({...task, time: [task.time, task.time + 2]}))
};
const [element] = analyseStudy({elements: [{id: "A", readings: [29, 32, 28, 30, 33, 29, 45, 27, 30, 31]}]}).elements;
const stage = (id, ...runTimes) => ({
  id,
  machines: runTimes.map((runTime, index) => ({id: `${id} ${index + 1}`, runTime}))
});

const CHARTS = {
  yamazumi: () => yamazumi(LAMP, lamp, {width, cycleTime: 20}),
  "yamazumi-operators-and-mix": () =>
    yamazumi(mixed, [{tasks: [..."ABCD"], operators: 2}, {tasks: ["E", "F"]}, {tasks: ["G"]}], {width, cycleTime: 19}),
  "yamazumi-u": () =>
    yamazumi(LAMP, [{tasks: [..."AGC"]}, {tasks: ["E", "H"], back: ["H"]}, {tasks: [..."BDF"]}], {width}),
  "precedence-diagram": () => precedenceDiagram(LAMP, {width, balance: lamp, showsColumns: true}),
  staircase: () => staircaseChart(staircase(LAMP), {width, unit: "s", longest: 36}),
  bars: () =>
    barChart(
      [
        {label: "Today", value: 8, text: "8", isMuted: true},
        {label: "Best", value: 6, text: "6"}
      ],
      {width, title: "Stations", limit: {value: 5, text: "bound 5"}}
    ),
  "control-chart": () => controlChart(element, {width, unit: "s"}),
  "normal-plot": () => normalPlot(element, {width, unit: "s"}),
  "p-chart": () => pChartPicture(pChart([82, 77, 60, 41, 80], [100, 100, 100, 50, 100]), {width}),
  throughput: () =>
    throughputChart(plantCapacity({stages: [stage("Cut", 10), stage("Sew", 30, 60)]}, {period: 60}), {
      width,
      rateUnit: "an hour"
    }),
  "search-tree": () => treeChart(provingTree(16), width)
};

test.each(Object.keys(CHARTS))("the %s chart is as stored", async (name) => {
  const drawn = CHARTS[name]();
  const chart = drawn.matches("svg") ? drawn : drawn.querySelector("svg");
  const text = new XMLSerializer()
    .serializeToString(chart)
    .replace(/\d+\.\d{3,}(?![\d\s]*[%s<])/g, (number) => `${Number(Number(number).toFixed(2))}`)
    .replaceAll("><", ">\n<");
  const styles = ["theme", "charts"].map((sheet) => `@import "../../../src/styles/${sheet}.css";`).join(" ");
  await expect(`${text.replace(">\n", `>\n<style>${styles}</style>\n`)}\n`).toMatchFileSnapshot(
    `../fixtures/charts/${name}.svg`
  );
});
