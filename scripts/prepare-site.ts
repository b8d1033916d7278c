// Framework expects a package CDN. This fills its cache from node_modules instead, and so leans on the cache's
// layout: Framework's version is pinned exactly for that reason.
import {lstatSync, mkdirSync, readFileSync, rmSync, symlinkSync, unlinkSync, utimesSync, watch} from "node:fs";
import {dirname, resolve} from "node:path";
import {buildSync} from "esbuild";
import {filesIn} from "./files.js";

const CACHE = "src/.observablehq/cache";
const FRAMEWORK_CLIENT = "node_modules/@observablehq/framework/dist/client";

export function prepareSite({isPreview}: {isPreview: boolean}): void {
  // Cached loader output does not notice a change in lib/ or data/.
  rmSync(CACHE, {recursive: true, force: true});
  answerVersionLookups();
  bundlePlot(isPreview);
  // Pages may import only from inside src/.
  // Node 24's rmSync follows a link to a folder and then refuses it.
  if (lstatSync("src/lib", {throwIfNoEntry: false})) unlinkSync("src/lib");
  symlinkSync(resolve("lib"), "src/lib", "junction");
}

/** Reruns the data loaders when what they read changes. */
export function watchLoaderInputs(): void {
  const touchLoaders = (): void => {
    for (const loader of filesIn("src/data")) utimesSync(loader, new Date(), new Date());
  };
  let timer: NodeJS.Timeout | undefined;
  // One watcher a folder, because a recursive watcher misses saves on Node 20.
  for (const folder of new Set([...filesIn("lib"), ...filesIn("data")].map(dirname)))
    watch(folder, () => {
      clearTimeout(timer);
      timer = setTimeout(touchLoaders, 100);
    }).unref();
}

function namesIn(files: readonly string[], pattern: RegExp): Set<string> {
  return new Set(files.flatMap((file) => [...readFileSync(file, "utf8").matchAll(pattern)].map((match) => match[1])));
}

// Framework looks up the version of every library that its client mentions, used or not. A folder answers that.
function answerVersionLookups(): void {
  for (const name of namesIn(filesIn(FRAMEWORK_CLIENT), /"npm:((?:@[\w.-]+\/)?[\w.-]+)/g))
    mkdirSync(`${CACHE}/_npm/${name}@0.0.0`, {recursive: true});
}

// One file instead of dozens. A build keeps only the parts that the site names as `Plot.something(…)`.
function bundlePlot(isPreview: boolean): void {
  const name = "@observablehq/plot";
  const {version}: {version: string} = JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8"));
  const exported = isPreview ? "*" : `{${[...namesIn(filesIn("src"), /\bPlot\.([a-z]\w*)/g)].join(", ")}}`;
  buildSync({
    stdin: {contents: `export ${exported} from "${name}";`, resolveDir: "."},
    outfile: `${CACHE}/_node/${name}@${version}/index.js`,
    bundle: true,
    format: "esm",
    minify: true
  });
}
