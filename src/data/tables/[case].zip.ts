// One case study for download: its tables, its script, and its ledger as one more table.
import {parseArgs} from "node:util";
import {from} from "arquero";
import {strToU8, zipSync} from "fflate";
import {remarksOn} from "../../../lib/cases/ledger.js";
import {readCaseFiles} from "../../../lib/cli/case-files.js";
import {loadCase} from "../load-case.js";

const {values} = parseArgs({options: {case: {type: "string"}}});
const {id, study, data} = await loadCase(String(values.case));
const columns = [
  "id",
  "name",
  "where",
  "description",
  "printed",
  "recomputed",
  "verdict",
  "counted",
  "cause",
  "remarks"
];
const rows = study.ledger(data).map((figure) => ({...figure, remarks: remarksOn(figure)}));
const files = {...readCaseFiles(id), "ledger.csv": from(rows, columns).toCSV()};

process.stdout.write(
  zipSync({[id]: Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]))})
);
