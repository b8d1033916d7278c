// The cases' studies as projects of the time-study tool, by their labels in its menu.
import type {BedData} from "../../lib/cases/hospital-beds/data.js";
import {bedStudy, paperAllowances} from "../../lib/cases/hospital-beds/times.js";
import {stateOfStudy} from "../components/ui/links/handed-work.js";
import {loadCase} from "./load-case.js";

const beds = (await loadCase("hospital-beds")).data as BedData;
const state = stateOfStudy({
  title: "Hospital beds (both models’ elements)",
  study: bedStudy(beds, paperAllowances(beds))
});

process.stdout.write(JSON.stringify({"Hospital beds": state}));
