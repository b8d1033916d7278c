// Doing things in a tool as its user does.
import {readFileSync} from "node:fs";

/** Pastes text wherever the focus is. */
export function paste(page, text) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
  }, text);
}

export function press(page, name) {
  return page.getByRole("button", {name, exact: true}).first().click();
}

/** The file that a button saves. */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return {
    name: download.suggestedFilename(),
    mimeType: "application/octet-stream",
    buffer: readFileSync(await download.path())
  };
}

export async function openFile(page, button, file) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, button)]);
  await chooser.setFiles(file);
}

/** A grid's cell, by its row number and its column from 0. */
export function gridCell(page, row, column) {
  return page.locator(`.grid-view tr[aria-rowindex="${row}"] > :nth-child(${column + 2})`);
}

/** Clicks with the mouse, because the grid's cursor may lie over the cell. */
export function clickCell(page, row, column) {
  return gridCell(page, row, column).click({force: true});
}

export async function centreOf(locator) {
  const {x, y, width, height} = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Drops a CSV file on an element. */
export function dropFile(locator, name, text) {
  return locator.evaluate(
    (target, [name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      target.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
    },
    [name, text]
  );
}

/** Shows the page as it goes to a printer. */
export async function onPaper(page) {
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({media: "print"});
}

export const BALANCE_PAGE = "tools/balance.html";

export function task(page, id) {
  return page.locator(`.board .task[data-task="${id}"]`);
}

/** A station of the board, counted from 1. The last one opens a new station. */
export function station(page, number) {
  return page.locator(".board .station").nth(number - 1);
}

/** For `expect.poll`: the board's stations as "A B | C", each sorted. */
export function board(page) {
  return () =>
    page.locator("[data-balance=current] .board .station:not(.is-new)").evaluateAll((cells) =>
      cells
        .map((cell) =>
          [...cell.querySelectorAll(".task")]
            .map((item) => item.dataset.task)
            .sort()
            .join(" ")
        )
        .join(" | ")
    );
}
