// A seeded line, written down as people do: with titles, sections, worked columns, totals and notes, in any container.
import {range, roundTo, sum} from "../../lib/common/numbers.js";
import {randomInteger, seededRandom, shuffled} from "../../lib/common/random.js";

const HEADINGS = [
  {id: "No", name: "Operation", time: "SMV", list: "Predecessors"},
  {id: "Task", name: "Description", time: "Time (s)", list: "Immediate predecessor"},
  {id: "Kode", name: "Elemen kerja", time: "Waktu baku (detik)", list: "Pendahulu"},
  {id: "Step", name: "Name", time: "Seconds", list: "Preceded by"}
];
const NAMES = [
  "Hem pocket",
  "Join side seam",
  "Tack",
  "Fit 2 screws",
  "Check total",
  "Press",
  "Set time stamp",
  "Load machine",
  "Pack in box"
];
const ABOVE = [
  ["Line 4, spring"],
  ["Operation bulletin"],
  ["Shift hours", "8"],
  ["Style", "4411", "Buyer", "North"],
  ["Process", "Time study"],
  []
];

export function dressedLine(seed) {
  const random = seededRandom(seed);
  const pick = (low, high) => randomInteger(random, low, high);
  const [oneOf, sometimes] = [(items) => items[pick(0, items.length - 1)], (chance = 0.4) => random() < chance];
  const [words, separator] = [oneOf(HEADINGS), oneOf([",", ";", "\t", "|", " ", "  "])];
  const [hasLists, hasName, isDecimal, idOf] = [
    sometimes(0.5),
    sometimes(0.7),
    sometimes(0.6),
    oneOf([(at) => `${at + 1}`, (at) => `${at + 1}`, (at) => `T${at + 1}`, (at) => String.fromCharCode(65 + at)])
  ];
  const tasks = range(pick(3, 14)).map((at) => ({
    id: idOf(at),
    time: isDecimal ? pick(11, 99) / 100 : pick(5, 60),
    predecessors: hasLists && at > 0 ? [...new Set([pick(0, at - 1), pick(Math.max(0, at - 2), at - 1)])].map(idOf) : []
  }));
  const comma = separator !== "," && sometimes(0.3);
  const number = (value) => (comma ? String(value).replace(".", ",") : String(value));
  const extras = [
    ["Machine", () => oneOf(["SNL", "Overlock", "Hand"])],
    ["Hourly Output", ({time}) => number(Math.floor((isDecimal ? 60 : 3600) / time))],
    ["Manpower", () => String(pick(1, 2))],
    ["Helpers", () => oneOf(["-", "1"])],
    ["Goal", () => "170"]
  ].filter(() => sometimes(0.25));
  const columns = [
    [words.id, ({id}) => id],
    ...(hasName ? [[words.name, () => oneOf(NAMES)]] : []),
    ...shuffled(random, [[words.time, ({time}) => number(time)], ...extras]),
    ...(hasLists ? [[words.list, ({predecessors}) => predecessors.join(", ") || "-"]] : [])
  ];
  const total = columns.map(([heading], at) =>
    heading === words.time ? number(roundTo(sum(tasks.map(({time}) => time)), 2)) : at === 0 && seed % 2 ? "Total" : ""
  );
  const body = tasks.flatMap((task, at) => [
    ...(at % 4 === 0 && seed % 7 === 0 ? [[oneOf(["Front", "Back parts"])]] : []),
    columns.map(([, cell]) => cell(task))
  ]);
  const table = [columns.map(([heading]) => heading), ...body, ...(sometimes() ? [total] : [])];
  const isAcross = !separator.includes(" ") && seed % 7 !== 0 && sometimes(0.15);
  const rows = [
    ...ABOVE.filter((cells) => sometimes(0.2) && !(isAcross && cells.length > 2)),
    ...(isAcross ? columns.map((_, at) => table.map((cells) => cells[at])) : table),
    ...(sometimes(0.2) ? [[], ["Source: our own study"]] : [])
  ];
  const widths = columns.map((_, at) => Math.max(...table.map((cells) => (cells[at] ?? "").length)));
  const cellText = (cell, at) =>
    separator === "  " ? cell.padEnd(widths[at] ?? 0) : separator === "," && cell.includes(",") ? `"${cell}"` : cell;
  return {
    tasks,
    isSpaced: separator === " ",
    text: rows.map((cells) => cells.map(cellText).join(separator)).join("\n")
  };
}
