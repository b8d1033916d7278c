import {expect, test} from "vitest";
import {readFlows} from "../../lib/io/floors/read-flows.js";
import {readPlaces} from "../../lib/io/floors/read-places.js";
import {tableSource} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";
import {lines, messagesOf} from "./support.js";

const outline = (reading) =>
  reading.value?.flows.map(({from, to, weight}) => `${from}>${to} ${weight}`).join(" | ") ?? messagesOf(reading);

test.each(
  Object.entries({
    list: "from,to,weight\n1,2,5\n2,3,2.5",
    "list in another order": "Berat (kg);Ke;Dari\n5;2;1\n2,5;3;2",
    "list without a header": "1\t2\t5\n2\t3\t2.5",
    chart: ",1,2,3\n1,-,5,\n2,0,x,2.5\n3,,,",
    "chart with a title and totals":
      "Trips a day\nFrom/To,1,2,3,Total\n1,,5,,5\n2,,,2.5,2.5\n3,,,,0\nTotal,0,5,2.5,7.5",
    "chart without labels": "0 5 0\n0 0 2.5\n0 0 0"
  })
)("a %s gives the same flows, also once it is in the grid", async (_, text) => {
  const reading = readFlows(await openSource(text));
  expect(outline(reading)).toBe("1>2 5 | 2>3 2.5");
  expect(outline(readFlows(tableSource(reading.table)))).toBe("1>2 5 | 2>3 2.5");
});

test("a chart keeps a department without flows", async () => {
  expect(readFlows(await openSource(",Cut,Sew,Office\nCut,,4,\nSew,1,,\nOffice,,,")).value.departments).toEqual([
    "Cut",
    "Sew",
    "Office"
  ]);
});

test("bad weights and too many departments are refused", async () => {
  expect(outline(readFlows(await openSource("from,to,weight\nA,B,\nB,C,-2")))).toMatch(/Row 2: .*no weight.*\nRow 3: /);
  const chain = Array.from({length: 100}, (_, at) => `D${at},D${at + 1},1`).join("\n");
  expect(outline(readFlows(await openSource(`from,to,weight\n${chain}`)))).toMatch(/101 departments/);
});

test("places are read with today's departments and pins", async () => {
  expect(
    readPlaces(await openSource("Place;X (m);Y (m);Department;Pinned\nP1;0;-1,5;Cut;yes\nP2;4;0;;")).value.places
  ).toEqual([
    {id: "P1", x: 0, y: -1.5, department: "Cut", pinned: true, row: 2},
    {id: "P2", x: 4, y: 0, row: 3}
  ]);
  expect(readPlaces(await openSource("A,1,2\nB,3,4")).value.places[0]).toEqual({id: "A", x: 1, y: 2, row: 1});
  expect(messagesOf(readPlaces(await openSource("station,x,y\nA,1,\nA,2,2")))).toMatch(
    /Row 2: .*no y.*\nRow 3: .*twice/
  );
});

const placesIn = async (text) => readPlaces(await openSource(lines(text)));

test.each([
  ["both halves", "From/To,North,Dock,Yard / North,0,15,30 / Dock,15,0,20 / Yard,30,20,0"],
  ["the lower half and metres", ";North;Dock;Yard / North;-;; / Dock;15 m;-; / Yard;30 m;20 m;-"],
  ["zeros for the other half", "Place,North,Dock,Yard / North,0,15,30 / Dock,0,0,20 / Yard,0,0,0"],
  ["spaces and two-word names", "Bay 1 Bay 2 Far yard / Bay 1 0 15 30 / Bay 2 15 0 20 / Far yard 30 20 0"],
  ["no labels", "0 15 30 / 15 0 20 / 30 20 0"]
])("a distance matrix with %s is read, also once it is in the grid", async (_, text) => {
  const reading = await placesIn(text);
  for (const own of [reading, readPlaces(tableSource(reading.table))])
    expect(own.value?.distances?.values.join(" / ") ?? messagesOf(own)).toBe("0,15,30 / 15,0,20 / 30,20,0");
});

test("a distance that is missing, or differs by direction, is refused with its row", async () => {
  expect(messagesOf(await placesIn(",A,B,C / A,,5, / B,,,4 / C,,,"))).toMatch(/^Row 2: no distance from A to C/);
  expect(messagesOf(await placesIn(",A,B,C / A,,5,6 / B,7,,4 / C,,,"))).toMatch(/^Row 3: .* the other way/);
});

test("departments with their coordinates stand there today, and may be fixed", async () => {
  const reading = await placesIn("Department,X,Y,Fixed / Store,0,0,yes / Cut,4,0,no");
  for (const {value} of [reading, readPlaces(tableSource(reading.table))])
    expect(value.places).toMatchObject([
      {id: "Store", department: "Store", x: 0, pinned: true},
      {id: "Cut", department: "Cut", x: 4}
    ]);
});

test("a chart with only spaces keeps names of several words", async () => {
  const text = "From/To Raw store Line 1 Packing Total / Raw store - 12 7 19 / Line 1 3 - 25 28 / Packing 0 0 - 0";
  expect(outline(readFlows(await openSource(lines(text))))).toBe(
    "Raw store>Line 1 12 | Raw store>Packing 7 | Line 1>Raw store 3 | Line 1>Packing 25"
  );
});
