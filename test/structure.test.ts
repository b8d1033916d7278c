// Holds the layout and the import directions of docs/architecture.md, and the links between the docs.
import {existsSync, readFileSync} from "node:fs";
import {posix} from "node:path";
import {expect, test} from "vitest";
import {filesIn} from "../scripts/files.js";

const METHODS = "heuristics/ exact/ rebalance/ simulation/ sequencing/ study/ capacity/ layout/ balance.";
const within = (folder, names) => names.split(" ").map((name) => `${folder}/${name}`);
const components = (names) => within("src/components", names);

/** Lowest first. A file may import from its own room and from lower layers; the methods also from each other. */
const LAYERS = [
  ["lib/common/"],
  ["lib/line/"],
  within("lib", METHODS),
  within("lib", "cases/ course/ io/"),
  ["lib/api/"],
  ["lib/cli/", "lib/index.", ...components("ui/")],
  components("charts/ solver/"),
  components("cases/frame/ tools/shell/"),
  components("course/ cases/*/ tools/*/"),
  ["src/"]
];
const METHOD_LAYER = 2;

/** Where the layers alone would allow too much: [from, to]. */
const FORBIDDEN = [
  [/^src\/(components\/)?(tools|course)\//, /^(lib|src\/components)\/cases\//],
  [/^src\/(components\/)?(cases|course)\//, /^src\/components\/tools\//],
  [/^src\/(components\/)?(cases|tools)\//, /^(lib|src\/components)\/course\//],
  [/^src\/components\/(ui|charts|solver)\//, /^lib\/course\//],
  [/^src\/(?!data\/)/, /^lib\/cli\//],
  [/^lib\/exact\/simple\//, /^lib\/exact\/(general|integer-model)\//],
  [/^lib\/exact\/general\//, /^lib\/exact\/integer-model\//],
  [/^lib\/io\/(sheets|tables)\//, /^lib\/io\/(tasks|studies|floors|plants|write)\//]
];
const MOST_FILES_A_FOLDER = 22;

const read = (file) => readFileSync(file, "utf8");
const placeOf = (path) => {
  for (const [layer, rooms] of LAYERS.entries())
    for (const room of rooms) {
      const [name] = new RegExp(`^${room.replace(".", "\\.").replace("*", "[^/]+")}`).exec(path) ?? [];
      if (name) return {layer, room: name};
    }
  return {layer: -1};
};
const sources = [...filesIn("lib"), ...filesIn("src")].filter((file) => /\.(ts|md)$/.test(file));
const imports = sources.flatMap((file) => {
  const code = read(file).replace(/^ *\*.*$/gm, "");
  return [...code.matchAll(/(?:\bfrom |\bimport ?\(?)"([\w@./:-]+)"/g)].map(([, target]) => ({file, target}));
});
const local = imports
  .filter(({target}) => target.startsWith("."))
  .map(({file, target}) => ({
    file,
    target: posix
      .join(posix.dirname(file), target)
      .replace(/^src\/lib\//, "lib/")
      .replace(/\.js$/, ".ts")
  }));

test("imports point one way", () => {
  const upward = local.filter(({file, target}) => {
    const [from, to] = [placeOf(file), placeOf(target)];
    const isSideways = to.layer === from.layer && (to.room === from.room || to.layer === METHOD_LAYER);
    return to.layer < 0 || !(to.layer < from.layer || isSideways);
  });
  expect(local.length).toBeGreaterThan(0);
  expect(upward).toEqual([]);
});

test("a case, a tool and the course keep to themselves, and so do the solvers and the reader's stages", () => {
  expect(local.filter(({file, target}) => FORBIDDEN.some(([from, to]) => from.test(file) && to.test(target)))).toEqual(
    []
  );
});

test("no imports run in a circle, not even those of types", () => {
  const targetsOf = new Map(sources.map((file) => [file, []]));
  for (const {file, target} of local) targetsOf.get(file).push(target);
  const done = new Set();
  const circlesFrom = (file, path) => {
    if (path.includes(file)) return [path.slice(path.indexOf(file)).join(" → ")];
    if (done.has(file)) return [];
    const circles = (targetsOf.get(file) ?? []).flatMap((target) => circlesFrom(target, [...path, file]));
    done.add(file);
    return circles;
  };
  expect(sources.flatMap((file) => circlesFrom(file, []))).toEqual([]);
});

test("no folder is a heap", () => {
  const folders = [...sources, ...filesIn("src/styles")].map(posix.dirname);
  const sizeOf = (folder) => folders.filter((other) => other === folder).length;
  expect([...new Set(folders)].filter((folder) => sizeOf(folder) > MOST_FILES_A_FOLDER)).toEqual([]);
});

test("a type's name means one thing among the solvers", () => {
  const names = [...filesIn("lib/exact"), "lib/common/errors.ts"].flatMap((file) =>
    [...read(file).matchAll(/^export (?:abstract )?(?:type|interface|class) (\w+)/gm)].map(([, name]) => name)
  );
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
});

test("only the command line touches files or the process", () => {
  const pure = filesIn("lib").filter((file) => !file.startsWith("lib/cli/"));
  expect(
    pure.filter((file) => /"node:|\bprocess\.\w|\b(document|window)\.(query|create|add|set)/.test(read(file)))
  ).toEqual([]);
});

test("the runtime dependencies are exactly the packages that the library imports", () => {
  const packages = imports.flatMap(({file, target}) =>
    file.startsWith("lib/") && !/^(\.|node:)/.test(target) ? target.split("/")[0] : []
  );
  expect(Object.keys(JSON.parse(read("package.json")).dependencies)).toEqual([...new Set(packages)].sort());
});

test("the docs link only to files that exist", () => {
  const broken = ["README.md", ...filesIn("docs").filter((file) => file.endsWith(".md"))].flatMap((file) =>
    [...read(file).matchAll(/\]\((?!https?:)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(posix.join(posix.dirname(file), target)))
      .map(([, target]) => `${file}: ${target}`)
  );
  expect(broken).toEqual([]);
});
