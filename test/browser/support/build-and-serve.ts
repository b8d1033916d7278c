import {execSync} from "node:child_process";
import {serveFolder} from "./static-server.js";

/**
 * Builds the site once for all browser tests. With REUSE_BUILD set, they run on dist/ as it stands, and with PREVIEW
 * set to a port, on the running `npm start`.
 */
export default async function setup(project) {
  if (process.env.PREVIEW) return project.provide("base", `http://127.0.0.1:${process.env.PREVIEW}/`);
  if (!process.env.REUSE_BUILD) execSync("npm run build", {stdio: "pipe", maxBuffer: 2 ** 26});
  const {base, close} = await serveFolder("dist");
  project.provide("base", base);
  return close;
}
