// Using the project bar as its user does.
import {press} from "./workbench.js";

export async function openExample(page, label) {
  await press(page, "Examples");
  await press(page.locator(".menu-list"), label);
}

/** Opens a project from the list. One of another tool leads to that tool's page. */
export async function openProject(page, title) {
  await press(page, "Projects");
  await page.locator(".project-about").getByText(title, {exact: true}).click();
}

export async function listedTitles(page) {
  await press(page, "Projects");
  const titles = await page.locator(".project-about > :first-child").allInnerTexts();
  await page.keyboard.press("Escape");
  return titles;
}
