import {readFileSync} from "node:fs";
import {strToU8, zipSync} from "fflate";
import {describe, expect, test} from "vitest";
import {assignmentIn, assignmentQuery} from "../../lib/course/assignments/assignment.js";
import {collectFile, collectText, joined} from "../../lib/course/assignments/collect.js";
import {assignmentsAmong, gradebookOf} from "../../lib/course/assignments/gradebook.js";
import {handInCode, handInFile} from "../../lib/course/assignments/hand-in.js";
import {markSheets} from "../../lib/course/assignments/mark-sheets.js";
import {readRoster} from "../../lib/course/assignments/roster.js";
import {problemsFor} from "../../lib/course/assignments/student.js";
import {KINDS} from "../../lib/course/givens.js";
import {problemsOf, total} from "./support.js";

// What version 1 of links and hand-ins was when it was released. It is never made again.
const released = JSON.parse(readFileSync("test/fixtures/course/assignment-1.json", "utf8"));
const problem = (kind, points = 9) => ({kind, difficulty: "easy", rule: "rpw", points});
const assignment = {title: "Week 1 & <2>", salt: "abc1234", problems: [problem("takt")]};

/** The takt problem, worked by hand. `breakShare` 0 leaves the breaks in. */
function taktAnswers(number, breakShare = 1) {
  const [{shifts, demand, loads}] = problemsFor(assignment, number);
  const seconds = 60 * (shifts[0].length - breakShare * shifts[0].breaks);
  return [[seconds, (seconds / demand).toFixed(2), Math.ceil(total(loads) / (seconds / demand))].map(String)];
}
const handIn = (number, answers = taktAnswers(number), more = {}) => ({
  assignment,
  student: {number, name: ""},
  answers,
  time: "2026-03-02T10:00:00.000Z",
  ...more
});
const received = (...handIns) => collectText("mail", handIns.map(handInCode).join("\n")).received;

test("a released link gives the same student the same problems, and a released hand-in the same marks", () => {
  const old = assignmentIn(released.query);
  expect([assignmentQuery(old), problemsFor(old, "2024-017")]).toEqual([released.query, released.problems]);
  const {scripts} = gradebookOf(old, collectText("file", released.handIn).received);
  expect(scripts.map(({student, points}) => [student.number, points])).toEqual([["2024-017", released.points]]);
});

test("a link carries the assignment, and one that lost or changed any character is refused", () => {
  const query = assignmentQuery(assignment);
  expect([assignmentIn(query), assignmentIn("?utm=1")]).toEqual([assignment, undefined]);
  for (let at = 4; at < query.length; at++) {
    expect(() => assignmentIn(query.slice(0, at))).toThrow(/cut short/);
    expect(() => assignmentIn(`${query.slice(0, at)}~${query.slice(at + 1)}`)).toThrow(/cut short/);
  }
  expect(() => assignmentIn("?v=2&title=x")).toThrow(/later version/);
});

test("problems follow the student's number however it is spelt, and are neither a classmate's nor practice problems", () => {
  const all = {...assignment, problems: KINDS.slice(1, 7).map((kind) => problem(kind))};
  const texts = (number, set = all) => problemsFor(set, number).map((givens) => JSON.stringify(givens));
  expect(texts(" 0021.ti-7")).toEqual(texts("21TI7"));
  const practice = KINDS.slice(1, 7).flatMap((kind) => problemsOf(kind).map(({givens}) => JSON.stringify(givens)));
  const everyone = [
    ...["1", "2", "3", "101"].flatMap((number) => texts(number)),
    ...texts("1", {...all, salt: "another"})
  ];
  expect(new Set(everyone).size).toBe(30);
  expect(everyone.filter((text) => practice.includes(text))).toEqual([]);
});

