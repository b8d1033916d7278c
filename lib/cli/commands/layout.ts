import {percent, short} from "../../common/format.js";
import {joinFloor} from "../../io/floors/assemble-floor.js";
import {FLOW_ROLES, readFlows} from "../../io/floors/read-flows.js";
import {PLACE_ROLES, readPlaces} from "../../io/floors/read-places.js";
import {DISTANCES} from "../../layout/distance.js";
import {currentPlacement, type Floor} from "../../layout/floor.js";
import type {LayoutResult} from "../../layout/place-departments.js";
import type {Command} from "../command.js";
import {UsageError} from "../errors.js";
import {JSON_FLAG, readTable, TEXT_FLAGS, tableFlags} from "../read-table.js";
import {searchWarnings} from "../search-text.js";
import {type Column, paragraph, table} from "../text-layout.js";

export const layoutCommand: Command = {
  name: "layout",
  summary: "Put departments on given places so that the handling moment is least.",
  usage: "FLOWS --places FILE",
  operand: {what: "a table of flows, or - for standard input"},
  flags: [
    {name: "places", value: "FILE", help: "The table of places: place, x, y, or a matrix of distances."},
    {name: "distance", value: "NAME", choices: DISTANCES, help: "Default: euclidean."},
    {name: "pin", value: "DEPARTMENT=PLACE", help: "Keep a department at a place. May be repeated."},
    {name: "time-limit", value: "SECONDS", help: "When the search stops. Default: 5."},
    {name: "seed", value: "N", help: "Seeds the search. Default: 1."},
    JSON_FLAG,
    ...tableFlags(FLOW_ROLES),
    ...tableFlags(PLACE_ROLES, "places-"),
    ...TEXT_FLAGS
  ],
  examples: [
    "examples/flows.csv --places examples/places.csv",
    "examples/flows.csv --places examples/places.csv --distance rectilinear --pin Store=P1"
  ],

  async run(path, flags, terminal) {
    const placesPath = flags.text("places");
    if (!placesPath) throw new UsageError("Name the table of places with --places FILE.");
    if (path === "-" && placesPath === "-")
      throw new UsageError("Only one of the tables can come from standard input.");
    const options = {
      distance: flags.choice("distance", DISTANCES),
      pins: flags.pairs("pin"),
      timeLimit: flags.number("time-limit", "positive"),
      seed: flags.number("seed", "whole")
    };
    const floor = joinFloor(
      await readTable(path, readFlows, {flags, terminal}),
      await readTable(placesPath, readPlaces, {flags, terminal, prefix: "places-"})
    );
    if (floor.distances && options.distance)
      throw new UsageError(
        "--distance measures between coordinates, and the places come as a matrix of distances. Leave it out."
      );
    const result = await terminal.host.search("layout", {floor, options}, ({moment}) =>
      terminal.progress(`Searching: moment ${short(moment, 2)}. Ctrl-C keeps this.`)
    );
    terminal.warn(searchWarnings(result));
    if (flags.has("json")) terminal.printJson(result);
    else terminal.print(...layoutText(floor, result, terminal.width));
  }
};

function layoutText(floor: Floor, result: LayoutResult, width: number): string[] {
  const {moment, currentMoment, distance, placement, proof} = result;
  const today = currentPlacement(floor);
  const rows = Object.entries(placement).flatMap(([department, id]) =>
    floor.places.flatMap((place) => (place.id === id ? {...place, department} : []))
  );
  const columns: (Column<(typeof rows)[number]> | false)[] = [
    ["Department", ({department}) => department, "text"],
    ["Place", ({id}) => id, "text"],
    !floor.distances && ["x", ({x}) => short(x)],
    !floor.distances && ["y", ({y}) => short(y)],
    ["Today", ({department}) => today?.[department] ?? "", "text"]
  ];
  const change = (from: number): string =>
    `${percent(Math.abs(1 - moment / from), 1)} ${moment > from ? "more" : "less"} than today's ${short(from, 2)}`;
  return [
    `Handling moment ${short(moment, 2)} (${distance})${currentMoment ? `, ${change(currentMoment)}` : ""}`,
    table(rows, columns, width),
    paragraph(
      proof ? `Optimal. ${proof}` : "Not proven optimal. This is the best placement that the search found.",
      width
    )
  ];
}
