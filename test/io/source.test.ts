import {strToU8, zipSync} from "fflate";
import {expect, test} from "vitest";
import {openSource} from "../../lib/io/sheets/source.js";
import {fixture, messagesOf, outline, tasksIn, workbookOf} from "./support.js";

const HEADER = ["id", "time", "predecessors"];
const TEXT = "id,time,pred\nÄ,5,\nB,4,Ä";

test.each([
  ["UTF-16 LE without a mark", Buffer.from(TEXT, "utf16le")],
  ["UTF-16 BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["Windows-1252 with its own dash", Buffer.from(TEXT.replace("5,", "5,\x96"), "latin1")],
  ["old Mac line ends", Buffer.from(TEXT.replaceAll("\n", "\r"))]
])("%s is decoded", async (_, bytes) => expect(outline(await tasksIn(bytes))).toBe("Ä 5 | B 4 Ä"));

test("a guessed code page is named", async () => {
  expect((await openSource(fixture("same-line/turkish-1254.csv"))).warnings[0]).toContain("windows-1254");
});

test.each([
  ["nothing", " \n", /nothing to read/],
  ["an old workbook", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /old .xls/],
  ["another zip", zipSync({"content.xml": new Uint8Array(3)}), /not an .xlsx or .ods/],
  ["half a workbook", fixture("same-line/plant-workbook.xlsx").slice(0, 900), /damaged/],
  ["an open quote", 'id,time\nA,"5\nB,4', /Row 2: .* quotation mark/],
  [
    "an .alb section that we would lose",
    "<number of tasks>\n1\n<task times>\n1 5\n<linked tasks>\n1,1",
    /Row 6: .* not supported/
  ],
  ["more than 10 MB", new Uint8Array(10 * 2 ** 20 + 1), /larger than 10 MB/],
  ["too many rows", "A,1\n".repeat(30_000), /past the limits/],
  ["one cell in the far corner", workbookOf({S: [[{place: "XFD1048576", xml: "<v>1</v>"}]]}), /past the limits/]
])("%s is refused", async (_, input, message) => expect(openSource(input)).rejects.toThrow(message));

test("a zip bomb is refused whether it states its size or lies about it", async () => {
  const claiming = (size, level) => {
    const bytes = Buffer.from(zipSync({"xl/workbook.xml": new Uint8Array(2 ** 20)}, {level}));
    bytes.writeUInt32LE(size, bytes.indexOf("PK\x01\x02") + 24);
    return openSource(bytes);
  };
  await expect(claiming(2 ** 30, 0)).rejects.toThrow(/unpacks to more than 100 MB/);
  await expect(claiming(100, 6)).rejects.toThrow(/damaged/);
});

test("5,000 tasks and 50 models are the limits", async () => {
  const chain = (size) => `id,time\n${Array.from({length: size}, (_, id) => `T${id},1`).join("\n")}`;
  expect((await tasksIn(chain(5000))).value.line.tasks).toHaveLength(5000);
  expect(messagesOf(await tasksIn(chain(5001)))).toMatch(/5,001 tasks/);
  const models = Array.from({length: 51}, (_, model) => `time:${model}`);
  expect(messagesOf(await tasksIn(`id,${models}\nA${",1".repeat(51)}`))).toMatch(/51 models/);
});

test.each([
  ["an error", {attributes: 't="e"', xml: "<f>X</f><v>#REF!</v>"}, /Row 3: “#REF!”/],
  ["a formula never calculated", {xml: "<f>A2</f><v></v>"}, /Row 3: “#UNCALCULATED!”/],
  ["a date", {attributes: 's="1"', xml: "<v>45388</v>"}, /Row 3: “2024-04-06” .* is a date/]
])("%s in a workbook is not read as no predecessors", async (_, cell, message) => {
  expect(messagesOf(await tasksIn(workbookOf({S: [HEADER, ["A", 5], ["B", 4, cell]]})))).toMatch(message);
});

test("cells formatted as times are durations, and merged cells share their zone", async () => {
  const time = (seconds) => ({attributes: 's="2"', xml: `<v>${seconds / 86400}</v>`});
  const rows = [
    ["id", "time", "zone"],
    ["A", time(12.5), "wet"],
    ["B", time(95)]
  ];
  const reading = await tasksIn(workbookOf({S: rows}, '<mergeCells><mergeCell ref="C2:C3"/></mergeCells>'));
  expect(reading.value.line.tasks.map(({time, zone}) => [time, zone])).toEqual([
    [12.5, "wet"],
    [95, "wet"]
  ]);
});

test("of two task sheets the first is read, the other is named, and either can be chosen", async () => {
  const bytes = workbookOf({Old: [HEADER, ["A", 5]], New: [HEADER, ["A", 6]]});
  expect((await tasksIn(bytes)).warnings.join()).toMatch(/“Old” was read.*“New”/);
  expect(outline(await tasksIn(bytes, {sheet: "new"}))).toBe("A 6");
  expect(messagesOf(await tasksIn(bytes, {sheet: "Newer"}))).toMatch(/no sheet “Newer”/);
});

test("an arc to a task that does not exist is reported with its sheet", async () => {
  const bytes = workbookOf({
    T: [
      ["id", "time"],
      [1, 5],
      [2, 4],
      [3, 1]
    ],
    Arcs: [
      ["from", "to"],
      [1, 2],
      [2, 3],
      [2, 9]
    ]
  });
  expect(messagesOf(await tasksIn(bytes))).toMatch(/Sheet “Arcs”, row 4: there is no task 9/);
});

test("runs of rich text are joined, entities are decoded, and a hidden row is named", async () => {
  const rich = {
    attributes: 't="inlineStr"',
    xml: "<is><r><t>R&amp;</t></r><r><t>D</t></r><rPh><t>guide</t></rPh></is>"
  };
  const reading = await tasksIn(workbookOf({S: [HEADER, [rich, 5], ["B", 4]]}, '<row r="3" hidden="1"/>'));
  expect([outline(reading), reading.warnings]).toEqual(["R&D 5 | B 4", [expect.stringMatching(/hidden row 3/)]]);
});

test.each([
  ["h:mm", 1 / 24 + 23 / 1440, "time", "A 83"],
  ["h:mm", 1 / 24 + 23 / 1440, "time (h:mm)", "A 4980"],
  ["[$-409]h:mm\\ AM/PM;@", 5 / 1440, "time", "A 5"],
  ["[mm]:ss.000", 61.007 / 86400, "time", "A 61.007"],
  ["0.0 &quot;days&quot;", 2.5, "time", "A 2.5"],
  ["[Red]0.00;0.00", 2.5, "time", "A 2.5"]
])("a cell formatted %s with the value %f under “%s” gives %s", async (code, value, heading, expected) => {
  const rows = [
    ["id", heading],
    ["A", {attributes: 's="3"', xml: `<v>${value}</v>`}]
  ];
  expect(outline(await tasksIn(workbookOf({S: rows}, "", code)))).toBe(expected);
});

// The markup is that of the OpenDocument standard, with the repeats and covered cells that LibreOffice writes.
test("an .ods workbook is read with its repeats, merges, times and comments", async () => {
  const text = (words, more = "") =>
    `<table:table-cell office:value-type="string" ${more}><text:p>${words}</text:p></table:table-cell>`;
  const number = (value, more) =>
    `<table:table-cell office:value-type="float" office:value="${value}" ${more}><text:p>x</text:p></table:table-cell>`;
  const clock =
    '<table:table-cell office:value-type="time" office:time-value="PT00H01M02.5S"><office:annotation><text:p>9</text:p></office:annotation><text:p>01:02,5</text:p></table:table-cell>';
  const rows = [
    ["id", "time:X", "time:Y", "predecessors"].map((heading) => text(heading)),
    [
      text("Fit<text:s/>lid"),
      number(5.5, 'table:number-columns-repeated="2"'),
      '<table:table-cell table:number-columns-repeated="1021"/>'
    ],
    [text("B"), number(30, 'table:number-columns-spanned="2"'), "<table:covered-table-cell/>", text("Fit lid")],
    [text("C"), clock, clock, text("B")]
  ].map((cells) => `<table:table-row>${cells.join("")}</table:table-row>`);
  const blank = '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>';
  const content = `<office:document-content><table:table table:name="Line">${rows.join("")}${blank}</table:table></office:document-content>`;
  const bytes = zipSync({
    mimetype: strToU8("application/vnd.oasis.opendocument.spreadsheet"),
    "content.xml": strToU8(content)
  });
  expect(outline(await tasksIn(bytes))).toBe("Fit lid 5.5,5.5 | B 30,30 Fit lid | C 62.5,62.5 B");
});

test("an unknown encoding is refused even for text that needs none", async () => {
  await expect(openSource(TEXT, {encoding: "utf-9"})).rejects.toThrow(/“utf-9”/);
});
