// Joins each built page's modules into one file. Framework serves every module by itself, and on a phone the two or
// three hundred requests of a walkthrough take longer than drawing it. Packages stay apart, so that pages share them.
import {readFileSync, rmSync, writeFileSync} from "node:fs";
import {basename, dirname, join, relative, resolve, sep} from "node:path";
import {build, type Metafile, type Plugin} from "esbuild";
import {filesIn} from "./files.js";

const PAGE_IMPORT = /\bimport\("([./]+\/_import\/[^"]+\.js)"\)/g;
const MODULE_SCRIPT = /<script type="module" src="([./]+\/_import\/[^"]+)"><\/script>\n?/g;
const PRELOAD = /<link rel="modulepreload" href="[./]+\/_(?:import|node)\/[^"]+">\n?/g;
const WORKER = /\bimport\.meta\.resolve\("([^"]+\.js)"\)/g;

const read = (file: string): string => readFileSync(file, "utf8");
const matches = (text: string, pattern: RegExp): string[] => [
  ...new Set([...text.matchAll(pattern)].map(([, path]) => path))
];
const linkTo = (file: string, from: string): string =>
  `./${relative(from, file).replaceAll(sep, "/")}`.replace("./../", "../");

export async function bundlePages(site: string): Promise<void> {
  const folder = resolve(site, "_import");
  const modules = filesIn(`${site}/_import`).filter((file) => file.endsWith(".js"));
  const workerFiles = modules.flatMap((file) =>
    matches(read(file), WORKER).map((path) => resolve(dirname(file), path))
  );
  const workers = new Map<string, string>();
  for (const [file, {entryPoint}] of Object.entries(await bundle([...new Set(workerFiles)], folder, workers)))
    if (entryPoint) workers.set(resolve(entryPoint), resolve(file));
  for (const page of filesIn(site)) if (page.endsWith(".html")) await bundlePage(resolve(page), folder, workers);
  for (const file of modules) rmSync(file);
}

async function bundlePage(page: string, folder: string, workers: ReadonlyMap<string, string>): Promise<void> {
  const markup = read(page);
  const here = dirname(page);
  const imported = matches(markup, PAGE_IMPORT);
  const from = (path: string): string => JSON.stringify(linkTo(resolve(here, path), folder));
  const lines = [
    ...matches(markup, MODULE_SCRIPT).map((path) => `import ${from(path)};`),
    ...imported.map((path, index) => `export * as m${index} from ${from(path)};`)
  ];
  if (lines.length === 0) return;

  const entry = join(folder, basename(page).replace(/html$/, "js"));
  writeFileSync(entry, lines.join("\n"));
  const outputs = await bundle([entry], folder, workers);
  rmSync(entry);
  const [main] = Object.keys(outputs).filter((file) => resolve(outputs[file].entryPoint ?? "") === entry);
  // A set's loop also visits what is added on the way.
  const needed = new Set([resolve(main)]);
  for (const file of needed)
    for (const {path, kind, external} of outputs[linkTo(file, ".").slice(2)]?.imports ?? [])
      if (kind === "import-statement") needed.add(resolve(external ? folder : ".", path));
  const preloads = [...needed].map((file) => `<link rel="modulepreload" href="${linkTo(file, here)}">\n`).join("");
  const script = '<script type="module">';
  writeFileSync(
    page,
    markup
      .replace(PRELOAD, "")
      .replace(MODULE_SCRIPT, "")
      .replace(PAGE_IMPORT, (_, path) => `pageModules.m${imported.indexOf(path)}`)
      .replace(script, `${preloads}${script}\nimport * as pageModules from "${linkTo(resolve(main), here)}";`)
  );
}

/** Writes bundles into `folder`. What a module imports on demand stays a file of its own. */
async function bundle(
  entryPoints: string[],
  folder: string,
  workers: ReadonlyMap<string, string>
): Promise<Metafile["outputs"]> {
  const relocate: Plugin = {
    name: "relocate",
    setup({onResolve, onLoad}) {
      onResolve({filter: /\/_(node|observablehq)\//}, ({path, resolveDir}) => ({
        path: linkTo(resolve(resolveDir, path), folder),
        external: true
      }));
      onLoad({filter: /\.js$/}, ({path: file}) => ({
        contents: read(file)
          .replaceAll("import.meta.url", `new URL("${linkTo(file, folder)}", import.meta.url).href`)
          .replace(
            WORKER,
            (_, path) => `import.meta.resolve("${linkTo(workers.get(resolve(dirname(file), path)) ?? path, folder)}")`
          )
      }));
    }
  };
  const {metafile} = await build({
    entryPoints,
    outdir: folder,
    entryNames: "[name].[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    minify: true,
    charset: "utf8",
    metafile: true,
    plugins: [relocate]
  });
  return metafile.outputs;
}
