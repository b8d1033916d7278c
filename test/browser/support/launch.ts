import {existsSync} from "node:fs";
import {delimiter, join} from "node:path";
import {chromium} from "playwright-core";

const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

const onPath = (program) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);

/** The browser named by CHROMIUM, else a Chromium on the path, else an installed Chrome. */
export function launchBrowser() {
  const executablePath = process.env.CHROMIUM ?? onPath("chromium-headless-shell") ?? onPath("chromium");
  return chromium.launch({...(executablePath ? {executablePath} : {channel: "chrome"}), args: QUIET});
}

export const WIDE = {viewport: {width: 1280, height: 800}};
export const PHONE = {viewport: {width: 390, height: 844}, hasTouch: true, isMobile: true};

/** Opens an address and waits until it has drawn. `problems` gathers errors and requests to other origins. */
export async function openPage(browser, address, {beforeLoad, ...options} = {}) {
  const context = await browser.newContext({...WIDE, ...options});
  const problems = [];
  context.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(`${new URL(address).origin}/`) && !/^(data|blob):/.test(url)) problems.push(`foreign: ${url}`);
  });
  context.on(
    "response",
    (response) => response.status() >= 400 && problems.push(`${response.status()}: ${response.url()}`)
  );
  context.on("console", (message) => ["error", "warning"].includes(message.type()) && problems.push(message.text()));
  context.on("weberror", (error) => problems.push(String(error.error())));
  const page = await context.newPage();
  await beforeLoad?.(page);
  await page.goto(address);
  await drawn(page).catch((error) => {
    throw new Error(`${address} did not draw. ${problems.join("\n")}`, {cause: error});
  });
  return {page, problems};
}

export function drawn(page) {
  return page.waitForSelector("html.is-ready:not([data-drawing])", {state: "attached"});
}
