// The cases' studies as projects of the time-study tool, by their labels in its menu.
import type {BedData} from "../../lib/cases/hospital-beds/data.js";
import {bedStudy, paperAllowances} from "../../lib/cases/hospital-beds/times.js";
import {tableOfStudy} from "../components/tools/time-study/sheet.js";
import type {StudyState} from "../components/tools/time-study/state.js";
import {loadCase} from "./load-case.js";

const beds = (await loadCase("hospital-beds")).data as BedData;
const state: StudyState = {
  title: "Hospital beds (both models’ elements)",
  readings: tableOfStudy(bedStudy(beds, paperAllowances(beds))),
  settings: {}
};

process.stdout.write(JSON.stringify({"Hospital beds": state}));
