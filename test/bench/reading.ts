// Reading and each priority rule at 5,000 tasks, and the time to refuse what is past the limits.
// Run with: npx tsx test/bench/reading.ts
import {strToU8, unzipSync, zipSync} from "fflate";
import {InputError} from "../../lib/common/errors.js";
import {applyRule} from "../../lib/heuristics/apply-rule.js";
import {RULES} from "../../lib/heuristics/options.js";
import {accepted} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";
import {readTasks} from "../../lib/io/tasks/read-tasks.js";
import {writeCsv, writeWorkbook} from "../../lib/io/write/write-table.js";
import {largeTable} from "./large-table.js";

const read = async (bytes) => accepted(readTasks(await openSource(bytes))).line;
const csv = (size) => strToU8(writeCsv(largeTable(size)));
const workbook = (size) => writeWorkbook({Tasks: largeTable(size)});

async function timed(name, work) {
  const [start, cpuBefore] = [performance.now(), process.cpuUsage()];
  const value = await work();
  const {user, system} = process.cpuUsage(cpuBefore);
  console.log(
    `${name.padEnd(44)} ${(performance.now() - start).toFixed(0).padStart(6)} ms, ${((user + system) / 1000).toFixed(0).padStart(6)} ms of CPU`
  );
  return value;
}

const [text, book] = [csv(5000), await workbook(5000)];
const line = await timed("read 5,000 tasks, CSV", () => read(text));
await timed("read 5,000 tasks, xlsx", () => read(book));
for (const target of [{cycleTime: 150}, {stations: 1000}])
  for (const method of RULES)
    await timed(`${method}, ${JSON.stringify(target)}`, () => applyRule(line, target, {method}));
console.log(`Peak memory of the whole process: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB\n`);

const withSheet = (content) => zipSync({...unzipSync(book), "xl/worksheets/sheet1.xml": content}, {level: 1});
const lyingBomb = () => {
  const bytes = Buffer.from(zipSync({"xl/workbook.xml": new Uint8Array(300 * 2 ** 20)}, {level: 1}));
  bytes.writeUInt32LE(1000, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
};
const tooLarge = {
  "5,001 tasks, CSV": () => csv(5001),
  "24,000 tasks, CSV": () => csv(24_000),
  "200,000 tasks, CSV": () => csv(200_000),
  "5,001 tasks, xlsx": () => workbook(5001),
  "24,000 tasks, xlsx": () => workbook(24_000),
  "10 MB on one line": () => strToU8("a,".repeat(5_000_000)),
  "10 MB of words": () => strToU8(`${"a 1 ".repeat(125)}\n`.repeat(20_000)),
  "a zip of 101 MB": () => withSheet(new Uint8Array(101 * 2 ** 20)),
  "a zip of 300 MB that claims 1 kB": lyingBomb,
  "a sheet of 90 MB": () =>
    withSheet(
      strToU8(
        Array.from({length: 1_800_000}, (_, row) => `<row r="${row + 1}"><c r="A${row + 1}"><v>1</v></c></row>`).join(
          ""
        )
      )
    )
};
for (const [name, make] of Object.entries(tooLarge)) {
  const bytes = await make();
  const error = await timed(`refuse ${name}`, () => read(bytes).catch((thrown) => thrown));
  if (!(error instanceof InputError)) throw new Error(`${name} was not refused.`);
}
