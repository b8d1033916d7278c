// Recomputes the headline figures of the hospital beds from the thesis's tables.
import {readFileSync} from "node:fs";
import {analyseStudy, balance} from "taktbook";

function table(name) {
  const file = new URL(`data/hospital-beds/${name}.csv`, import.meta.resolve("taktbook/package.json"));
  const lines = readFileSync(file, "utf8").trim().split(/\r?\n/);
  const [header, ...rows] = lines.map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  return rows.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index]])));
}
const total = (rows, of) => rows.reduce((sum, row) => sum + Number(of(row)), 0);
const given = Object.fromEntries(table("parameters").map(({name, value}) => [name, Number(value)]));

// Which elements have too few readings?
const timed = table("readings").map(({id, readings}) => ({id, readings: readings.split(" ").map(Number)}));
const {elements: studied} = analyseStudy({elements: timed}, {k: given.k, accuracy: given.accuracy});
console.log(`Elements that need more readings: ${studied.filter(({moreReadings}) => moreReadings > 0).length}`);

// The fewest stations, with each element inside its printed window.
const elements = table("elements");
const places = table("departments").flatMap(({code, places}) => Array.from({length: places}, (_, k) => code + (k + 1)));
const tasks = elements.map((row) => ({
  id: row.id,
  time: [row.trg29 * row.model_time, row.trg26 * row.model_time],
  predecessors: row.predecessors.split(" ").filter(Boolean),
  earliest: places.indexOf(row.earliest) + 1,
  latest: places.indexOf(row.latest) + 1
}));
const {stations, status} = balance({tasks, models: ["TRG 29", "TRG 26"]}, {cycleTime: given.cycle_time});
const today = new Set(table("current-line").map(({station}) => station)).size;
console.log(`Stations: ${today} today, ${stations.length} after balancing (${status})`);

// Efficiency and output, with the same times before and after.
const hours = total(
  table("overtime"),
  (day) => +day.normal_hours + +day.intern_overtime_hours + +day.staff_overtime_hours
);
const cycleToday = Number(((60 * hours) / given.workers / given.beds).toFixed(1));
const work = total(elements, (row) => row.trg29 * row.table_time);
const efficiency = (count, cycle) => `${((100 * work) / (count * cycle)).toFixed(2)} %`;
console.log(`Cycle time: ${cycleToday} min today, ${given.cycle_time} min after`);
console.log(
  `Efficiency on TRG 29: ${efficiency(today, cycleToday)} today, ${efficiency(stations.length, given.cycle_time)} after`
);
