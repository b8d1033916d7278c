// Recomputes the headline figures of the fibre-optic cable from the paper's tables.
import {readFileSync} from "node:fs";
import {plantCapacity} from "taktbook";

function table(name) {
  const file = new URL(`data/fibre-cable/${name}.csv`, import.meta.resolve("taktbook/package.json"));
  const lines = readFileSync(file, "utf8").trim().split(/\r?\n/);
  const [header, ...rows] = lines.map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  return rows.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index]])));
}

function meanMinutes(element) {
  const seconds = table("readings")
    .find((row) => row.element === element)
    .readings.split(" ");
  return seconds.reduce((sum, reading) => sum + Number(reading), 0) / seconds.length / 60;
}

// Orders in a day of 1,440 minutes, with either part of the proposal or both.
function ordersADay({newSpeeds, newMachine}) {
  const stages = table("stages").map((stage) => ({
    id: stage.id,
    pieces: Number(stage.pieces),
    allowance: Number(stage.inferred_allowance),
    elements: table("elements")
      .filter((row) => row.stage === stage.id && row.is_run === "0")
      .map((row) => ({id: row.id, time: meanMinutes(row.id), frequency: Number(row.inferred_frequency)})),
    machines: table("machines")
      .filter((row) => row.stage === stage.id && (newMachine || row.is_added === "0"))
      .map((row) => ({id: row.number, runTime: Number((newSpeeds && row.proposed_run_minutes) || row.run_minutes)}))
  }));
  return plantCapacity({stages, allowanceBasis: "day"}, {period: 1440}).throughput.toFixed(3);
}

console.log(`Orders a day as found: ${ordersADay({})}`);
console.log(`With the new speeds alone: ${ordersADay({newSpeeds: true})}`);
console.log(`With the new machine alone: ${ordersADay({newMachine: true})}`);
console.log(`With both: ${ordersADay({newSpeeds: true, newMachine: true})}`);
