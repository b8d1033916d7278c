// The package as a user gets it: packed, unpacked elsewhere, and given only its declared dependencies.
import {execFileSync} from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync
} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {afterAll, beforeAll, expect, test} from "vitest";
import {filesIn} from "../scripts/files.js";
import {runCaseScript} from "./support/case-script.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const scratch = mkdtempSync(join(tmpdir(), "taktbook-"));
const project = join(scratch, "project");
const installed = join(project, "node_modules/taktbook");
const run = (command, args, cwd = project) => execFileSync(command, args, {cwd, encoding: "utf8", stdio: "pipe"});
const taktbook = (...args) => run(join(installed, manifest.bin.taktbook), args);

beforeAll(() => {
  const source = join(scratch, "source");
  for (const path of ["package.json", "tsconfig.json", "tsconfig.build.json", "lib", "data", "scripts", "examples"])
    cpSync(path, join(source, path), {recursive: true});
  symlinkSync(resolve("node_modules"), join(source, "node_modules"), "junction");
  run("npm", ["pack", "--offline", "--no-update-notifier"], source);
  mkdirSync(installed, {recursive: true});
  run("tar", ["-xzf", join(source, `taktbook-${manifest.version}.tgz`), "--strip-components=1"], installed);
  for (const name of Object.keys(manifest.dependencies))
    symlinkSync(resolve("node_modules", name), join(project, "node_modules", name), "junction");
}, 180_000);
afterAll(() => rmSync(scratch, {recursive: true}));

test("the installed command balances and reproduces", () => {
  const wagon = resolve("test/fixtures/textbook/wagon.csv");
  // Chase and Jacobs's wagon fits 4 stations, which is also 195 ÷ 50.4 rounded up.
  expect(JSON.parse(taktbook("balance", wagon, "--cycle", "50.4", "--json"))).toMatchObject({
    status: "optimal",
    stations: {length: 4}
  });
  const {cases} = JSON.parse(taktbook("reproduce", "--json"));
  expect(cases.map(({id}) => id)).toEqual(
    expect.arrayContaining(["led-downlight", "hospital-beds", "fibre-cable", "garment"])
  );
});

test.each(readdirSync("data").filter((id) => existsSync(`data/${id}/reproduce.mjs`)))(
  "the script of %s runs on the installed package",
  async (id) => {
    cpSync(`data/${id}/reproduce.mjs`, join(project, "reproduce.mjs"));
    expect(run(process.execPath, ["reproduce.mjs"]).trim().split("\n")).toEqual(await runCaseScript(id));
  }
);

test("every released export is still there", () => {
  const script = 'console.log(Object.keys(await import("taktbook")).join(" "))';
  expect(run(process.execPath, ["--input-type=module", "-e", script]).trim()).toBe(
    "InputError analyseStudy balance checkBalance compareMethods describeStep measureBalance " +
      "parseFloor parseLine parseStudy placeDepartments plantCapacity rebalance sequence simulate staircase taktTime"
  );
});

test("its types check strictly, and catch a mistake", () => {
  writeFileSync(
    join(project, "typed.mts"),
    `import {balance, type Line} from "taktbook";
    const line: Line = {tasks: [{id: "A", time: 1, predecessors: []}]};
    export const efficiency: number = balance(line, {cycleTime: 2}).efficiency;
    // @ts-expect-error
    balance(line, {cycleTime: 2}, {method: "guess"});`
  );
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  expect(run(process.execPath, [resolve("node_modules/typescript/bin/tsc"), ...flags, "typed.mts"])).toBe("");
});

const examples = ["README.md", ...filesIn("docs").filter((file) => file.endsWith(".md"))].flatMap((file) =>
  [...readFileSync(file, "utf8").matchAll(/```js\n(.*?)```\s*(?:```text\n(.*?)```)?/gs)].map(
    ([, code, output], index) => ({
      name: `${file}, example ${index + 1}`,
      code,
      output
    })
  )
);

// One process runs them all, since loading the package takes longer than an example does.
test("the manual's examples print what their pages say", () => {
  for (const [index, {code}] of examples.entries()) writeFileSync(join(project, `example-${index}.mjs`), code);
  const script = examples.map((_, index) => `await import("./example-${index}.mjs"); process.stdout.write("\\f");`);
  const printed = run(process.execPath, ["--input-type=module", "-e", script.join("\n")]).split("\f");
  expect(examples.length).toBeGreaterThan(0);
  for (const [index, {name, output}] of examples.entries()) expect(printed[index], name).toBe(output);
});
