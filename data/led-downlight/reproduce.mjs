// Recomputes the headline figures of the LED downlight line from the paper's tables.
import {readFileSync} from "node:fs";
import {balance, measureBalance, taktTime} from "taktbook";

function table(name) {
  const file = new URL(`data/led-downlight/${name}.csv`, import.meta.resolve("taktbook/package.json"));
  const [header, ...rows] = readFileSync(file, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((row) => row.split(","));
  return rows.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index]])));
}
const total = (rows, amountOf) => rows.reduce((sum, row) => sum + Number(amountOf(row)), 0);
const given = Object.fromEntries(table("parameters").map(({name, value}) => [name, Number(value)]));

const elements = table("elements");
const tasks = elements.map((row) => ({
  id: row.id,
  time: Number(row.time_s),
  predecessors: row.predecessors.match(/\d+/g) ?? []
}));
const minutes = total(table("calendar"), (row) => (row.shift === "1" ? row.days * row.effective_min : 0));
const cycleTime = taktTime(
  minutes * 60,
  total(table("demand"), (row) => row.units),
  {decimals: 2}
);

const stations = [...new Set(elements.map((row) => row.station_inferred))].map((name) => ({
  tasks: elements.filter((row) => row.station_inferred === name).map((row) => row.id)
}));
const today = measureBalance({tasks}, stations);
const proposal = balance({tasks}, {cycleTime}, {method: "kilbridge-wester", columns: "latest", onMisfit: "close"});
const optimum = balance({tasks}, {cycleTime}, {smooth: true});

// Table 19 works the month's 11 hours of overtime on 3 days. A day's first hour is paid less than its later ones.
const paidHours = 3 * given.first_hour_multiplier + 8 * given.later_hour_multiplier;
const wagesSaved = stations.length - proposal.stations.length + (stations.length * paidHours) / given.hours_per_month;

console.log(`Takt: ${cycleTime} s`);
for (const [name, {stations, efficiency, smoothnessIndex}] of Object.entries({
  Today: today,
  Proposal: proposal,
  Optimum: optimum
}))
  console.log(
    `${name}: ${stations.length} stations, ${(100 * efficiency).toFixed(2)} %, index ${smoothnessIndex.toFixed(3)}`
  );
console.log(`Saved a month: Rp ${(wagesSaved * given.monthly_wage).toFixed(2)}`);
