// Runs Observable Framework, `preview` or `build`, with nothing leaving this machine.
import {spawn} from "node:child_process";
import {finishSite} from "./finish-site.js";
import {prepareSite, watchLoaderInputs} from "./prepare-site.js";

const FRAMEWORK = "node_modules/@observablehq/framework/dist/bin/observable.js";
const [command, ...flags] = process.argv.slice(2);
const isPreview = command === "preview";

prepareSite({isPreview});
if (isPreview) watchLoaderInputs();

const framework = spawn(process.execPath, [FRAMEWORK, command, ...(isPreview ? ["--no-open"] : []), ...flags], {
  stdio: "inherit",
  env: {...process.env, OBSERVABLE_TELEMETRY_DISABLE: "true"}
});
for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => framework.kill(signal));
framework.on("exit", async (code) => {
  if (!isPreview && code === 0) await finishSite("dist");
  process.exitCode = code ?? 1;
});
