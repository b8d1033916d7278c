// The HiGHS solver. A page passes its address to the worker, which fetches it only when asked to solve.
import {readFileSync} from "node:fs";
import {fileURLToPath} from "node:url";

process.stdout.write(readFileSync(fileURLToPath(import.meta.resolve("highs/runtime"))));
