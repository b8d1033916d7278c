// The solvers that the benchmark can run. Each gives {value, lowerBound, isProven, seconds, faults}.
import {spawnSync} from "node:child_process";
import {mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {InputError} from "../../lib/common/errors.js";
import {solveOptimal} from "../../lib/exact/optimal.js";
import {checkBalance} from "../../lib/line/check.js";
import {indexLine} from "../../lib/line/indexed-line.js";
import {isSimple} from "../../lib/line/model.js";

/** CPU time, which other work on the machine disturbs less than the clock. It includes the compiler's threads. */
export async function timed(solve) {
  const start = process.cpuUsage();
  const result = await solve();
  const {user, system} = process.cpuUsage(start);
  return {...result, seconds: (user + system) / 1e6};
}

function outcomeOf(line, target, {stations, cycleTime, lowerBound, status, seconds}) {
  const faults = checkBalance(line, stations, target.cycleTime ?? cycleTime).map(({message}) => message);
  if (stations.length > (target.stations ?? Infinity)) faults.push(`It has ${stations.length} stations.`);
  const value = target.stations ? cycleTime : stations.length;
  return {value, lowerBound, isProven: status === "optimal", seconds, faults};
}

export async function taktbook(line, target, timeLimit) {
  return outcomeOf(line, target, await timed(() => solveOptimal(line, target, {timeLimit})));
}

/** The binary model alone, without a first balance from our own search. */
export async function highs(line, target, timeLimit) {
  if (target.stations) return undefined;
  const {solveModel} = await import("../../lib/exact/integer-model/solve.js");
  const giveUp = (error) => (error instanceof InputError ? {problems: error.problems} : Promise.reject(error));
  const result = await timed(() => solveModel(line, target.cycleTime, {timeLimit, warmStart: false}).catch(giveUp));
  return result.problems ? {isProven: false, seconds: result.seconds, faults: []} : outcomeOf(line, target, result);
}

/** Another program for the fewest stations, timed as a whole process. Its answer is read from what it prints. */
export function peer(command, stationsPattern, provenPattern) {
  return (line, target, timeLimit) => {
    if (target.stations || !isSimple(line)) return undefined;
    const folder = mkdtempSync(join(tmpdir(), "taktbook-"));
    const file = join(folder, "instance.alb");
    writeFileSync(file, albText(line, target.cycleTime));
    const call = (command.includes("{file}") ? command : `${command} {file}`)
      .replaceAll("{file}", '"$1"')
      .replaceAll("{cycle}", target.cycleTime)
      .replaceAll("{seconds}", timeLimit);
    // A peer that ignores its time limit is ended at twice that. The last line of `times` is the peer's CPU time.
    const script = `ulimit -t ${Math.ceil(2 * timeLimit)}; ${call}\ncode=$?; echo; times; exit $code`;
    const {stdout, stderr, status} = spawnSync("bash", ["-c", script, "peer", file], {
      encoding: "utf8",
      maxBuffer: 2 ** 28
    });
    rmSync(folder, {recursive: true});
    if (status === 126 || status === 127) throw new Error(`The peer did not start. ${stderr.trim()}`);
    const times = [
      ...stdout
        .trim()
        .split("\n")
        .at(-1)
        .matchAll(/(\d+)m([\d.,]+)s/g)
    ];
    const seconds = times.reduce(
      (total, [, minutes, rest]) => total + 60 * minutes + Number(rest.replace(",", ".")),
      0
    );
    const value = Number(stationsPattern.exec(stdout)?.[1]) || undefined;
    return {value, isProven: value !== undefined && provenPattern.test(stdout), seconds, faults: []};
  };
}

// Other solvers expect every arc to lead to a higher number. A file that is numbered so already keeps its order.
// Lines end in CRLF because BBR passes over any line of one character, such as a cycle time of 7.
function albText(line, cycleTime) {
  const {order, predecessors} = indexLine(line);
  const isInOrder = predecessors.every((before, task) => before.every((other) => other < task));
  const tasks = isInOrder ? [...predecessors.keys()] : order;
  const numberOf = new Map(tasks.map((task, index) => [task, index + 1]));
  const sections = {
    "number of tasks": [tasks.length],
    "cycle time": [cycleTime],
    "order strength": ["0"],
    "task times": tasks.map((task) => `${numberOf.get(task)} ${line.tasks[task].time}`),
    "precedence relations": tasks.flatMap((task) =>
      predecessors[task].map((other) => `${numberOf.get(other)},${numberOf.get(task)}`)
    ),
    end: []
  };
  return Object.entries(sections)
    .map(([tag, rows]) => `<${tag}>\n${rows.map((row) => `${row}\n`).join("")}`)
    .join("\n")
    .replaceAll("\n", "\r\n");
}
