// Holds the import directions of docs/architecture.md, and the links between the docs.
import {existsSync, readFileSync} from "node:fs";
import {posix} from "node:path";
import {expect, test} from "vitest";
import {filesIn} from "../scripts/files.js";

/** Lowest first. A file may import from its own folder and from lower layers; the methods also from each other. */
const LAYERS = [
  ["lib/common/"],
  ["lib/line/"],
  ["lib/heuristics/", "lib/exact/", "lib/study/", "lib/capacity/", "lib/layout/", "lib/balance."],
  ["lib/cases/", "lib/course/", "lib/io/"],
  ["lib/cli/", "lib/index.", "src/components/"],
  ["src/"]
];
const METHODS = 2;

const read = (file) => readFileSync(file, "utf8");
const placeOf = (path) => {
  const layer = LAYERS.findIndex((folders) => folders.some((folder) => path.startsWith(folder)));
  return {layer, folder: LAYERS[layer]?.find((folder) => path.startsWith(folder))};
};
const imports = [...filesIn("lib"), ...filesIn("src")]
  .filter((file) => /\.(ts|md)$/.test(file))
  .flatMap((file) =>
    [...read(file).matchAll(/(?:\bfrom |\bimport ?\(?)"([\w@./:-]+)"/g)].map(([, target]) => ({file, target}))
  );

test("imports point one way", () => {
  const local = imports.filter(({target}) => target.startsWith("."));
  const upward = local.filter(({file, target}) => {
    const from = placeOf(file);
    const to = placeOf(posix.join(posix.dirname(file), target).replace(/^src\/lib\//, "lib/"));
    const isSideways = to.layer === from.layer && (to.folder === from.folder || to.layer === METHODS);
    return to.layer < 0 || !(to.layer < from.layer || isSideways);
  });
  expect(local.length).toBeGreaterThan(0);
  expect(upward).toEqual([]);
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
