import {afterAll, afterEach, beforeAll, expect, inject} from "vitest";
import {launchBrowser, openPage} from "./launch.js";

/**
 * Call once in a test file. `visit("cases/garment.html", options)` gives a drawn page in a fresh profile.
 * A test fails if one of its pages logged an error or asked another origin for anything.
 */
export function useSite() {
  let browser;
  const opened = [];
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterEach(async () => {
    const visits = opened.splice(0);
    await Promise.all(visits.map(({page}) => page.context().close()));
    expect(visits.flatMap(({problems}) => problems)).toEqual([]);
  });
  afterAll(() => browser.close());
  return async function visit(path, options) {
    const visited = await openPage(browser, new URL(path, inject("base")).href, options);
    opened.push(visited);
    return visited.page;
  };
}

/** For `await expect.poll(textOf(locator)).toContain(…)`, with every kind of space made plain. */
export function textOf(locator) {
  return async () => (await locator.allInnerTexts()).join(" ").replace(/\s+/g, " ");
}
