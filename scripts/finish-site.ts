// Mends what Framework's markup and build leave undone.
import {readFileSync, writeFileSync} from "node:fs";
import {transformSync} from "esbuild";
import {filesIn} from "./files.js";

export function finishSite(folder: string): void {
  for (const file of filesIn(folder)) {
    if (file.endsWith(".html")) finishPage(file);
    else if (file.startsWith(`${folder}/_import/`) && file.endsWith(".js")) minify(file);
  }
}

function finishPage(file: string): void {
  const page = readFileSync(file, "utf8");
  // Framework exits with success on a page's syntax error.
  if (page.includes("observablehq--error")) throw new Error(`${file} has a syntax error in one of its code blocks.`);
  writeFileSync(file, page.replace("<html>", '<html lang="en">').replace(", maximum-scale=1", ""));
}

function minify(file: string): void {
  writeFileSync(file, transformSync(readFileSync(file, "utf8"), {minify: true, charset: "utf8"}).code);
}
