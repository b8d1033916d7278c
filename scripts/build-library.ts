// Compiles lib/ to build/, which is what the package ships.
import {execFileSync} from "node:child_process";
import {chmodSync, existsSync, rmSync} from "node:fs";
import {createRequire} from "node:module";
import {join} from "node:path";

const compiler = join(createRequire(import.meta.url).resolve("typescript/package.json"), "../bin/tsc");
const command = "build/cli/main.js";

rmSync("build", {recursive: true, force: true});
execFileSync(process.execPath, [compiler, "--project", "tsconfig.build.json"], {stdio: "inherit"});
if (existsSync(command)) chmodSync(command, 0o755);
