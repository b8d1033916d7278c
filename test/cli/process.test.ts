// What only a real process shows: the worker thread, signals, pipes and exit codes.
import {spawn} from "node:child_process";
import {once} from "node:events";
import {cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync} from "node:fs";
import {join, resolve} from "node:path";
import {text} from "node:stream/consumers";
import {build} from "esbuild";
import {beforeAll, expect, test} from "vitest";
import {balanceCsv} from "../../lib/io/write/write-balance.js";
import {measureBalance} from "../../lib/line/indicators.js";
import {generatedLine} from "../support/generated-lines.js";
import {scratchFolder} from "./call.js";

const folder = scratchFolder();
// Progress shows only on a terminal, so one test makes standard error pass for one.
const AS_TERMINAL = ["--import", "data:text/javascript,process.stderr.isTTY = true"];
const start = (call, nodeFlags = []) =>
  spawn(process.execPath, [...nodeFlags, "build/cli/main.js", ...call.split(" ")], {cwd: folder});

async function finished(child) {
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return {code, stdout, stderr};
}

beforeAll(async () => {
  const sources = readdirSync("lib", {recursive: true}).filter((file) => /(?<!\.d)\.ts$/.test(file));
  await build({entryPoints: sources.map((file) => join("lib", file)), outdir: join(folder, "build"), target: "node20"});
  cpSync("package.json", join(folder, "package.json"));
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  const line = generatedLine(600, {models: 3, zones: 4});
  const oneEach = line.tasks.map(({id}) => ({tasks: [id]}));
  writeFileSync(join(folder, "large.csv"), balanceCsv(line, measureBalance(line, oneEach)));
}, 60_000);

test("prints its version, and exits 2 for a wrong call", async () => {
  const {version} = JSON.parse(readFileSync("package.json", "utf8"));
  expect(await finished(start("--version"))).toEqual({code: 0, stdout: `${version}\n`, stderr: ""});
  expect(await finished(start("balance"))).toMatchObject({code: 2, stdout: ""});
});

test("reads standard input, and brings a refusal back from the worker with exit 1", async () => {
  const child = start("balance - --cycle 5");
  child.stdin.end("id,time\nA,6\n");
  expect(await finished(child)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^Row 2: task A takes 6[^\n]*\n$/)
  });
});

test("delivers a large JSON result whole through a pipe, and stays quiet when the pipe closes early", async () => {
  const call = "balance large.csv --cycle 1000 --method rpw --explain --json";
  const {stdout} = await finished(start(call));
  expect(stdout.length).toBeGreaterThan(500_000);
  expect(JSON.parse(stdout).stations.flatMap(({tasks}) => tasks)).toHaveLength(600);

  const child = start(call);
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect([code, stderr]).toEqual([0, expect.not.stringContaining("EPIPE")]);
});

test.skipIf(process.platform === "win32")("prints the best balance so far on Ctrl-C", async () => {
  const child = start("balance large.csv --cycle 1000 --time-limit 600 --json", AS_TERMINAL);
  child.stderr.on("data", (chunk) => {
    if (!child.killed && String(chunk).includes("Searching")) child.kill("SIGINT");
  });
  const [stdout, [code]] = await Promise.all([text(child.stdout), once(child, "close")]);
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({status: "feasible", stopped: "cancelled"});
});
