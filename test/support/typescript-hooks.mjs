// Lets Node import our TypeScript as plain modules. Vite's runner turns every imported name into a property lookup, and
// tsx wraps every inner function to keep its name. Both slow the searches that the property tests run by the thousand.
import {existsSync, readFileSync} from "node:fs";
import {fileURLToPath} from "node:url";
import {transform} from "esbuild";

const LIBRARY = new URL("../../lib/", import.meta.url);
const LINKED_LIBRARY = new URL("../../src/lib/", import.meta.url);

export function resolve(specifier, context, nextResolve) {
  if (!/^(\.|file:).*\.js$/.test(specifier)) return nextResolve(specifier, context);
  // Components reach lib/ through the link src/lib, which exists only once the site has been prepared.
  const url = new URL(specifier, context.parentURL).href.replace(LINKED_LIBRARY, LIBRARY).replace(/js$/, "ts");
  return existsSync(new URL(url)) ? {url, shortCircuit: true} : nextResolve(specifier, context);
}

export async function load(url, context, nextLoad) {
  if (!url.startsWith("file:") || !new URL(url).pathname.endsWith(".ts")) return nextLoad(url, context);
  const sourcefile = fileURLToPath(url);
  const {code} = await transform(readFileSync(sourcefile, "utf8"), {
    loader: "ts",
    target: "es2022",
    sourcefile,
    sourcemap: "inline",
    sourcesContent: false
  });
  return {format: "module", source: code, shortCircuit: true};
}
