// Runs every example in the library's doc comments, and compares what it prints with what the comment says.
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {dirname, join, resolve} from "node:path";
import {format} from "node:util";
import {afterAll, expect, test, vi} from "vitest";
import * as taktbook from "../lib/index.js";
import {filesIn} from "../scripts/files.js";

const scratch = mkdtempSync(join(tmpdir(), "taktbook-"));
afterAll(() => rmSync(scratch, {recursive: true}));

const examples = filesIn("lib").flatMap((file) =>
  [...readFileSync(file, "utf8").matchAll(/@example(.*?)\*\/\s*(?:export )?(?:async )?(?:\w+ )?(\w+)/gs)].map(
    ([, comment, name], index) => {
      const [, code, output] = /```js\n(.*?)```\s*```text\n(.*?)```/s.exec(comment.replace(/^ *\* ?/gm, "")) ?? [];
      return {file, name, index, code, output};
    }
  )
);

test.each(examples)("the example of $name in $file prints what it says", async ({file, index, code, output}) => {
  expect(code, "An example is a js block followed by a text block of its output.").toBeDefined();
  const located = code.replace(/from "(taktbook|\.[^"]+)\.?"/g, (_, target) => {
    const path = target === "taktbook" ? resolve("lib/index.ts") : resolve(dirname(file), target.replace(/js$/, "ts"));
    return `from ${JSON.stringify(path)}`;
  });
  const script = join(scratch, `${file.replace(/\W/g, "-")}-${index}.ts`);
  writeFileSync(script, located);
  let printed = "";
  using _ = vi.spyOn(console, "log").mockImplementation((...parts) => {
    printed += `${format(...parts)}\n`;
  });
  await import(script);
  expect(printed).toBe(output);
});

test("every export has an example", () => {
  const named = new Set(examples.map(({name}) => name));
  expect(Object.keys(taktbook).filter((name) => !named.has(name))).toEqual([]);
});
