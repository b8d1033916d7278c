import {readdirSync, readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {givensOf, linkTo, recipeIn} from "../../lib/course/link.js";
import {released} from "./support.js";

const read = (link) => recipeIn(new URL(link, "http://localhost/"));

test("each released link gives its released problem, and is written the same way", () => {
  expect(Object.keys(released.links).length).toBeGreaterThan(21);
  for (const [link, givens] of Object.entries(released.links)) {
    expect(givensOf(read(link)), link).toEqual(givens);
    expect(linkTo(read(link))).toBe(link);
  }
});

test("the course's own links to exercises are complete", () => {
  const pages = readdirSync("src/course").map((file) => readFileSync(`src/course/${file}`, "utf8"));
  const links = pages.flatMap((page) => page.match(/(?<=exercises\.html)\?[^"]+/g) ?? []);
  expect(links.length).toBeGreaterThan(8);
  expect(links.map((link) => linkTo(read(link)))).toEqual(links);
});

test("an address without a problem has no recipe", () => {
  expect(read("?utm=1#worksheets")).toBeUndefined();
});

test.each([
  ["?v=3&kind=takt&difficulty=easy&seed=1", /version 3/],
  ["?v=1&kind=poetry&difficulty=easy&seed=1", /“kind”/],
  ["?v=1&kind=takt&difficulty=easy", /“seed”/],
  ["?v=1&kind=takt&difficulty=easy&seed=1.5", /whole number from 1/],
  ["?v=1&kind=rule&rule=rpw&cycle=9", /“tasks”/],
  ['?v=1&kind=rule&rule=rpw&cycle=9#tasks=[["A",1,[', /“tasks”/],
  ['?v=1&kind=rule&rule=rpw&cycle=9#tasks=[["A",1,["B"],""]]', /Task A/]
])("%s is refused in words", (link, message) => {
  expect(() => givensOf(read(link))).toThrow(message);
});
