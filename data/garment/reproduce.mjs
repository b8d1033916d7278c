// Recomputes the headline figures of the three sewing lines from the paper's tables.
import {readFileSync} from "node:fs";
import {balance, measureBalance} from "taktbook";

function table(name, product) {
  const file = new URL(`data/garment/${name}.csv`, import.meta.resolve("taktbook/package.json"));
  const [header, ...rows] = readFileSync(file, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((row) => row.split(","));
  const records = rows.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index]])));
  return records.filter((record) => record.product === product);
}
const describe = ({efficiency, cycleTime}) =>
  `${(100 * efficiency).toFixed(1)} %, ${(3600 / cycleTime).toFixed(1)} an hour`;

let moment = 0;
for (const {id, name, inferred_pieces: pieces} of table("products")) {
  // The cautious precedence: each element follows the one before it.
  const tasks = table("elements", id).map((row) => ({id: row.id, time: Number(row.time), predecessors: []}));
  const line = {tasks, keepOrder: true};
  const stations = table("stations", id);
  const proposal = stations.map((row) => ({tasks: row.elements.split(" ")}));
  const staffed = proposal.map((station, index) => ({...station, operators: Number(stations[index].machines)}));

  console.log(
    `${name} today: ${describe(
      measureBalance(
        line,
        tasks.map((task) => ({tasks: [task.id]}))
      )
    )}`
  );
  console.log(`${name} regrouped: ${describe(measureBalance(line, proposal))}`);
  console.log(`${name} with its machines: ${describe(measureBalance(line, staffed))}`);
  console.log(`${name} shortest cycle: ${balance(line, {stations: stations.length}).cycleTime} s`);

  for (const flow of table("flows", id)) {
    const [from, to] = [stations[flow.from - 1], stations[flow.to - 1]];
    moment += pieces * flow.unit_weight * Math.hypot(from.x - to.x, from.y - to.y);
  }
}
console.log(`Moment of the proposed floor: ${moment.toFixed(0)} g·cm`);
