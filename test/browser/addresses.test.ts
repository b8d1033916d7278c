// Links that readers have shared must keep opening, so the fixture is only ever added to.
import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {useSite} from "./support/site.js";

const visit = useSite();

test.each(readFileSync("test/fixtures/addresses/version-1.txt", "utf8").trim().split("\n"))(
  "%s opens whole",
  async (address) => {
    const page = await visit(address);
    expect(await page.locator(".dock .notice").count()).toBe(0);
    // Restoring clears only the names that the page knows, so any that it had lost would be left over.
    await page.getByRole("button", {name: "Restore the paper"}).click();
    await expect.poll(() => new URL(page.url()).search).toBe("");
  }
);
