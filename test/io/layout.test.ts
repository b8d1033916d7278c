import {expect, test} from "vitest";
import {readFlows} from "../../lib/io/floors/read-flows.js";
import {readPlaces} from "../../lib/io/floors/read-places.js";
import {tableSource} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";
import {messagesOf} from "./support.js";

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
