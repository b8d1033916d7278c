import {chromium} from "playwright-core";

const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

/** The browser named by CHROMIUM, else the packaged one on Linux x64, else an installed Chrome. */
export async function launchBrowser() {
  if (process.env.CHROMIUM) return chromium.launch({executablePath: process.env.CHROMIUM, args: QUIET});
  if (process.platform !== "linux" || process.arch !== "x64") return chromium.launch({channel: "chrome", args: QUIET});
  const {default: packaged} = await import("@sparticuz/chromium");
  return chromium.launch({executablePath: await packaged.executablePath(), args: QUIET});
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
