// Mends what Framework's markup and build leave undone.
import {readFileSync, writeFileSync} from "node:fs";
import {bundlePages} from "./bundle-pages.js";
import {filesIn} from "./files.js";

export async function finishSite(folder: string): Promise<void> {
  await bundlePages(folder);
  for (const file of filesIn(folder)) if (file.endsWith(".html")) finishPage(file);
}

function finishPage(file: string): void {
  const page = readFileSync(file, "utf8");
  // Framework exits with success on a page's syntax error.
  if (page.includes("observablehq--error")) throw new Error(`${file} has a syntax error in one of its code blocks.`);
  writeFileSync(file, page.replace("<html>", '<html lang="en">').replace(", maximum-scale=1", ""));
}
