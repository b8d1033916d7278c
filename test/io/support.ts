import {readFileSync} from "node:fs";
import {strToU8, zipSync} from "fflate";
import {columnLetter} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";
import {readTasks} from "../../lib/io/tasks/read-tasks.js";

export const FIXTURES = new URL("../fixtures/inputs/", import.meta.url);

export const fixture = (path) => new Uint8Array(readFileSync(new URL(path, FIXTURES)));

export const tasksIn = async (input, options) => readTasks(await openSource(input), options);

export const messagesOf = ({problems}) => problems.map(({message}) => message).join("\n");

/** A reading's line as "A 5 | B 4 A": id, time, predecessors. A reading with problems gives their messages. */
export function outline(reading) {
  const tasks = reading.value?.line.tasks;
  return (
    tasks?.map(({id, time, predecessors}) => [id, time, ...predecessors].join(" ")).join(" | ") ?? messagesOf(reading)
  );
}

/** A workbook written by hand, so that tests can hold what no library would write. An object is a cell's raw XML. */
export function workbookOf(sheets, afterData = "", ownFormat = "0") {
  const cell = (value, place) => {
    if (value === null) return "";
    if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
    if (typeof value === "string") return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
    return `<c r="${value.place ?? place}" ${value.attributes ?? ""}>${value.xml}</c>`;
  };
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join("");
  const files = {
    "xl/workbook.xml": `<workbook xmlns:r="r"><sheets>${each((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, at) => `<Relationship Id="s${at}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${at}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${ownFormat}"/></numFmts><cellXfs>${[0, 14, 45, 164].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`
  };
  names.forEach((name, at) => {
    const rows = sheets[name].map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((value, column) => cell(value, columnLetter(column) + (row + 1))).join("")}</row>`
    );
    files[`xl/worksheets/sheet${at}.xml`] =
      `<worksheet><sheetData>${rows.join("")}</sheetData>${afterData}</worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}

/** The cells with a digit in them that a reading neither used nor left out for a reason. */
export function unaccounted({account}) {
  return account.sheet.rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => {
      const use = account.useOf(row, column);
      return !/\d/.test(cell) || (use && (use.role !== "ignore" || use.reason))
        ? []
        : `${columnLetter(column)}${row + 1}`;
    })
  );
}

/** A table written on one line, with " / " between its rows and ⇥ for a tab. */
export const lines = (text) => text.replaceAll(" / ", "\n").replaceAll("⇥", "\t");
