// The bed line's best balances at the thesis's times, for every cycle time, so that the page's slider needs no search.
import {analyseBeds} from "../../lib/cases/hospital-beds/analysis.js";
import {readBedData} from "../../lib/cases/hospital-beds/data.js";
import {LONGEST_CYCLE} from "../../lib/cases/hospital-beds/lines.js";
import {bedStaircases} from "../../lib/cases/hospital-beds/optima.js";
import {readCaseTables} from "../../lib/cli/case-files.js";

const data = readBedData(readCaseTables("hospital-beds"));
const {times, longest} = analyseBeds(data);

process.stdout.write(JSON.stringify(bedStaircases(data, times, [longest.time, LONGEST_CYCLE])));