describe("collecting", () => {
  const file = handInFile(handIn("7", [["1"]], {student: {number: "7", name: "TAKTBOOK:1: é 李"}}));

  test("a hand-in survives mail, a web form, UTF-16 and a zip archive", () => {
    const forms = [
      strToU8(file.replace(/(.{40})/g, "$1\r\n> ")),
      strToU8(`<p>${file.replace(/(.{60})/g, "$1</p><p>")}</p>`),
      Buffer.from(`\ufeff${file}`, "utf16le"),
      zipSync({"7/answer.txt": strToU8(file), "__MACOSX/._x": strToU8("x")})
    ];
    for (const bytes of forms)
      expect(collectFile("f", bytes)).toMatchObject({
        received: [{student: {name: "TAKTBOOK:1: é 李"}, answers: [["1"]]}],
        unread: []
      });
  });

  test("a changed or cut code is never read, and stops no other", () => {
    const code = handInCode(handIn("8"));
    for (let at = "TAKTBOOK:".length; at < code.length; at += 3)
      for (const damaged of [
        code.slice(0, at),
        `${code.slice(0, at)}${code[at] === "0" ? "1" : "0"}${code.slice(at + 1)}`
      ]) {
        const {received, unread} = collectText("mail", `${damaged}\n${file}`);
        expect([received.map(({student}) => student.number), unread.length]).toEqual([["7"], 1]);
      }
    const odd = joined(
      [strToU8("PK broken"), new Uint8Array(), strToU8("%PDF")].map((bytes) => collectFile("f", bytes))
    );
    expect([odd.received.length, odd.unread.length]).toEqual([0, 3]);
  });
});

test("a class is marked from its answers, with slips, copies, duplicates and who is missing", () => {
  const later = {time: "2026-03-02T11:00:00.000Z"};
  const handIns = received(
    handIn("1"),
    handIn("02", taktAnswers("2", 0), later),
    handIn("2"),
    handIn("19", taktAnswers("1"), {student: {number: "19", name: "=1+1"}}),
    handIn("3", [], {assignment: {...assignment, problems: [problem("takt", 900)]}})
  );
  const [ours, other] = assignmentsAmong(handIns);
  const book = gradebookOf(assignment, ours.handIns, readRoster("nim,name\n2,Second\n1,First\n3,Third"));
  const sheets = markSheets(book, []);
  expect([other.handIns.length, book.duplicates.length, book.slips[0]]).toEqual([
    1,
    1,
    {slip: "breaks-left-in", students: 1, problems: [1]}
  ]);
  expect(sheets.Marks.slice(1)).toEqual([
    ["2", "Second", 6, 6, 66.7, "2 hand-ins; the latest counts."],
    ["1", "First", 9, 9, 100, "The same answers as 19."],
    [
      "19",
      "=1+1",
      expect.any(Number),
      expect.toBeOneOf([0, 3]),
      expect.any(Number),
      "Not on the roster. The same answers as 1."
    ],
    ["3", "Third", "", "", "", "Nothing handed in."]
  ]);
  expect(sheets["By step"].slice(0, 2)).toEqual([
    ["Student number", "Name", "1a", "1b", "1c"],
    ["2", "Second", 0, 3, 3]
  ]);
});

test("a number that is not on the roster points to a missing student of the same name", () => {
  const typo = handIn("120", undefined, {student: {number: "120", name: "dede "}});
  const {scripts} = gradebookOf(assignment, received(typo, handIn("7")), readRoster("101,Ani\n102,Dédé\n103"));
  expect(scripts.map(({notes}) => notes)).toEqual([
    ["Not on the roster."],
    ["Not on the roster. The number may be mistyped: 102 has this name and no hand-in."]
  ]);
});

describe("a roster", () => {
  test.each([
    "0101, Student One\n0102, Student Two",
    "No\tNama\tNIM\n1\tStudent One\t0101\n\n2\tStudent Two\t0102\n",
    "1. 0101 Student One\r\n2. 0102 Student Two",
    "First name;Last name;Email address;ID number\nStudent;One;s1@example.org;0101\nStudent;Two;s2@example.org;0102",
    'Student One,0101\n"Student Two",0102'
  ])("is read from %j", (text) => {
    expect(readRoster(text)).toEqual([
      {number: "0101", name: "Student One"},
      {number: "0102", name: "Student Two"}
    ]);
  });

  test.each([
    ["1,A\n2,B\n01,C", /Row 3 .* as row 1/],
    ["11 A\nB C\n13 D", /Row 2 .* no student number/],
    ["2.02401E+11,A", /spreadsheet has shortened/]
  ])("%j is refused by its row", (text, message) => {
    expect(() => readRoster(text)).toThrow(message);
  });
});
